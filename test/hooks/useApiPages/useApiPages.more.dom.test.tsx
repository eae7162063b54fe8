import { render } from '@testing-library/react';
import { memo, useEffect } from 'react';
import { useApiPages } from 'union-kit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { watchConsole } from '../../support/console';
import { settle } from '../../support/manualServer';
import { byCursor, page, pagedList, rowsOf } from '../../support/pagedList';

const takeWarnings = watchConsole();
afterEach(() => void vi.useRealTimers());

const Page = z.object({ rows: z.array(z.number()), cursor: z.string().nullable() });

test('a page takes two renders, is no refresh, and is asked for once by all callers', async () => {
  const { calls, paths, read, readWith } = pagedList();
  const feed = await readWith([page([1], 'a')]);
  const other = read();
  feed.renders.length = 0;
  const ended = vi.fn();
  await settle(() => {
    for (const each of [feed, feed, other])
      each.result.current.loadMore({ type: 'click' }).then(ended);
  });
  expect(other.result.current.loadingMore).toBe(true);
  expect(ended).not.toHaveBeenCalled();
  await calls[0].reply(page([2], 'b'));
  expect(paths()).toEqual(['/feed?cursor=a']);
  expect(ended).toHaveBeenCalledTimes(3);
  expect(rowsOf(other)).toEqual([1, 2]);
  expect(feed.renders).toMatchObject([
    { data: { length: 1 }, loadingMore: true, refreshing: false },
    { data: { length: 2 }, loadingMore: false, refreshing: false },
  ]);
});

test('loadMore is one function for all keys, and does nothing without a next page', async () => {
  const { calls, paths, readWith } = pagedList();
  const feed = await readWith([page([1])]);
  const { loadMore } = feed.result.current;
  feed.renders.length = 0;
  await settle(loadMore);
  expect(feed.renders).toEqual([]);
  feed.rerender({ target: null });
  await settle(loadMore);
  feed.rerender({ target: '/other' });
  await settle(loadMore);
  await calls[0].reply(page([1], 'a'));
  expect(paths()).toEqual(['/other']);
  expect(feed.result.current.loadMore).toBe(loadMore);
  feed.unmount();
  await loadMore();
  expect(calls).toHaveLength(1);
});

test.each([
  ['http', (call) => call.reply({}, 404)],
  ['network', (call) => call.drop()],
  ['validation', (call) => call.reply(page(['two']))],
])(
  'a page that fails with %s leaves those before it, and can be asked for again',
  async (kind, fail) => {
    const { calls, readWith } = pagedList();
    const feed = await readWith([page([1], 'a')], { schema: Page });
    await feed.more();
    await fail(calls[0]);
    expect(feed.result.current).toMatchObject({
      data: [page([1], 'a')],
      hasMore: true,
      loadingMore: false,
      moreError: { kind },
      refreshError: undefined,
    });
    await feed.more();
    expect(feed.result.current.moreError).toBeUndefined();
    await calls[1].reply(page([2]));
    expect(rowsOf(feed)).toEqual([1, 2]);
  },
);

test("a page neither makes those before it fresh, nor puts their refresh's failure away", async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { calls, paths, read, readWith } = pagedList();
  const feed = await readWith([page([1], 'a')]);
  vi.advanceTimersByTime(2000);
  await feed.more();
  await calls[0].reply(page([2], 'b'));
  read();
  await calls[1].reply({}, 500);
  await feed.more();
  await calls[2].reply(page([3]));
  expect(paths()).toEqual(['/feed?cursor=a', '/feed', '/feed?cursor=b']);
  expect([rowsOf(feed), feed.result.current.refreshError?.status]).toEqual([[1, 2, 3], 500]);
});

test('an invalidated list whose refresh has failed is refreshed before a page is added', async () => {
  const { calls, client, paths, readWith } = pagedList();
  const feed = await readWith([page([1], 'old')]);
  await settle(() => void client.invalidate());
  await calls[0].reply({}, 500);
  await feed.more();
  await calls[1].reply({}, 503);
  expect(feed.result.current).toMatchObject({ loadingMore: false, moreError: { status: 503 } });
  await feed.more();
  await calls[2].reply(page([0], 'new'));
  await calls[3].reply(page([1]));
  expect([rowsOf(feed), paths()]).toEqual([
    [0, 1],
    ['/feed', '/feed', '/feed', '/feed?cursor=new'],
  ]);
});

