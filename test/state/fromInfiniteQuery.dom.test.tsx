import { QueryClient, useInfiniteQuery } from '@tanstack/react-query';
import { act, renderHook, waitFor } from '@testing-library/react';
import { fromInfiniteQuery, fromQuery } from 'union-kit';
import { expect, test, vi } from 'vitest';

/** A list of the pages 0 to 2, whose first has come. Each request waits for the test. */
async function mount(options?) {
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  const calls = [];
  const { result } = renderHook(() => {
    const query = useInfiniteQuery(
      {
        queryKey: ['feed'],
        queryFn: ({ pageParam: page }) =>
          new Promise((resolve, reject) =>
            calls.push({ page, reply: () => resolve([page]), reject }),
          ),
        initialPageParam: 0,
        getNextPageParam: ([page]) => (page < 2 ? page + 1 : null),
        getPreviousPageParam: ([page]) => page - 1,
        ...options,
      },
      client,
    );
    return { feed: fromInfiniteQuery(query), plain: fromQuery(query), query };
  });
  const feed = () => result.current.feed;
  const reaches = (state) =>
    waitFor(() => expect(feed()).toMatchObject(state), { timeout: 20_000 });
  const call = (index) => vi.waitUntil(() => calls[index], 20_000);
  expect(feed()).toMatchObject({ status: 'loading', hasMore: undefined });
  (await call(0)).reply();
  await reaches({ status: 'success', data: [[0]], hasMore: true, loadingMore: false });
  return { result, feed, reaches, call, asked: () => calls.map(({ page }) => page) };
}

const start = (action) => act(async () => void action());

test('loadMore is stable, shares a request, is no refresh, and does nothing at the end', async () => {
  const { result, feed, reaches, call, asked } = await mount();
  const { loadMore } = feed();
  await start(() => [loadMore(new Event('click')), loadMore()]);
  await reaches({ loadingMore: true, refreshing: false });
  expect(result.current.plain.refreshing).toBe(false);
  await start(loadMore);
  (await call(1)).reply();
  await reaches({ data: [[0], [1]], loadingMore: false, loadMore });
  await start(loadMore);
  (await call(2)).reply();
  await reaches({ data: [[0], [1], [2]], hasMore: false });
  await act(loadMore);
  expect(asked()).toEqual([0, 1, 2]);
});

test('a failed page is moreError until the next loadMore, and never a failed refresh', async () => {
  const { result, feed, reaches, call } = await mount();
  const loading = feed().loadMore();
  (await call(1)).reject(new Error('Down'));
  await act(() => loading);
  const failed = { status: 'success', moreError: { message: 'Down' }, refreshError: undefined };
  await reaches(failed);
  expect(result.current.plain.refreshError).toBeUndefined();

  await start(feed().loadMore);
  await reaches({ loadingMore: true, moreError: undefined, refreshError: undefined });
  (await call(2)).reject(new Error('Down'));
  await reaches(failed);

  await start(feed().refetch);
  await reaches({ ...failed, refreshing: true });
  (await call(3)).reply();
  await reaches({ refreshing: false, moreError: undefined });
});

test('a failed refresh stays refreshError while a page loads', async () => {
  const { feed, reaches, call } = await mount();
  await start(feed().refetch);
  (await call(1)).reject(new Error('Down'));
  const failed = { refreshError: { message: 'Down' }, moreError: undefined };
  await reaches(failed);
  await start(feed().loadMore);
  await reaches({ ...failed, loadingMore: true });
});

test.each([
  ['succeeds', (request) => request.reply(), [0, 0, 1]],
  ['fails', (request) => request.reject(new Error('Down')), [0, 0]],
])('loadMore waits for a refresh that %s', async (_, end, pages) => {
  const { feed, reaches, call, asked } = await mount();
  await start(feed().refetch);
  await reaches({ refreshing: true });
  const loading = Promise.all([feed().loadMore(), feed().loadMore()]);
  end(await call(1));
  if (pages[2]) (await call(2)).reply();
  await act(() => loading);
  expect(asked()).toEqual(pages);
});

test('an earlier page is neither a refresh nor more', async () => {
  const { result, reaches, call } = await mount();
  const quiet = {
    refreshing: false,
    loadingMore: false,
    refreshError: undefined,
    moreError: undefined,
  };
  await start(result.current.query.fetchPreviousPage);
  await waitFor(() => expect(result.current.query.isFetchingPreviousPage).toBe(true));
  await reaches(quiet);
  (await call(1)).reject(new Error('Down'));
  await waitFor(() => expect(result.current.query.isError).toBe(true));
  await reaches(quiet);
});

test('data with no pages is refused with the remedy', () => {
  const query = { data: [1], status: 'success', fetchStatus: 'idle', refetch() {} };
  expect(() => fromInfiniteQuery(query)).toThrow('Let `select` keep them, or use fromQuery');
});
