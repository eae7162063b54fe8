'use client';

import type {
  ApiKey,
  ApiTarget,
  ByTarget,
  Falsy,
  ReadOptions,
  UseApiLoadOptions,
  UseApiOptions,
} from '../../cache/options.js';
import type { WithAnyParams, WithSchema } from '../../http/options.js';
import { createReader } from '../../cache/reader.js';
import type { ApiResult } from '../../state/state.js';
import { useReader } from './useReader.js';

/**
 * Reads a URL, or through `load`, and gives `idle`, `loading`, `success` or `error`. `schema` checks
 * the data and decides its type. A falsy target is `idle`. Options may be written inline.
 *
 * @example
 * const user = useApi(id && `/api/users/${id}`, { schema: User });
 * if (user.status === 'success') console.log(user.data.name);
 */
export function useApi<T>(
  target: ApiTarget | Falsy,
  options: (WithAnyParams<UseApiOptions<T, unknown>> | UseApiLoadOptions<T, unknown>) &
    WithSchema<T>,
): ApiResult<T>;
/**
 * Reads through `load`, such as a call of an SDK, and caches the data under a key array. A falsy
 * key is `idle`.
 *
 * @example
 * const user = useApi(['user', id], { load: ({ signal }) => sdk.getUser(id, { signal }) });
 */
export function useApi<T = unknown>(
  key: ApiKey | Falsy,
  options: UseApiLoadOptions<T>,
): ApiResult<T>;
/**
 * Reads a URL, and gives `idle`, `loading`, `success` or `error`. A falsy URL is `idle`. Readers of
 * one URL share its request and its cached data. Options may be written inline.
 *
 * @example
 * const user = useApi<User>(id && `/api/users/${id}`);
 * if (user.status === 'success') console.log(user.data.name);
 */
export function useApi<T = unknown>(
  url: string | Falsy,
  options?: WithAnyParams<UseApiOptions<T>>,
): ApiResult<T>;
/**
 * Reads a URL, or a key array through `load`. There is no `enabled`: a falsy target is `idle`.
 *
 * @example
 * const user = useApi<User>(isOpen && '/api/me');
 */
export function useApi<T = unknown, Target = unknown>(
  target: ByTarget<Target, Target, string | Falsy>,
  ...options: ByTarget<
    Target,
    [options: UseApiLoadOptions<T>],
    [options?: WithAnyParams<UseApiOptions<T>>]
  >
): ApiResult<T>;
export function useApi(target: ApiTarget | Falsy, options: ReadOptions = {}): ApiResult<unknown> {
  return useReader(target, options, createReader);
}
