import { MAX_CAUSES } from '../state/explain.js';
import { statusOf } from '../state/readFailure.js';
import { findProblems } from './errorBodies.js';
import { errorTable, type ErrorTable } from './errorTable.js';

/**
 * The first message for each field that a server has refused, by its dotted name. It takes an error
 * of the kit, tRPC, oRPC, axios, ky or ofetch, or an `error` state. With no such fields it is empty.
 * Give it the type of what was sent, and a misspelt name does not compile.
 *
 * @example
 * const save = useApiMutation((json: { email: string }, api) =>
 *   api.request('/api/users', { method: 'POST', json }),
 * );
 * const emailError = fieldErrors(save.error).email;
 */
export function fieldErrors<Input = Record<string, unknown>>(error: unknown): ErrorTable<Input> {
  const given = Object(error);
  let cause = given.status === 'error' ? given.error : error;
  for (let depth = 0; cause && depth < MAX_CAUSES; depth++, cause = cause.cause) {
    const status = statusOf(cause);
    // What a server says of its own failure is for developers.
    if (status)
      return status >= 400 && status < 500 ? errorTable<Input>(findProblems(bodyOf(cause))) : {};
  }
  return {};
}

interface Refusal extends Error {
  body?: unknown;
  data?: unknown;
  response?: { data?: unknown };
  shape?: unknown;
}

function bodyOf({ name, message, cause, body, data, response, shape }: Refusal): unknown {
  // tRPC's message is Zod's issues. Those go first, as what an `errorFormatter` adds may be flattened.
  if (shape || name === 'TRPCError') return { message, data, error: cause };
  return response?.data ?? data ?? body;
}
