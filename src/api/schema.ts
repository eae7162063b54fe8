import type { StandardSchemaV1 } from '@standard-schema/spec';
import { apiError, toApiError } from './errors.js';
import type { ApiError } from './errors.js';

export type Checked = { data: unknown; error?: undefined } | { error: ApiError };

/** Applies a schema, if there is one. The answer is a promise only where the schema's is. */
export function checkData(
  data: unknown,
  schema: StandardSchemaV1 | undefined,
): Checked | Promise<Checked> {
  if (!schema) return { data };
  try {
    const result = schema['~standard'].validate(data);
    // `Promise.resolve` makes one of this realm, which callers can tell with `instanceof`.
    return 'then' in result ? Promise.resolve(result).then(verdict).catch(crash) : verdict(result);
  } catch (cause) {
    return crash(cause);
  }
}

function verdict(result: StandardSchemaV1.Result<unknown>): Checked {
  const { issues } = result;
  if (!issues) return { data: result.value };
  const steps = issues[0]?.path ?? [];
  const path = Array.from(steps, (step) => String(typeof step === 'object' ? step.key : step));
  const message = `Invalid ${['data', ...path].join('.')}: ${issues[0]?.message}`;
  return { error: apiError(message, { kind: 'validation', issues }) };
}

function crash(cause: unknown): Checked {
  return { error: toApiError(cause) };
}
