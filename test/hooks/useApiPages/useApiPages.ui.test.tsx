import { act, renderHook, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { ApiProvider, createApiClient, useApiMutation, useApiPages } from 'union-kit';
import { describe, expect, test } from 'vitest';
import { watchConsole } from '../../support/console';
import { serve } from '../../support/httpServer';

const takeWarnings = watchConsole();
const until = (check) => waitFor(check, { timeout: 15_000 });
const page = (rows, cursor = null) => ({ json: { rows, cursor } });
const byCursor = ({ cursor }) => cursor && { cursor };

/** Pages from a real server. After `hold()`, its next reply is kept back until that is released. */
async function setUp(replies, options, clientOptions = () => ({})) {
  const server = await serve(...replies);
  const gates = [];
  const client = createApiClient({
    retry: 0,
    refetchOnWindowFocus: false,
    ...clientOptions(server),
    async fetch(url, init) {
      const gate = gates.shift();
      const response = await fetch(url, init);
      await gate?.();
      return response;
    },
  });

  function hold() {
    let arrive, release;
    const arrived = new Promise((resolve) => (arrive = resolve));
    const released = new Promise((resolve) => (release = resolve));
    gates.push(() => (arrive(), released));
    return { arrived, release };
  }

  const wrapper = ({ children }) => (
    <StrictMode>
      <ApiProvider client={client}>{children}</ApiProvider>
    </StrictMode>
  );
  const hook = renderHook((props) => useApiPages(server.url, { ...options, ...props }), {
    wrapper,
  });
  const { result } = hook;
  await until(() => expect(result.current.status).toBe('success'));
  return {
    ...hook,
    server,
    hold,
    wrapper,
    more: () => act(() => result.current.loadMore()),
    rows: () => result.current.data?.flatMap((each) => each.rows),
    paths: async () => (await server.requests()).map(({ path }) => path),
  };
}

describe('a list is read to its end', () => {
  test('by page number', async () => {
    const { result, more, rows, paths } = await setUp([page([1, 2]), page([3, 4]), page([5])], {
      params: { q: 'a&b', page: 1 },
      next: (last, pages) => last.rows.length === 2 && { page: pages.length + 1 },
    });
    for (let count = 0; count < 3; count++) await more();
    expect([rows(), result.current.hasMore]).toEqual([[1, 2, 3, 4, 5], false]);
    expect(await paths()).toEqual([1, 2, 3].map((number) => `?q=a%26b&page=${number}`));
  });

  test('by cursor, which stays text in the URL', async () => {
    const { more, rows, paths } = await setUp([page([1], 'a b&c=#'), page([2])], {
      next: byCursor,
    });
    await more();
    expect(rows()).toEqual([1, 2]);
    expect(await paths()).toEqual(['', '?cursor=a+b%26c%3D%23']);
  });

  test('by a Link header that is read in parse', async () => {
    const link = '<?page=2>; rel="next", <?page=9>; rel="last"';
    const { result, more, rows, paths } = await setUp(
      [{ json: [1], headers: { link } }, { json: [2] }],
      {
        params: { page: 1 },
        parse: async (reply) => ({
          rows: await reply.json(),
          next: /<([^>]*)>; *rel="next"/.exec(reply.headers.get('link') ?? '')?.[1],
        }),
        next: (last) => last.next,
      },
    );
    await more();
    expect([rows(), result.current.hasMore]).toEqual([[1, 2], false]);
    expect(await paths()).toEqual(['?page=1', '?page=2']);
  });
});

test("a next URL on another origin gets none of the client's headers, nor the call's", async () => {
  let home;
  const { more, server } = await setUp(
    [page([1]), page([2]), page([3])],
    {
      headers: { 'x-own': 'own' },
      next: (_, pages) => [`${home.url}?page=2`, `${home.otherUrl}?page=3`][pages.length - 1],
    },
    (server) => {
      home = server;
      return { baseUrl: server.url, headers: { authorization: 'Bearer t', 'x-api-key': 'k' } };
    },
  );
  await more();
  await more();
  const sent = (await server.requests()).map(({ headers }) =>
    [headers.authorization, headers['x-api-key'], headers['x-own']].filter(Boolean),
  );
  expect(sent).toEqual([['Bearer t', 'k', 'own'], ['Bearer t', 'k', 'own'], []]);
});

test('loadMore during a refresh waits for it, and goes on from its cursor', async () => {
  const { result, hold, rows, paths } = await setUp(
    [page([1], 'old'), page([0], 'new'), page([1])],
    { next: byCursor },
  );
  const refresh = hold();
  act(() => void result.current.refetch());
  await refresh.arrived;
  act(() => void result.current.loadMore());
  expect(result.current).toMatchObject({ refreshing: true, loadingMore: true });
  refresh.release();
  await until(() => expect(rows()).toEqual([0, 1]));
  expect(await paths()).toEqual(['', '', '?cursor=new']);
});

describe('loadMore during an optimistic write', () => {
  async function startWrite(list, reply, update) {
    const { url } = await serve(reply);
    const writer = renderHook(
      () =>
        useApiMutation((_, api) => api.request(url, { method: 'POST' }), {
          optimistic: (_, set) => set(list.server.url, update, { all: true }),
        }),
      { wrapper: list.wrapper },
    );
    const write = list.hold();
    act(() => void writer.result.current.mutate());
    await write.arrived;
    return write;
  }

  test('holds its page back under an edit of another, and shows it when the write fails', async () => {
    const list = await setUp([page(['a'], 'c'), page(['b'])], { next: byCursor });
    const write = await startWrite(list, { status: 409 }, (old) => ({
      ...old,
      rows: old.rows.map((row) => (row === 'a' ? 'A' : row)),
    }));
    act(() => void list.result.current.loadMore());
    expect([list.rows(), list.result.current.loadingMore]).toEqual([['A'], true]);
    write.release();
    await until(() => expect(list.rows()).toEqual(['a', 'b']));
  });

  test('holds back a page that may have the new row already, and asks for it again', async () => {
    const last = page(['b', 'new']);
    const list = await setUp([page(['a'], 'c'), last, last], { next: byCursor });
    const write = await startWrite(list, { status: 204 }, (old) =>
      old.cursor ? old : { ...old, rows: [...old.rows, 'new'] },
    );
    const second = list.hold();
    act(() => void list.result.current.loadMore());
    await second.arrived;
    second.release();
    write.release();
    await until(() => expect(list.result.current.loadingMore).toBe(false));
    expect(list.rows()).toEqual(['a', 'b', 'new']);
  });
});

test('a change of filter gives up the page that is loading, and starts from one page', async () => {
  const { result, rerender, server, rows, paths } = await setUp(
    [page([1], 'c'), { then: 'hang' }, page([7], 'd')],
    { next: byCursor },
  );
  let ended;
  act(() => void (ended = result.current.loadMore()));
  await until(async () => expect(await paths()).toHaveLength(2));
  rerender({ params: { status: 'done' } });
  await act(() => ended);
  await until(() => expect(rows()).toEqual([7]));
  expect(result.current).toMatchObject({ hasMore: true, loadingMore: false, moreError: undefined });
  expect(await paths()).toEqual(['', '?cursor=c', '?status=done']);
  await until(async () => expect((await server.requests())[1].aborted).toBe(true));
});

test('a refresh of a list that has shrunk stops at its new end', async () => {
  const { result, more, rows, paths } = await setUp(
    [page([1], 'a'), page([2], 'b'), page([3], 'c'), page([2], 'b'), page([3])],
    { next: byCursor },
  );
  await more();
  await more();
  await act(() => result.current.refetch());
  expect([rows(), result.current.hasMore]).toEqual([[2, 3], false]);
  expect((await paths()).slice(3)).toEqual(['', '?cursor=b']);
});

test('a next that throws ends the list with moreError, and keeps its pages', async () => {
  const { result, more, rows, paths } = await setUp([page([1], { id: 'a' }), page([2])], {
    next: (last) => ({ cursor: last.cursor.id }),
  });
  await more();
  await more();
  expect(rows()).toEqual([1, 2]);
  expect(result.current).toMatchObject({
    hasMore: false,
    moreError: { kind: 'thrown', cause: expect.any(TypeError) },
  });
  expect(await paths()).toHaveLength(2);
});

test.each([
  ['the last', [page([1], 'a'), page([2], 'a')]],
  ['an earlier one', [page([1], 'a'), page([2], 'first')]],
])('a next that gives a page that is there, %s, ends the list', async (_, replies) => {
  const { result, more, rows, paths } = await setUp(replies, {
    params: { cursor: 'first' },
    next: byCursor,
  });
  await more();
  await more();
  expect([rows(), result.current.hasMore]).toEqual([[1, 2], false]);
  expect(await paths()).toHaveLength(2);
  expect(takeWarnings()).toEqual([expect.stringContaining('a page that the list has already')]);
});
