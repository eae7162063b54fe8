import { act, renderHook, waitFor } from '@testing-library/react';
import { ApiProvider, createApiClient, defaultApiClient, useApi, useApiMutation } from 'union-kit';
import { describe, expect, test } from 'vitest';
import { serve } from '../../support/httpServer';

const patiently = { timeout: 5000 };
const forAMinute = { 'cache-control': 'private, max-age=60', etag: '"1"' };
// With no lifetime, a browser makes one up from the age of the data.
const byAge = { 'cache-control': '', 'last-modified': 'Mon, 01 Jan 2001 00:00:00 GMT' };

/** A URL whose `old` is in the browser's HTTP cache, though the server has `new` by now. */
async function cachedUrl(headers = forAMinute, ...later) {
  const server = await serve({ headers, json: 'old' }, ...later, { headers, json: 'new' });
  const read = async () => (await fetch(server.url)).json();
  // The control: with the HTTP cache off, every test here would pass whatever the kit does.
  expect([await read(), await read()]).toEqual(['old', 'old']);
  return server;
}

function mount(client, useHook, initialProps?) {
  const wrapper = ({ children }) => <ApiProvider client={client}>{children}</ApiProvider>;
  const hook = renderHook(useHook, { wrapper, initialProps });
  const shows = (data) =>
    waitFor(
      () => expect(hook.result.current).toMatchObject({ data, refreshing: false }),
      patiently,
    );
  return { ...hook, shows };
}

const readers = {
  'a URL': (url) => [url, {}],
  "load's api": (url) => [['key'], { load: ({ api }) => api.request(url) }],
};

describe.each(Object.entries(readers))('through %s', (_, argumentsFor) => {
  test.each([
    ['refetch', ({ result }) => result.current.refetch()],
    ['invalidate', ({ client, target }) => client.invalidate(target)],
    ['focus', () => window.dispatchEvent(new Event('focus'))],
    ['a reconnect', () => window.dispatchEvent(new Event('online'))],
    ['a poll', ({ rerender }) => rerender({ refetchInterval: 20 })],
    ['a new reader', ({ client, target, options }) => mount(client, () => useApi(target, options))],
    ['prefetch', ({ client, target, options }) => client.prefetch(target, options)],
  ])('a first read uses the HTTP cache, and %s reaches the server', async (_, askAgain) => {
    const [target, options] = argumentsFor((await cachedUrl()).url);
    const client = createApiClient({ staleTime: 0 });
    const reader = mount(client, (more) => useApi(target, { ...options, ...more }));
    await reader.shows('old');
    await act(async () => void askAgain({ ...reader, client, target, options }));
    await waitFor(() => expect(reader.result.current.data).toBe('new'), patiently);
  });

  test.each([
    ['invalidate', (client, target) => client.invalidate(target)],
    ['invalidating everything', (client) => client.invalidate()],
    ['clear', (client) => client.clear()],
  ])('a key with no entry is read from the server after %s', async (_, change) => {
    const [target, options] = argumentsFor((await cachedUrl()).url);
    const client = createApiClient();
    await change(client, target);
    await mount(client, () => useApi(target, options)).shows('new');
  });

  test('a key whose entry was set, and then collected, is read from the server', async () => {
    const [target, options] = argumentsFor((await cachedUrl()).url);
    const client = createApiClient({ gcTime: 0 });
    client.setData(target, 'new');
    await expect.poll(() => client.getData(target)).toBeUndefined();
    await client.prefetch(target, { ...options, gcTime: 1000 });
    expect(client.getData(target)).toBe('new');
  });

  test("after clear(), no 304 brings back the former user's data, and later ones are welcome", async () => {
    const same = { headers: forAMinute, unchanged: true, json: 'new' };
    const server = await cachedUrl(forAMinute, same, same);
    const [target, options] = argumentsFor(server.url);
    const client = createApiClient();
    const { result, shows } = mount(client, () => useApi(target, options));
    await shows('old');
    act(client.clear);
    await shows('new');
    await act(result.current.refetch);
    const tags = (await server.requests()).map(({ headers }) => headers['if-none-match']);
    expect(tags).toEqual([undefined, undefined, '"1"']);
    await shows('new');
  });
});

test.each([forAMinute, byAge])('a saved change does not revert under %j', async (headers) => {
  const { url } = await cachedUrl(headers, { status: 204 });
  const { result, shows } = mount(createApiClient(), () => ({
    ...useApi(url),
    save: useApiMutation((_, api) => api.request(`${url}/1`, { method: 'PATCH' }), {
      optimistic: (_, set) => set(url, 'guess'),
      invalidates: [url],
    }),
  }));
  await shows('old');
  await act(() => result.current.save.mutate());
  await shows('new');
});

test("a write's invalidation holds for a key that is first read later, and for no other", async () => {
  const [covered, other] = [await cachedUrl(), await cachedUrl()];
  const client = createApiClient();
  const save = mount(client, () => useApiMutation(() => 1, { invalidates: [covered.url] }));
  await act(() => save.result.current.mutate());
  await mount(client, () => useApi(covered.url)).shows('new');
  await mount(client, () => useApi(other.url)).shows('old');
});

