import { readFailure } from './readFailure.js';
import type { Failure } from './readFailure.js';
import { statusNamed } from './statusNames.js';

/** Why something failed, as the key of the built-in sentence that says so. */
export type Reason =
  | 'networkError'
  | 'timeoutError'
  | 'unauthorizedError'
  | 'forbiddenError'
  | 'notFoundError'
  | 'rateLimitError'
  | 'unknownError';

/** What views need to know of an error. It is plain data, so a Server Component can pass it on. */
export interface Explanation extends Pick<Failure, 'kind' | 'status'> {
  reason: Reason;
  /** Words for an end user, which go before the sentence for `reason`. */
  text?: string | undefined;
}

/** An `ApiError` carries its explanation, so that a control can word it without this module. */
export interface Explained {
  '~union-kit'?: Explanation | undefined;
}

const REASONS: Record<string, Reason | undefined> = {
  network: 'networkError',
  timeout: 'timeoutError',
  401: 'unauthorizedError',
  403: 'forbiddenError',
  404: 'notFoundError',
  408: 'timeoutError',
  410: 'notFoundError',
  429: 'rateLimitError',
  504: 'timeoutError',
};

/** A URL, a path or a method, as in "Cannot GET /api/users"; or a code, as in "invalid_grant". */
const FOR_DEVELOPERS =
  /:\/\/|(^|[\s"'`(:])\/\w|\bapi\/| on path "|[Mm]ethod\W+[A-Z]{3}|^[^\W_]+_\w+$|^[[{]\s*["{]/;
/** Libraries wrap an error once or twice. This also ends a walk around a cycle. */
export const MAX_CAUSES = 8;

export function explainFailure({ kind, status, serverMessage }: Failure): Explanation {
  const reason = REASONS[status ?? kind ?? ''] ?? 'unknownError';
  const isRefusal = status && status >= 400 && status < 500;
  const text = isRefusal && serverMessage && isForPeople(serverMessage) ? serverMessage : undefined;
  return { kind, status, reason, text };
}

/** Frameworks fill in the status's name where an app says nothing, and always in English. */
function isForPeople(message: string): boolean {
  return !statusNamed(message) && !FOR_DEVELOPERS.test(message);
}

/** Explains any library's error, by the first along its `cause`s that tells something. */
export function explainError(error: unknown): Explanation {
  let cause = error;
  for (let depth = 0; cause && depth < MAX_CAUSES; depth++) {
    const known = (cause as Explained)['~union-kit'];
    if (known) return known;
    const failure = readFailure(cause);
    if (failure) return explainFailure(failure);
    cause = (cause as Error).cause;
  }
  return explainFailure({});
}

/** Explains an error, or a whole `error` state. A `message` that the app has put there stands. */
export function explain(errorOrState: unknown): Explanation {
  const { status, error, message } = Object(errorOrState);
  if (status !== 'error') return explainError(errorOrState);
  const explanation = explainError(error);
  const isFromKit = error?.['~union-kit'] && error.message === message;
  return !isFromKit && typeof message === 'string'
    ? { ...explanation, text: message }
    : explanation;
}

/**
 * The HTTP status of an error of the kit, tRPC, oRPC, axios, ky or ofetch, also behind an adapter or
 * as another error's `cause`. It is `undefined` where no reply came.
 *
 * @example
 * const isMissing = (error: unknown) => errorStatus(error) === 404;
 */
export function errorStatus(error: unknown): number | undefined {
  return explain(error).status;
}

/** Whether an error says that data which was loaded before is gone, or no longer this user's. */
export function revokesData(error: unknown): boolean {
  return [401, 403, 404, 410].includes(explainError(error).status!);
}
