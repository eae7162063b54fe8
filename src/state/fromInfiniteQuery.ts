import { failureOf, fromQuery } from './adapters.js';
import type { QueryResult } from './adapters.js';
import type { ApiPagesResult } from './pages.js';
import { stable } from './stable.js';

/** What `fromInfiniteQuery` reads of a result of `useInfiniteQuery`. */
interface InfiniteQueryResult extends QueryResult {
  data: { pages: readonly unknown[] } | undefined;
  hasNextPage: boolean;
  isRefetching: boolean;
  isFetchingNextPage: boolean;
  fetchNextPage: (options: { cancelRefetch: boolean }) => PromiseLike<Outcome>;
}

interface Outcome {
  status: string;
  hasNextPage: boolean;
}

type PageOf<Query extends InfiniteQueryResult> = NonNullable<Query['data']>['pages'][number];

/**
 * A result of TanStack Query's `useInfiniteQuery` as an `ApiPagesResult`, whose data is the list of
 * pages. A next page that fails is `moreError`, and no failed refresh.
 *
 * @example
 * const feed = fromInfiniteQuery(useInfiniteQuery(feedOptions));
 * if (feed.hasMore) return <button onClick={feed.loadMore}>More</button>;
 */
export function fromInfiniteQuery<Query extends InfiniteQueryResult>(
  query: Query,
): ApiPagesResult<PageOf<Query>> {
  const { hasNextPage, isRefetching, isFetchingNextPage, fetchNextPage } = query;
  const pager = stable(['pager', fetchNextPage], () => createPager(fetchNextPage));
  Object.assign(pager, { hasNextPage, isRefetching });

  const result = fromQuery<InfiniteQueryResult>(query);
  if (result.status !== 'success') return { ...result, hasMore: undefined };
  const pages = result.data?.pages;
  if (!Array.isArray(pages)) {
    throw new TypeError(
      'union-kit: fromInfiniteQuery found no `pages` in the data. Let `select` keep them, or use fromQuery.',
    );
  }

  const failure = failureOf(query);
  return {
    ...result,
    data: pages,
    hasMore: hasNextPage,
    loadMore: pager.loadMore,
    loadingMore: isFetchingNextPage,
    moreError: failure?.of === 'nextPage' && !isFetchingNextPage ? failure.error : undefined,
  };
}

/** One `loadMore` for each query, with what it has to know of the latest render. */
interface Pager {
  hasNextPage: boolean;
  isRefetching: boolean;
  loadMore: () => Promise<void>;
}

function createPager(fetchNextPage: InfiniteQueryResult['fetchNextPage']): Pager {
  // This joins a fetch that is under way, where TanStack Query would cancel it.
  const fetchOrJoin = (): PromiseLike<Outcome> => fetchNextPage({ cancelRefetch: false });

  async function load(): Promise<void> {
    if (!pager.hasNextPage) return;
    if (pager.isRefetching) {
      const refreshed = await fetchOrJoin();
      if (refreshed.status === 'error' || !refreshed.hasNextPage) return;
    }
    await fetchOrJoin();
  }

  const pager = { hasNextPage: false, isRefetching: false, loadMore: () => load().catch(() => {}) };
  return pager;
}