test('a write that is redirected to its result does not get the cached one', async () => {
  const { url } = await serve({ status: 303, headers: { location: (await cachedUrl()).url } });
  expect(await (await fetch(url, { method: 'POST' })).json()).toBe('old');
  expect(await createApiClient().request(url, { method: 'POST' })).toBe('new');
});

test('an invalidation is not forgotten after hundreds of others', async () => {
  const { url } = await cachedUrl();
  const client = createApiClient();
  for (let id = 0; id < 300; id++) await client.invalidate(id === 150 ? url : `/rows/${id}`);
  expect(await client.request(url)).toBe('new');
});

test('after clear(), a read that failed does not count, and a plain request does not see the former user', async () => {
  const { url } = await cachedUrl(forAMinute, { then: 'drop' });
  const client = createApiClient({ retry: 0 });
  client.clear();
  await expect(client.request(url)).rejects.toMatchObject({ kind: 'network' });
  expect(await client.request(url)).toBe('new');
});

test('the default client does all this too', async () => {
  const { url } = await cachedUrl();
  defaultApiClient.clear();
  const { result } = renderHook(() => useApi(url));
  await waitFor(() => expect(result.current.data).toBe('new'), patiently);
});

test("a key with another user's headers does not get the former user's reply", async () => {
  const { url } = await cachedUrl(forAMinute, {
    headers: forAMinute,
    unchanged: true,
    json: 'new',
  });
  const useMe = (authorization) => useApi(url, { headers: { authorization } });
  const { rerender, shows } = mount(createApiClient(), useMe, 'ada');
  await shows('old');
  rerender('bob');
  await shows('new');
});

test("a server's initialData is not replaced by what the browser has kept", async () => {
  const { url } = await cachedUrl();
  await mount(createApiClient(), () => useApi(url, { initialData: 'rendered' })).shows('new');
});

test('a retry is not answered by a cached failure', async () => {
  const { url } = await serve({ status: 503, headers: forAMinute }, { json: 'up' });
  expect([(await fetch(url)).status, (await fetch(url)).status]).toEqual([503, 503]);
  expect(await createApiClient().request(url)).toBe('up');
});

describe('the cache option', () => {
  test("keeps a first read from the HTTP cache, for a call or as a client's default", async () => {
    const { url } = await cachedUrl();
    await mount(createApiClient(), () => useApi(url, { cache: 'no-store' })).shows('new');
    expect(await createApiClient({ cache: 'no-store' }).request(url)).toBe('new');
    expect(await createApiClient({ cache: 'no-store' }).request(url, { cache: 'default' })).toBe(
      'old',
    );
  });

  test.each([
    ['refetch', ({ result }) => result.current.refetch()],
    ['invalidate', ({ client }) => client.invalidate()],
    ['clear', ({ client }) => client.clear()],
  ])("wins over the kit's choice for %s", async (_, askAgain) => {
    const { url, requests } = await cachedUrl();
    const client = createApiClient();
    const reader = mount(client, () => useApi(url, { cache: 'force-cache' }));
    await reader.shows('old');
    await act(async () => askAgain({ ...reader, client }));
    await reader.shows('old');
    expect(await requests()).toHaveLength(1);
  });
});

describe('with a token to another origin', () => {
  const headers = { authorization: 'Bearer token' };

  test('four writes take one preflight', async () => {
    const { url, preflights } = await serve({ json: 1 });
    const client = createApiClient({ baseUrl: url, headers });
    for (let count = 0; count < 4; count++) {
      await client.request('/rows', { method: 'PATCH', json: count });
      await client.invalidate();
    }
    expect(await preflights()).toBe(1);
  });

  test('so do the refetches of a reply that is never stored', async () => {
    const { url, preflights, requests } = await serve({ json: 1 });
    const { result } = renderHook(() => useApi(url, { headers }));
    await waitFor(() => expect(result.current.data).toBe(1), patiently);
    for (let count = 0; count < 3; count++) await act(result.current.refetch);
    expect([(await requests()).length, await preflights()]).toEqual([4, 1]);
  });

  test('a URL that turns cacheable is asked for again all the same', async () => {
    const { url } = await serve(
      { json: 0 },
      ...[1, 2].map((json) => ({ headers: forAMinute, json })),
    );
    const { result, shows } = mount(createApiClient(), () => useApi(url, { headers }));
    for (const count of [0, 1]) {
      await shows(count);
      await act(result.current.refetch);
    }
    await shows(2);
  });

  test('each write that is redirected gets the new result', async () => {
    const result = await serve(...[1, 2].map((json) => ({ headers: forAMinute, json })));
    const { url } = await serve({ status: 303, headers: { location: result.url } });
    const write = () => createApiClient().request(url, { method: 'POST', headers });
    expect([await write(), await write()]).toEqual([1, 2]);
  });
});

test("'only-if-cached' gives what the browser has kept of the page's origin", async () => {
  const url = `/package.json?${crypto.randomUUID()}`;
  const ask = () =>
    createApiClient().request(url, {
      cache: 'only-if-cached',
      retry: 0,
      parse: (reply) => reply.text(),
    });
  await expect(ask()).rejects.toMatchObject({ kind: 'network' });
  const text = await (await fetch(url)).text();
  expect(await ask()).toBe(text);
});
