import { createApiClient } from 'union-kit/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

beforeEach(() => void vi.useFakeTimers({ now: Date.UTC(2030, 0, 1) }));
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** The waits between the attempts of a request that always gets the same reply. */
async function waits(reply, options = {}, clientOptions = {}) {
  const times = [];
  const fetch = async () => {
    times.push(Date.now());
    if (!reply) throw new TypeError('fetch failed');
    return new Response(null, reply);
  };
  const client = createApiClient({ ...clientOptions, fetch });
  const failed = expect(client.request('http://shop.test/', options)).rejects.toThrow();
  await vi.runAllTimersAsync();
  await failed;
  return times.slice(1).map((time, index) => time - times[index]);
}

test.each([408, 429, 500, 502, 503, 504, 'no reply'])('%s is tried twice more', async (status) => {
  expect(await waits(typeof status === 'number' && { status })).toHaveLength(2);
});

test.each([200, 400, 401, 404, 422, 501])('an empty %i is not retried', async (status) => {
  expect(await waits({ status })).toEqual([]);
});

test('waits up to 200 ms, doubling, and never over a minute', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(1);
  const all = await waits({ status: 500 }, { retry: 11 });
  expect([...all.slice(0, 3), all.at(-1)]).toEqual([200, 400, 800, 60_000]);
});

test.each(['POST', 'put', 'PATCH', 'DELETE'])(
  '%s is repeated only if the call asks',
  async (method) => {
    expect(await waits(null, { method })).toEqual([]);
    expect(await waits({ status: 503 }, { method }, { retry: 3 })).toEqual([]);
    expect(await waits({ status: 503 }, { method, retry: 1 })).toHaveLength(1);
  },
);

test("a client's retry is the default for reads, also where the call's is undefined", async () => {
  expect(await waits(null, { method: 'head', retry: undefined }, { retry: 3 })).toHaveLength(3);
});

test.each([
  ['1', [1000]],
  ['60', [60_000]],
  ['61', []],
  ['1.5', [1500]],
  ['120.0', []],
  ['Tue, 01 Jan 2030 00:00:05 GMT', [5000]],
  ['Tuesday, 01-Jan-30 00:00:05 GMT', [5000]],
  ['Tue Jan  1 00:00:05 2030', [5000]],
  ['Tue, 01 Jan 2030 01:00:00 GMT', []],
  ...['0', '-1', 'soon', 'Mon, 31 Dec 2029 00:00:00 GMT'].map((value) => [value, [200]]),
])('Retry-After: %s waits %j', async (value, expected) => {
  vi.stubEnv('TZ', 'America/New_York');
  vi.spyOn(Math, 'random').mockReturnValue(1);
  const reply = { status: 429, headers: { 'retry-after': value } };
  expect(await waits(reply, { retry: 1 })).toEqual(expected);
});

test('an abort during the wait ends the request, and leaves no timer', async () => {
  const fetch = vi.fn(async () => new Response(null, { status: 503 }));
  const controller = new AbortController();
  const request = createApiClient({ fetch }).request('http://shop.test/', {
    signal: controller.signal,
  });
  await vi.advanceTimersByTimeAsync(50);
  controller.abort('left');
  await expect(request).rejects.toBe('left');
  expect(fetch).toHaveBeenCalledOnce();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['fetch', { fetch: () => new Promise(() => {}) }],
  ['headers function', { headers: () => new Promise(() => {}) }],
])('a %s that never answers times out after 30 s, and is not retried', async (_, options) => {
  const client = createApiClient({ baseUrl: 'http://shop.test', ...options });
  const start = Date.now();
  const failed = expect(client.request('/')).rejects.toMatchObject({ kind: 'timeout' });
  await vi.runAllTimersAsync();
  await failed;
  expect(Date.now() - start).toBe(30_000);
});
