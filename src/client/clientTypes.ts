import type {
  ApiKey,
  ApiTarget,
  CacheOptions,
  LoadOption,
  ReaderOptions,
} from '../cache/options.js';
import type {
  AnyParams,
  Fetch,
  HttpOptions,
  Requester,
  TransferOptions,
  WithAnyParams,
} from '../http/options.js';
import type { ClientHeaders } from '../http/origin.js';
import type { ApiError } from '../state/errors.js';

/**
 * The options of `createApiClient`. Those that `useApi` also has are defaults for it.
 *
 * @example
 * const options: ApiClientOptions = { baseUrl: '/api', staleTime: 60_000 };
 */
export interface ApiClientOptions
  extends TransferOptions, ReaderOptions, Pick<HttpOptions<unknown>, 'parse'> {
  /** A URL that is not absolute is appended to this one's path. */
  baseUrl?: string | undefined;
  /**
   * Headers, or a function that gives them for each attempt and may be async. They go only to the
   * origin of `baseUrl`, or else of the page, and are no part of a cache key.
   */
  headers?: ClientHeaders | undefined;
  /** Makes the requests. Without it, the global `fetch` is looked up at each request. */
  fetch?: Fetch | undefined;
  /**
   * Called once for each request that has failed for good, read or write, after its retries. It is
   * not called for an abort.
   */
  onError?: ((error: ApiError) => void) | undefined;
}

/** Where an updater's data is from. */
interface DataPlace<Target> {
  /** The absolute URL with its query, or the key array. For a list, it is that of the first page. */
  target: Target;
  /** Which page of a list the data is, from 0. Other data has none. */
  pageIndex: number | undefined;
}

/**
 * It is given one `place`. As a rest parameter, that lets a wrapper which knows only two arguments
 * pass its updater on.
 */
type ViewUpdater<T, Target> = (old: T, ...place: DataPlace<Target>[]) => T;

export interface SetOptions {
  /** Updates the data of the path under every query, or of every key array that starts so, page by page. */
  all: true;
}

/**
 * Writes to the cache: data, or a function from the old data to the new, which is skipped where
 * there is none. `T` is the type as received, before any `schema`. With `{ all: true }` the function
 * is called for every filtered view and every page.
 *
 * @example
 * const addName = (set: SetApiData) => set<string[]>('/api/names', (all) => [...all, 'Ada']);
 */
export type SetApiData = {
  <T = unknown>(url: string, updater: ViewUpdater<T, string>, options: SetOptions): void;
  <T = unknown>(key: ApiTarget, updater: ViewUpdater<T, ApiTarget>, options: SetOptions): void;
  <T = unknown>(target: ApiTarget, data: T | ((old: T) => T)): void;
};

/**
 * A cache, with the settings of its requests. Its methods may be destructured.
 *
 * @example
 * const signOut = (api: ApiClient) => api.request('/session', { method: 'DELETE' }).then(api.clear);
 */
export interface ApiClient extends Requester {
  /**
   * Fills the cache, unless its data is fresh. It resolves when the request has settled, even
   * in a failure.
   *
   * @example
   * <a href="/users" onPointerEnter={() => api.prefetch('/api/users')}>Users</a>
   */
  prefetch: {
    <Params = AnyParams>(
      url: string,
      options?: WithAnyParams<HttpOptions<unknown>, Params> & CacheOptions,
    ): Promise<void>;
    (key: ApiKey, options: LoadOption<unknown> & CacheOptions): Promise<void>;
  };
  /**
   * The cached data of a key array or of a GET's URL, with optimistic updates and before any `schema`.
   *
   * @example
   * const names = api.getData<string[]>('/api/names?page=2');
   */
  getData: <T = unknown>(target: ApiTarget) => T | undefined;
  /**
   * Replaces cached data. A read that is under way cannot undo that.
   *
   * @example
   * api.setData<string[]>('/api/names', (all) => [...all, 'Ada']);
   */
  setData: SetApiData;
  /**
   * Marks as out of date all that starts with a prefix, in whole path segments or array items, or
   * everything. What has a reader is fetched again, and the promise waits until that shows.
   *
   * @example
   * await api.invalidate('/api/users'); // also /api/users/7 and /api/users?page=2
   */
  invalidate: (prefix?: ApiTarget) => Promise<void>;
  /**
   * Forgets everything, for a change of user. Readers go to `loading` and fetch again, past the
   * browser's HTTP cache.
   *
   * @example
   * afterEach(() => defaultApiClient.clear());
   */
  clear: () => void;
}
