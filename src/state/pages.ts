import type { ApiError } from './errors.js';
import type { ErrorResult, SuccessResult, WaitingResult } from './state.js';

interface MorePages {
  /** Whether there is a page that is not loaded yet. */
  hasMore: boolean;
  /** Adds the next page, and resolves when that has settled. It is stable, and never rejects. */
  loadMore: () => Promise<void>;
  /** Whether a call of `loadMore` is under way. */
  loadingMore: boolean;
  /** Why the next page could not be had, if so. The pages before it stay. */
  moreError?: ApiError | undefined;
}

/** With no required field, a function of `ApiResult<T>` would infer `undefined` for `T` from these. */
interface NoPages {
  hasMore: undefined;
  loadMore?: undefined;
  loadingMore?: undefined;
  moreError?: undefined;
}

interface WaitingPages<Status> extends WaitingResult<Status>, NoPages {}
interface SuccessPages<Page> extends SuccessResult<Page[]>, MorePages {}
interface ErrorPages extends ErrorResult, NoPages {}

/**
 * What `useApiPages` and `fromInfiniteQuery` return: an `ApiResult` of the pages, whose `success` can load more.
 *
 * @example
 * const isComplete = (feed: ApiPagesResult<Page>) => feed.status === 'success' && !feed.hasMore;
 */
export type ApiPagesResult<Page> =
  WaitingPages<'idle'> | WaitingPages<'loading'> | SuccessPages<Page> | ErrorPages;
