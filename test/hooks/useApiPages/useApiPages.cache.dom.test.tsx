import { render } from '@testing-library/react';
import { Activity, useLayoutEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { useApi, useApiPages } from 'union-kit';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { settle } from '../../support/manualServer';
import { byCursor, page, pagedList, rowsOf } from '../../support/pagedList';

watchConsole();
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => void vi.useRealTimers());

const pass = (ms) => settle(() => vi.advanceTimersByTime(ms));
const two = [page([1], 'a'), page([2], 'b')];

describe('a refresh', () => {
  test.each([
    ['refetch', ({ feed }) => feed.result.current.refetch()],
    ['invalidate', ({ client }) => client.invalidate('/feed')],
    ['focus', () => [vi.advanceTimersByTime(2000), dispatchEvent(new Event('focus'))]],
    ['a new reader', ({ read }) => read({ staleTime: 0 })],
    ['polling', () => vi.advanceTimersByTime(9000)],
  ])(
    'by %s reads as many pages by their new cursors, and shows them together',
    async (_, start) => {
      const list = pagedList();
      const feed = await list.readWith(two, { refetchInterval: 9000 });
      const [, second] = feed.result.current.data;
      await settle(() => void start({ ...list, feed }));
      await list.calls[0].reply(page([0, 1], 'new'));
      expect([rowsOf(feed), feed.result.current.refreshing]).toEqual([[1, 2], true]);
      await list.calls[1].reply(page([2], 'b'));
      expect([rowsOf(feed), feed.result.current.refreshing]).toEqual([[0, 1, 2], false]);
      expect(feed.result.current.data[1]).toBe(second);
      expect(list.calls).toMatchObject([
        { path: '/feed', cache: 'no-cache' },
        { path: '/feed?cursor=new', cache: 'no-cache' },
      ]);
    },
  );

  test('that fails on a later page keeps all the old ones', async () => {
    const { calls, readWith } = pagedList();
    const feed = await readWith(two);
    await settle(() => void feed.result.current.refetch());
    await calls[0].reply(page([0], 'new'));
    await calls[1].reply({}, 500);
    expect(feed.result.current).toMatchObject({
      data: two,
      refreshError: { status: 500 },
      moreError: undefined,
    });
  });

  test('that succeeds puts moreError away', async () => {
    const { calls, readWith } = pagedList();
    const feed = await readWith([two[0]]);
    await feed.more();
    await calls[0].reply({}, 500);
    await settle(() => void feed.result.current.refetch());
    await calls[1].reply(two[0]);
    expect(feed.result.current.moreError).toBeUndefined();
  });

  test('takes the place of a page that is loading, which is then asked for anew', async () => {
    const { calls, client, paths, readWith } = pagedList();
    const feed = await readWith([two[0]]);
    await feed.more();
    await settle(() => void client.invalidate());
    await calls[0].reply(page(['late']));
    await calls[1].reply(page([0], 'new'));
    expect(feed.result.current).toMatchObject({ loadingMore: true, refreshing: false });
    await calls[2].reply(page([1]));
    expect(rowsOf(feed)).toEqual([0, 1]);
    expect(paths()).toEqual(['/feed?cursor=a', '/feed', '/feed?cursor=new']);
  });

  test('brings the wanted page along where refreshes overlap without a break', async () => {
    const { calls, client, readWith } = pagedList();
    const feed = await readWith([two[0]]);
    for (let count = 0; count < 4; count++) await settle(() => void client.invalidate());
    await feed.more();
    await calls[2].reply(two[0]);
    await calls[4].reply(two[1]);
    await settle(() => void client.invalidate());
    await calls.at(-1).reply(two[0]);
    await calls.at(-1).reply(two[1]);
    expect([rowsOf(feed), feed.result.current.loadingMore]).toEqual([[1, 2], false]);
    expect(calls.at(-1).path).toBe('/feed?cursor=a');
  });

  test('asks for no further page once its reader has left', async () => {
    const { calls, readWith } = pagedList();
    const load = vi.fn(({ api }) => api.request('/feed'));
    const feed = await readWith(two, { target: ['feed'], load, next: (_, pages) => pages.length });
    await settle(() => void feed.result.current.refetch());
    await settle(feed.unmount);
    await calls[0].reply(two[0]);
    expect(load).toHaveBeenCalledTimes(3);
  });
});

test('a first page that fails is an error, and refetch recovers', async () => {
  const { calls, read } = pagedList();
  const feed = read();
  await calls[0].reply({ message: 'Down' }, 500);
  expect(feed.result.current).toMatchObject({ status: 'error', message: 'Down' });
  await settle(() => void feed.result.current.refetch());
  await calls[1].reply(two[0]);
  expect(rowsOf(feed)).toEqual([1]);
});

test('refetchWhile is asked about all the pages', async () => {
  const { calls, readWith } = pagedList();
  await readWith(two, { refetchInterval: 100, refetchWhile: (pages) => pages.length < 2 });
  await pass(1000);
  expect(calls).toEqual([]);
});

test('a plain reader of the URL, getData, setData and prefetch never see the pages', async () => {
  const { calls, client, mount, readWith } = pagedList();
  const feed = await readWith(two);
  expect(client.getData('/feed')).toBeUndefined();
  void client.prefetch('/feed');
  await calls[0].reply('plain');
  const plain = mount(() => useApi('/feed'));
  expect(plain.result.current.data).toBe('plain');
  await settle(() => client.setData('/feed', 'set'));
  expect([plain.result.current.data, rowsOf(feed)]).toEqual(['set', [1, 2]]);
});

