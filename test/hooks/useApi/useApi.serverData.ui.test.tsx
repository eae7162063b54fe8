import { render } from '@testing-library/react';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { useApi, useApiPages } from 'union-kit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { cacheWorld } from '../../support/cacheWorld';
import { watchConsole } from '../../support/console';
import { settle } from '../../support/manualServer';
import { byCursor, page, pagedList, rowsOf } from '../../support/pagedList';

const takeWarnings = watchConsole();
afterEach(() => void vi.useRealTimers());

const states = ({ renders }) => [
  ...new Set(
    renders.map(({ status, data, refreshing }) => `${data ?? status}${refreshing ? '…' : ''}`),
  ),
];

test.each([2000, 0])(
  "it hydrates, and is every reader's data with no request (staleTime: %i)",
  async (staleTime) => {
    const { calls, client, wrapper: Provider } = cacheWorld();
    const Reader = (options) => {
      const { data, refreshing } = useApi('/total', options);
      return <p>{`${data} ${refreshing}`}</p>;
    };
    const app = (
      <React.StrictMode>
        <Provider>
          <Reader />
          <Reader serverData={0} staleTime={staleTime} />
        </Provider>
      </React.StrictMode>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(app);
    // React 18 warns of layout effects in this, though only in a page.
    takeWarnings();
    expect([container.lastChild.textContent, client.getData('/total')]).toEqual([
      '0 false',
      undefined,
    ]);
    render(app, { container, hydrate: true });
    await settle();
    expect([container.textContent, calls]).toEqual(['0 false0 false', []]);
  },
);

test('new content is a new reply, and the same content again is none', async () => {
  const { calls, client, read } = cacheWorld();
  const reader = await read('/rows', undefined, { serverData: [{ id: 1 }] });
  const [first] = reader.result.current.data;
  reader.rerender({ url: '/rows', serverData: [{ id: 1 }, { id: 2 }] });
  expect(reader.result.current.data).toEqual([{ id: 1 }, { id: 2 }]);
  expect(reader.result.current.data[0]).toBe(first);
  await settle(() => client.setData('/rows', []));
  reader.rerender({ url: '/rows', serverData: [{ id: 1 }, { id: 2 }] });
  expect([reader.result.current.data, calls]).toEqual([[], []]);
});

test('it is for its own key, and for a new one only if it changes too', async () => {
  const { calls, read } = cacheWorld();
  const reader = await read('/a', undefined, { serverData: 'A' });
  reader.rerender({ url: '/b' });
  reader.rerender({ url: '/c', serverData: 'C' });
  expect([states(reader), calls.map(({ path }) => path)]).toEqual([['A', 'loading', 'C'], ['/b']]);
});

test('it goes stale like a reply', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const { calls, read } = cacheWorld();
  await read('/a', undefined, { serverData: 1 });
  vi.advanceTimersByTime(2000);
  await settle(() => dispatchEvent(new Event('focus')));
  expect(calls).toMatchObject([{ cache: 'no-cache' }]);
});

test("it is data as received, which each reader's schema checks", async () => {
  const { read } = cacheWorld();
  const own = await read('/a', undefined, {
    serverData: '7',
    schema: z.string().transform(Number),
  });
  const [plain, strict] = [await read('/a'), await read('/a', undefined, { schema: z.number() })];
  expect([own.renders[0].data, plain.result.current.data]).toEqual([7, '7']);
  expect(strict.result.current.error.kind).toBe('validation');
});

describe('where the cache may know of something later, it shows and is fetched once', () => {
  test.each([
    ['other data', ({ client }) => client.setData('/a', 'cached')],
    [
      'the same data, invalidated',
      ({ client }) => [client.setData('/a', 'server'), client.invalidate('/a')],
    ],
    ['no data, but an invalidation', ({ client }) => client.invalidate('/a')],
  ])('a reader mounts, and the cache has %s', async (_, prepare) => {
    const world = cacheWorld();
    await settle(() => prepare(world));
    const reader = await world.read('/a', undefined, { serverData: 'server' });
    await world.calls[0].reply('latest');
    expect(states(reader).map((state) => state.replace('…', ''))).toEqual([
      'server',
      'server',
      'latest',
    ]);
    expect(world.calls).toHaveLength(1);
  });

  test('it changes after a write', async () => {
    const { calls, read, write } = cacheWorld();
    const { result, rerender } = await read('/a', undefined, { serverData: 1 });
    await (await write({ optimistic: (_, set) => set('/a', 3) })).reply({});
    rerender({ url: '/a', serverData: 2 });
    expect(result.current).toMatchObject({ data: 2, refreshing: true });
    await calls[0].reply(3);
    expect(result.current).toMatchObject({ data: 3, refreshing: false });
  });

  test('but not where the cache has the same', async () => {
    const { calls, client, read } = cacheWorld();
    client.setData('/a', { total: 1 });
    await read('/a', undefined, { serverData: { total: 1 } });
    expect(calls).toEqual([]);
  });
});

test('during an optimistic write it waits, like a reply', async () => {
  const { read, write } = cacheWorld();
  const { result, rerender } = await read('/a', undefined, { serverData: 1 });
  const request = await write({ optimistic: (_, set) => set('/a', (count) => count + 1) });
  rerender({ url: '/a', serverData: 10 });
  expect(result.current.data).toBe(2);
  await request.reply({}, 409);
  expect(result.current.data).toBe(10);
});

test("none shows after clear(), though the next user's does", async () => {
  const { client, read } = cacheWorld();
  const { result, rerender } = await read('/me', undefined, { serverData: 'Ada' });
  await settle(client.clear);
  rerender({ url: '/me' });
  expect([result.current.status, client.getData('/me')]).toEqual(['loading', undefined]);
  rerender({ url: '/me', serverData: 'Bob' });
  expect(result.current.data).toBe('Bob');
});

test.runIf(React.Activity)('nor that of a reader which was hidden until then', async () => {
  const { client, wrapper } = cacheWorld();
  const Me = () => useApi('/me', { serverData: 'Ada' }).data;
  const app = (mode) => (
    <React.Activity mode={mode}>
      <Me />
    </React.Activity>
  );
  const { container, rerender } = render(app('hidden'), { wrapper });
  await settle();
  await settle(client.clear);
  await settle(() => rerender(app('visible')));
  expect([container.textContent, client.getData('/me')]).toEqual(['', undefined]);
});

test("a list goes on from the server's pages, also from a child's first effect", async () => {
  const { calls, mount, paths } = pagedList();
  const serverData = [page([1], 'a'), page([2], 'b')];
  const feed = mount(() => {
    const more = React.useRef();
    React.useEffect(() => void more.current(), []);
    const list = useApiPages('/feed', { next: byCursor, serverData });
    React.useLayoutEffect(() => void (more.current = list.loadMore));
    return list;
  });
  await settle();
  await calls[0].reply(page([3]));
  expect([rowsOf(feed), paths()]).toEqual([[1, 2, 3], ['/feed?cursor=b']]);
});