describe('the URL of the next page', () => {
  test.each([
    ['/feed?page=1&q=x', undefined, { page: 2 }, '/v1/feed?q=x&page=2'],
    ['/feed?sig=a%20b', undefined, { page: 2 }, '/v1/feed?sig=a%20b&page=2'],
    ['/feed', new URLSearchParams('t=a&t=b&p=1'), { p: 2 }, '/v1/feed?t=a&t=b&p=2'],
    ['/feed', { t: ['a', 'b'], from: 1 }, { from: null, t: ['c'] }, '/v1/feed?t=c'],
    ['/feed', { q: 'x' }, new URLSearchParams('p=2'), '/v1/feed?q=x&p=2'],
    ['/feed', { q: 'x' }, '?p=2', '/v1/feed?p=2'],
    ['/feed', { q: 'x' }, '/feed?p=2', '/v1/feed?p=2'],
    ['/feed', { q: 'x' }, '/v1/feed?p=2', '/v1/feed?p=2'],
    ['/me/feed', undefined, '/v1/users/7/feed?p=2', '/v1/users/7/feed?p=2'],
    ['/me/feed', undefined, '/users/7/feed?p=2', '/v1/users/7/feed?p=2'],
    ['/me/feed', undefined, 'me/feed?p=2', '/v1/me/feed?p=2'],
    ['https://api.test/v2/feed', undefined, '/v2/more', '/v2/more'],
    ['/feed', { q: 'x' }, 'https://api.test/v2/more', '/v2/more'],
    ['/feed/1.json', undefined, '2.json', '/v1/feed/2.json'],
    ['/feed/1/rows', undefined, '../2/rows', '/v1/feed/2/rows'],
    ['/feed', undefined, 'feed?p=2', '/v1/feed?p=2'],
    [
      '/feed?$filter=Age%20gt%209&$skip=0',
      undefined,
      { $skip: 2 },
      '/v1/feed?$filter=Age%20gt%209&%24skip=2',
    ],
    ['/feed?a%20b=1&c=x,y&a+b=2', undefined, { 'a b': 3 }, '/v1/feed?c=x,y&a+b=3'],
  ])('after %s with %o and %o is %s', async (target, params, next, expected) => {
    const { paths, readWith } = pagedList({ baseUrl: 'https://api.test/v1' });
    const feed = await readWith([page([1])], { target, params, next: () => next });
    await feed.more();
    expect(paths()).toEqual([expected]);
  });

  test.each([
    ['https://api.test/feed/1.json', '2.json', 'https://api.test/feed/2.json'],
    ['https://api.test/feed/1.json', 'old/2.json', 'https://api.test/feed/old/2.json'],
    ['https://api.test/feed/1.json', '/more', 'https://api.test/more'],
    ['/feed/1.json', 'old/2.json', `${location.origin}/feed/old/2.json`],
  ])('with no baseUrl, after %s the link %s is %s', async (target, next, expected) => {
    const { calls, readWith } = pagedList();
    await (await readWith([page([1])], { target, next: () => next })).more();
    expect(calls[0].url).toBe(expected);
  });

  test.each([
    [2, 'type Number. Give params such as { page: 2 }'],
    [Promise.resolve({ page: 2 }), 'type Promise'],
    [{ since: new Date() }, 'Invalid params.since'],
  ])('cannot be made of %o, and moreError says why', async (next, words) => {
    const feed = await pagedList().readWith([page([1])], { next: () => next });
    expect(feed.result.current.hasMore).toBe(false);
    expect(feed.result.current.moreError.message).toContain(words);
  });

  test('is asked for with the method, headers and body of the first', async () => {
    const { calls, readWith } = pagedList();
    const options = { method: 'POST', json: { q: 1 }, headers: { 'x-a': 'b' }, cache: 'no-store' };
    await (await readWith([page([1], 'a')], options)).more();
    expect(calls[0]).toMatchObject({ method: 'POST', body: '{"q":1}', cache: 'no-store' });
    expect(calls[0].headers.get('x-a')).toBe('b');
  });
});

test('without next, the hook throws and shows how to write one', () => {
  expect(() => pagedList().read({ next: undefined })).toThrow('useApiPages needs `next`, such as');
  takeWarnings();
});

describe('with a key array', () => {
  async function readAll(firstCursor, next) {
    const load = vi.fn(async ({ cursor }) => ({ rows: [cursor] }));
    const feed = pagedList().read({ target: ['feed'], firstCursor, load, next });
    await settle();
    for (let count = 0; count < 4; count++) await feed.more();
    expect(feed.result.current.hasMore).toBe(false);
    return load.mock.calls.map(([{ cursor }]) => cursor);
  }

  test('load gets firstCursor and then each from next, where only null and undefined end it', async () => {
    expect(await readAll(1, (_, pages) => [0, '', false][pages.length - 1])).toEqual([
      1,
      0,
      '',
      false,
    ]);
    expect(await readAll(undefined, () => null)).toEqual([undefined]);
  });

  test.each([() => 1, () => ({ after: [1] }), () => new Date(5)])(
    'a cursor that comes again ends the list: %s',
    async (next) => {
      expect(await readAll(null, next)).toEqual([null, next()]);
      expect(takeWarnings()).toHaveLength(1);
    },
  );
});