test('pages stay for gcTime after their reader has left', async () => {
  const { read, readWith } = pagedList({ gcTime: 1000 });
  await settle((await readWith(two)).unmount);
  await pass(999);
  const again = read();
  expect(again.renders[0]).toMatchObject({ data: two, hasMore: true });
  await settle(again.unmount);
  await pass(1000);
  expect(read().renders[0].status).toBe('loading');
});

test('a page goes on loading for another reader when its caller leaves', async () => {
  const { calls, read, readWith } = pagedList();
  const caller = await readWith([two[0]]);
  const other = read();
  await caller.more();
  await settle(caller.unmount);
  await calls[0].reply(two[1]);
  expect(rowsOf(other)).toEqual([1, 2]);
});

test('clear() forgets the pages and the one that is loading, and starts from one', async () => {
  const { calls, client, paths, readWith } = pagedList();
  const feed = await readWith(two);
  const ended = vi.fn();
  await settle(() => void feed.result.current.loadMore().then(ended));
  await settle(client.clear);
  expect([feed.result.current.status, ended.mock.calls.length]).toEqual(['loading', 1]);
  await calls[0].reply(page(['former']));
  await calls[1].reply(page([7], 'c'));
  expect([rowsOf(feed), paths()]).toEqual([[7], ['/feed?cursor=b', '/feed']]);
});

test("keepPreviousData shows the old pages, whose cursor is never the new key's", async () => {
  const { calls, paths, readWith } = pagedList();
  const feed = await readWith(two, { keepPreviousData: true });
  feed.rerender({ params: { q: 'x' } });
  await feed.more();
  expect(feed.result.current).toMatchObject({ data: two, refreshing: true, loadingMore: false });
  await calls[0].reply(page([7], 'c'));
  expect([rowsOf(feed), paths()]).toEqual([[7], ['/feed?q=x', '/feed?q=x&cursor=c']]);
});

describe('initialData', () => {
  test('is refreshed page by page, and a loadMore meanwhile follows that', async () => {
    const { calls, paths, read } = pagedList();
    const feed = read({ initialData: two });
    expect(feed.renders[0]).toMatchObject({ data: two, hasMore: true });
    await feed.more();
    for (const each of [...two, page([3])]) await calls.at(-1).reply(each);
    expect(rowsOf(feed)).toEqual([1, 2, 3]);
    expect(paths()).toEqual(['/feed', '/feed?cursor=a', '/feed?cursor=b']);
  });

  test('stays when the first read fails, which loadMore tries again', async () => {
    const { calls, read } = pagedList();
    const feed = read({ initialData: [two[0]] });
    await calls[0].reply({}, 500);
    await feed.more();
    await calls[1].reply({}, 503);
    expect(feed.result.current).toMatchObject({ data: [two[0]], moreError: { status: 503 } });
    await feed.more();
    for (const each of two) await calls.at(-1).reply(each);
    expect(rowsOf(feed)).toEqual([1, 2]);
  });

  test('may be empty', async () => {
    const { calls, read } = pagedList();
    const feed = read({ initialData: [] });
    expect(feed.result.current).toMatchObject({ data: [], hasMore: false, moreError: undefined });
    await calls[0].reply(two[0]);
    expect([rowsOf(feed), calls.length]).toEqual([[1], 1]);
  });

  test('that is no list is refused, with the remedy', () => {
    const logged = vi.mocked(console.error).mockImplementation(() => {});
    expect(() => pagedList().read({ initialData: two[0] })).toThrow('a list of pages: pass [page]');
    logged.mockRestore();
  });

  test('hydrates as the server rendered it, whatever the cache holds', async () => {
    const { readWith, wrapper: Wrapper } = pagedList();
    await readWith([two[0], page([2])]);
    function Feed() {
      const { data, hasMore } = useApiPages('/feed', { next: byCursor, initialData: [two[0]] });
      return <p>{`${data.length} ${hasMore}`}</p>;
    }
    const app = (
      <Wrapper>
        <Feed />
      </Wrapper>
    );
    const container = document.createElement('div');
    container.innerHTML = renderToString(app);
    expect(container.textContent).toBe('1 true');
    let root;
    await settle(() => (root = hydrateRoot(container, app)));
    expect(container.textContent).toBe('2 false');
    await settle(() => root.unmount());
  });
});

test('a list that Activity hides gives up its page, and after gcTime comes back as long as it was', async () => {
  const { calls, paths, wrapper } = pagedList({ gcTime: 1000 });
  const feed = { result: {} };
  function Feed() {
    const current = useApiPages('/feed', { next: byCursor });
    useLayoutEffect(() => void Object.assign(feed.result, { current }));
    return null;
  }
  const inMode = (mode) => (
    <Activity mode={mode}>
      <Feed />
    </Activity>
  );
  const { rerender } = render(inMode('visible'), { wrapper });
  for (const each of two) {
    await calls.at(-1).reply(each);
    await settle(() => void feed.result.current.loadMore());
  }
  await settle(() => rerender(inMode('hidden')));
  await settle();
  expect(calls[2].signal.aborted).toBe(true);
  await pass(1000);
  await settle(() => rerender(inMode('visible')));
  expect(feed.result.current).toMatchObject({ data: two, refreshing: true, loadingMore: false });
  for (const each of two) await calls.at(-1).reply(each);
  expect(paths().slice(3)).toEqual(['/feed', '/feed?cursor=a']);
});
