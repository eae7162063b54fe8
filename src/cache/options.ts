import type { HttpOptions, Requester, SchemaOption, WithAnyParams } from '../http/options.js';

/**
 * A value that a key array may hold: JSON, or `undefined`. Objects are checked at run time.
 *
 * @example
 * const key: ApiKey = ['orders', { page: 2 }];
 */
export type ApiKey = readonly (string | number | boolean | object | null | undefined)[];

/**
 * What names data in the cache: a URL, or the key array of a `load`.
 *
 * @example
 * const targets: ApiTarget[] = ['/api/users?page=2', ['user', 7]];
 */
export type ApiTarget = string | ApiKey;

export type Falsy = false | 0 | '' | null | undefined;

/**
 * For the last overload of a hook, which takes nothing that the others refuse. Of more than three,
 * the compiler reports only the last, and this one judges the options by the kind of target. Where
 * `Target` is not inferred, as in `Parameters`, it is the overload for a URL.
 */
export type ByTarget<Target, ForKey, ForUrl> = [Target] extends [ApiKey | Falsy] ? ForKey : ForUrl;

export interface CacheOptions {
  /**
   * Milliseconds for which data is fresh, so that a new reader, focus or a reconnect fetch nothing.
   * @default 2_000
   */
  staleTime?: number | undefined;
  /**
   * Milliseconds for which data is kept with no reader. The longest that was asked for holds.
   * @default 300_000
   */
  gcTime?: number | undefined;
}

export interface ReaderOptions extends CacheOptions {
  /**
   * Refresh stale data when the user comes back to the page.
   * @default true
   */
  refetchOnWindowFocus?: boolean | undefined;
  /**
   * Refresh stale data when the browser comes back online.
   * @default true
   */
  refetchOnReconnect?: boolean | undefined;
  /**
   * Milliseconds from each reply to the next request. It pauses while the page is hidden.
   * @default false
   */
  refetchInterval?: number | false | undefined;
  /**
   * On a new key, show the old data with `refreshing` until the new data comes. Data is never
   * kept across a change of `headers`, which may be a change of user.
   * @default false
   */
  keepPreviousData?: boolean | undefined;
}

/** As a method's type, it lets options for some data stand in for options for `unknown`. */
type DataTest<T> = { test(data: T): boolean }['test'];

/** The options that deal with all the data that a reader shows. */
export interface ShownOptions<T> extends ReaderOptions {
  /**
   * Polling by `refetchInterval` rests while this is false of the data. With no data, it goes on.
   *
   * @example
   * useApi<Job>('/api/job', { refetchInterval: 1000, refetchWhile: (job) => !job.done });
   */
  refetchWhile?: DataTest<NoInfer<T>> | undefined;
  /**
   * Shown as `success`, on the server too, until the first reply. It is for the key of the first
   * render, or for a later key if it changes in the same render as the key.
   */
  initialData?: NoInfer<T> | undefined;
}

export interface ServerDataOption<Received> {
  /**
   * Data that a Server Component or a route's loader has just fetched, as the server sent it. It
   * renders on the server, and becomes the key's fresh data in the browser, so nothing is requested.
   * When its content changes, it counts as a new reply.
   */
  serverData?: NoInfer<Received> | undefined;
}

export interface LoadContext {
  /** Aborts when nobody wants the data any more. */
  signal: AbortSignal;
  /** Its `request` is the client's. */
  api: Requester;
}

export interface LoadOption<Received> {
  /**
   * Gets the data in any way, such as through an SDK. `signal` aborts when nobody wants the data
   * any more, and `api.request` is the client's. `timeout`, `maxBytes` and `retry` do not wrap it.
   */
  load: (context: LoadContext) => PromiseLike<Received>;
}

/**
 * The options of `useApi` with a URL. `Received` is what `parse` gives to `schema`.
 *
 * @example
 * const options: UseApiOptions<string[]> = { params: { page: 2 }, keepPreviousData: true };
 */
export interface UseApiOptions<T = unknown, Received = T>
  extends HttpOptions<Received>, SchemaOption<T>, ShownOptions<T>, ServerDataOption<Received> {}

/**
 * The options of `useApi` with a key array. `Received` is what `load` gives to `schema`.
 *
 * @example
 * const options: UseApiLoadOptions<number> = { load: async () => 42, staleTime: Infinity };
 */
export interface UseApiLoadOptions<T = unknown, Received = T>
  extends LoadOption<Received>, SchemaOption<T>, ShownOptions<T>, ServerDataOption<Received> {}

/** Either kind of options, as the inside sees them. */
export type ReadOptions = WithAnyParams<UseApiOptions> & Partial<LoadOption<unknown>>;
