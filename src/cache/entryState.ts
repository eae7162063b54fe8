import type { CacheMode } from '../http/options.js';
import type { ApiError } from '../state/errors.js';

/** Data in a box, since `undefined` is data too. */
export interface Content {
  data: unknown;
}

/** What a fetch brings. */
export interface Reply extends Content {
  /** It is parsed JSON, which is quicker to compare. */
  isJson?: boolean;
  /** For a list, what each page was asked for by. */
  cursors?: unknown[];
}

export type Load = (signal: AbortSignal, cacheMode: CacheMode) => Promise<Reply>;

/** A change to data. It never throws, and gives the same result for the same box. */
export type Edit = (content: Content | undefined) => Content | undefined;

export interface Fetch {
  /** A later fetch has a greater one. */
  id: number;
  controller: AbortController;
  /** Those made since it began, which its reply may lack. */
  edits: readonly Edit[];
}

/** What an entry is fetching: nothing, all its data, or a further page. */
export type Fetching =
  | { type: 'none'; fetch?: undefined; older?: undefined; isManual?: undefined }
  | { type: 'page'; fetch: Fetch; older?: undefined; isManual?: undefined }
  | {
      type: 'read';
      fetch: Fetch;
      /** A superseded read that is left to finish. */
      older: Fetch | undefined;
      /** How many reads have begun without a break. */
      starts: number;
      /** Asked for through `refetch`, so readers put their error away meanwhile. */
      isManual: boolean | undefined;
    };

/** Where a list's `loadMore` stands. It may have to wait for a read before its page is fetched. */
export type More =
  | { status: 'idle'; count?: undefined; error?: undefined }
  | { status: 'loading'; count: number; error?: undefined }
  | { status: 'error'; error: ApiError; count?: undefined };

/** What an entry holds while optimistic updates are pending. */
export interface Optimistic<Update = unknown> {
  /** The data below the updates. */
  confirmed: Content | undefined;
  updates: readonly Update[];
  /** The data with every update applied. */
  updated: Content | undefined;
  /**
   * A reply that came meanwhile. Nothing tells whether it has a pending write's effect already, so
   * no update goes over it: it shows if the writes fail, and is fetched again if not.
   */
  held?: Content | undefined;
  /** Waits for the writes that keep a reply from showing. */
  untilShown: () => Promise<void>;
}

/** An entry's data. `client/writes/optimisticData` works out the next for each step of a write. */
export interface Data<Update = unknown> {
  /** What readers are given. Each reply has a new box, even where its data is the same. */
  content: Content | undefined;
  optimistic?: Optimistic<Update> | undefined;
}

/** All that the cache knows about one key. Only `reduceEntry` makes the next. */
export interface EntryState extends Data {
  fetching: Fetching;
  /** Why the last read failed, if it did. */
  error?: ApiError | undefined;
  /** When the data was last known to be the server's, in milliseconds. */
  updatedAt: number;
  /** Known or feared to differ from the server's, whatever its age. */
  isInvalid?: boolean | undefined;
  /** When it last changed or was invalidated, by the store's clock. A write compares its own start. */
  changedAt: number;
  /** The latest fetch that has ended. */
  endedId: number;
  /** Of a list: what each page was asked for by, and the read that brought the first. */
  pages: { cursors: readonly unknown[]; readId: number };
  more: More;
}
