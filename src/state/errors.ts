import type { StandardSchemaV1 } from '@standard-schema/spec';
import { explainError, explainFailure } from './explain.js';
import type { Explained } from './explain.js';

interface NetworkError extends Error {
  /** No reply came, or it was cut short. */
  kind: 'network';
  /** What `fetch` threw. */
  cause: unknown;
}

interface TimeoutError extends Error {
  /** An attempt, body included, took longer than `timeout`. */
  kind: 'timeout';
}

interface HttpError extends Error {
  /** The status was outside 200–299. */
  kind: 'http';
  /** The status code. */
  status: number;
  /** The body: parsed where it is JSON, else its text, and `undefined` where it has none. */
  body: unknown;
  /** The reply's headers. From another origin, a browser shows only those that it exposes. */
  headers?: Headers | undefined;
}

interface ParseError extends Error {
  /** The body is not JSON. */
  kind: 'parse';
  /** The status code. */
  status: number;
}

interface ValidationError extends Error {
  /** `schema` refused the data. */
  kind: 'validation';
  /** Everything that the schema found. */
  issues: readonly StandardSchemaV1.Issue[];
}

interface TooLargeError extends Error {
  /** The body passed `maxBytes`. */
  kind: 'tooLarge';
}

interface ThrownError extends Error {
  /** A function of the caller's threw, or no request could be made of the caller's input. */
  kind: 'thrown';
  /** What was thrown. */
  cause: unknown;
}

/**
 * An `Error` whose `kind` says what went wrong. No kind will be added, so a `switch` over them
 * stays exhaustive.
 *
 * @example
 * const isMissing = (error: ApiError) => error.kind === 'http' && error.status === 404;
 */
export type ApiError =
  | NetworkError
  | TimeoutError
  | HttpError
  | ParseError
  | ValidationError
  | TooLargeError
  | ThrownError;

type FieldsOf<E> = E extends unknown ? Omit<E, 'name' | 'message'> : never;

// Not a class: an app may load both the ESM and the CommonJS build, and each would have its own.
const BRAND = /* @__PURE__ */ Symbol.for('union-kit.error');

/**
 * Whether a value is an `ApiError`.
 *
 * @example
 * try {
 *   await defaultApiClient.request('/api/users');
 * } catch (error) {
 *   if (isApiError(error)) console.log(error.kind);
 * }
 */
export function isApiError(value: unknown): value is ApiError {
  return BRAND in Object(value);
}

/** `message` is for developers. `serverMessage` is what the server said, if that is what it holds. */
export function apiError(
  message: string,
  fields: FieldsOf<ApiError>,
  serverMessage?: string,
): ApiError {
  const error = Object.assign(new Error(message), fields, { name: 'ApiError', [BRAND]: true });
  const value =
    fields.kind === 'thrown'
      ? explainError(fields.cause)
      : explainFailure({ ...fields, serverMessage });
  // Not enumerable, so that it stays out of logs and comparisons.
  return Object.defineProperty(error, '~union-kit' satisfies keyof Explained, { value });
}

/** An `ApiError` as it is, and anything else as the cause of a new one. */
export function toApiError(
  cause: unknown,
  describe = (reason: string) => reason,
  kind: 'thrown' | 'network' = 'thrown',
): ApiError {
  if (isApiError(cause)) return cause;
  const text: unknown = Object(cause).message ?? cause;
  const reason = (typeof text === 'string' && text) || 'Unknown error';
  return apiError(describe(reason), { kind, cause });
}
