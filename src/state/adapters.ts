import { toApiError } from './errors.js';
import type { ApiError } from './errors.js';
import { stable } from './stable.js';
import type { ApiResult } from './state.js';

/** What `fromQuery` reads of a result of `useQuery` or `useInfiniteQuery`. */
export interface QueryResult {
  data: unknown;
  error: unknown;
  status: string;
  fetchStatus: string;
  isEnabled?: boolean;
  errorUpdatedAt?: number;
  isFetchingNextPage?: boolean;
  isFetchingPreviousPage?: boolean;
  isFetchNextPageError?: boolean;
  isFetchPreviousPageError?: boolean;
  refetch: () => PromiseLike<unknown>;
}

/** What `fromSwr` reads of a result of `useSWR` or `useSWRInfinite`. */
interface SwrResult {
  data: unknown;
  error: unknown;
  isValidating: boolean;
  mutate: () => PromiseLike<unknown>;
}

// Read off the whole result: a parameter for the data alone would be inferred as `never` from an
// inline `useQuery(…)`.
type DataOf<Result extends { data: unknown }> = Exclude<Result['data'], undefined>;

/**
 * A TanStack Query result as an `ApiResult`. With no data, a disabled query is `idle`, and one that
 * waits for the network or a persisted cache is `loading`. A failed refresh stays `success`.
 *
 * @example
 * const users = fromQuery(useQuery({ queryKey: ['users'], queryFn: getUsers }));
 */
export function fromQuery<Query extends QueryResult>(query: Query): ApiResult<DataOf<Query>> {
  const { data, isFetchingNextPage, isFetchingPreviousPage } = query;
  const failure = failureOf(query);
  // Nothing is fetched while a persisted cache is being restored.
  const isWaiting = query.status === 'pending' && query.isEnabled === true;
  const busy = isWaiting || query.fetchStatus !== 'idle';
  if (data === undefined) return toResult(data, failure?.error, busy, query.refetch);

  // A further page says nothing of the data that is there.
  const refreshing = busy && !isFetchingNextPage && !isFetchingPreviousPage;
  const refreshError = failure?.of === 'read' ? failure.error : undefined;
  return toResult(data, refreshError, refreshing, query.refetch);
}

interface QueryFailure {
  error: ApiError;
  of: 'read' | 'nextPage' | 'previousPage';
}

/**
 * A query's error, and what failed. TanStack Query goes by the latest fetch, even one that has only
 * begun, so what it says first of an error is kept.
 */
export function failureOf(query: QueryResult): QueryFailure | undefined {
  if (query.status !== 'error') return undefined;
  const error = adoptError(query.error);
  return stable<QueryFailure>(['failure', error, query.errorUpdatedAt], () => {
    if (query.isFetchNextPageError) return { error, of: 'nextPage' };
    return { error, of: query.isFetchPreviousPageError ? 'previousPage' : 'read' };
  });
}

/**
 * An SWR result as an `ApiResult`. A `null` key is `idle`, and a failed refresh stays `success`,
 * with `refreshError`.
 *
 * @example
 * const users = fromSwr(useSWR('/api/users', getUsers));
 */
export function fromSwr<Swr extends SwrResult>(swr: Swr): ApiResult<DataOf<Swr>> {
  const error = swr.error === undefined ? undefined : adoptError(swr.error);
  return toResult(swr.data, error, swr.isValidating, swr.mutate);
}

function toResult<T>(
  data: unknown,
  error: ApiError | undefined,
  busy: boolean,
  ask: () => PromiseLike<unknown>,
): ApiResult<T> {
  const refetch = adoptRefetch(ask);
  if (data !== undefined) {
    return { status: 'success', data: data as T, refreshing: busy, refreshError: error, refetch };
  }
  if (error) return { status: 'error', message: error.message, error, refetch };
  // TanStack Query would run a disabled query if asked to.
  return busy ? { status: 'loading', refetch } : { status: 'idle', refetch: doNothing };
}

// An adapter runs at every render. These give one wrapper for each original, so that effects which
// depend on `error` or `refetch` do not run at every render too.
function adoptError(cause: unknown): ApiError {
  return stable(['error', cause], () => toApiError(cause));
}

function adoptRefetch(ask: () => PromiseLike<unknown>): () => Promise<void> {
  // With no argument: SWR would take a click event for new data.
  return stable(['ask', ask], () => async () => ask().then(doNothing, doNothing));
}

async function doNothing(): Promise<void> {}