describe('a schema', () => {
  const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
  const toText = (each) => ({ rows: each.rows.map(String), after: each.cursor });

  test.each([
    ['sync', (check) => schemaOf((each) => ({ value: check(each) }))],
    ['async', (check) => schemaOf(async (each) => ({ value: check(each) }))],
  ])('that is %s and inline sees each page once, and next gets what it gives', async (_, make) => {
    const { calls, mount, paths } = pagedList();
    const check = vi.fn(toText);
    const feed = mount(() =>
      useApiPages('/feed', { schema: make(check), next: ({ after }) => after && { after } }),
    );
    await calls[0].reply(page([1], 'a'));
    const [first] = feed.result.current.data;
    for (const next of [page([2], 'b'), page([3])]) {
      await settle(() => void feed.result.current.loadMore());
      await calls.at(-1).reply(next);
    }
    expect(paths()).toEqual(['/feed', '/feed?after=a', '/feed?after=b']);
    expect(rowsOf(feed)).toEqual(['1', '2', '3']);
    expect(feed.result.current.data[0]).toBe(first);
    expect(check).toHaveBeenCalledTimes(3);
    expect(feed.renders.filter(({ refreshing }) => refreshing)).toEqual([]);
  });

  test("is each reader's own", async () => {
    const { calls, read, readWith } = pagedList();
    const lenient = await readWith([page([1], 'a')]);
    const strict = read({ schema: Page.refine(async ({ rows }) => rows[0] < 3) });
    await settle();
    for (const next of [page([2], 'b'), page([3])]) {
      await lenient.more();
      await calls.at(-1).reply(next);
    }
    expect([rowsOf(lenient), rowsOf(strict)]).toEqual([
      [1, 2, 3],
      [1, 2],
    ]);
    expect(strict.result.current.refreshError.kind).toBe('validation');
  });

  test('that has changed checks the pages of the next refresh, though they are the same', async () => {
    const { calls, readWith } = pagedList();
    const feed = await readWith([page([1])], { schema: Page });
    feed.rerender({ schema: Page.transform(toText) });
    await settle(() => void feed.result.current.refetch());
    await calls[0].reply(page([1]));
    expect(rowsOf(feed)).toEqual(['1']);
  });
});

test('hasMore follows the next of the latest render', async () => {
  const feed = await pagedList().readWith([page([1], 'a')], { next: () => null });
  expect(feed.result.current.hasMore).toBe(false);
  feed.rerender({ next: byCursor });
  expect(feed.result.current.hasMore).toBe(true);
});

describe('in a list that loads by itself', () => {
  const shown = vi.fn();
  const Row = memo(function Row({ row }) {
    shown(row.id);
    return row.id;
  });

  function End({ feed: { data, hasMore, moreError, loadMore } }) {
    useEffect(() => {
      if (hasMore && !moreError) loadMore();
    }, [data, hasMore, moreError, loadMore]);
    return null;
  }

  function Feed() {
    const feed = useApiPages('/feed', { next: byCursor, staleTime: 0 });
    const rows = feed.data?.flatMap((each) => each.rows) ?? [];
    return [...rows.map((row) => <Row key={row.id} row={row} />), <End key="end" feed={feed} />];
  }

  test('each memoised row renders once', async () => {
    const { calls, wrapper } = pagedList();
    shown.mockClear();
    const { container } = render(<Feed />, { wrapper });
    for (const id of [0, 1, 2]) await calls[id].reply(page([{ id }], id < 2 && `after${id}`));
    expect([container.textContent, calls.length]).toEqual(['012', 3]);
    expect(shown.mock.calls.flat()).toEqual([0, 1, 2]);
  });

  test('loading goes on when the key changes under keepPreviousData', async () => {
    const { calls, mount } = pagedList();
    const feed = mount((q) => {
      const list = useApiPages('/feed', { params: { q }, next: byCursor, keepPreviousData: true });
      const { hasMore, loadingMore, loadMore } = list;
      useEffect(
        () => void (hasMore && !loadingMore && loadMore()),
        [hasMore, loadingMore, loadMore],
      );
      return list;
    }, 'old');
    await calls[0].reply(page([0], 'a'));
    await settle(() => feed.rerender('new'));
    for (const row of [1, 2, 3]) await calls.at(-1).reply(page([row], row < 3 && `after${row}`));
    expect([rowsOf(feed), feed.result.current.loadingMore]).toEqual([[1, 2, 3], false]);
  });

  test('stale pages are refreshed before the next is asked for', async () => {
    const { calls, paths, readWith, wrapper } = pagedList();
    (await readWith([page([{ id: 1 }], 'old')])).unmount();
    await settle();
    render(<Feed />, { wrapper });
    await settle();
    await calls[0].reply(page([{ id: 0 }], 'new'));
    expect(paths()).toEqual(['/feed', '/feed?cursor=new']);
  });
});
