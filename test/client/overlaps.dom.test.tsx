import { useApiMutation } from 'union-kit';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { cacheWorld, post } from '../support/cacheWorld';
import { watchConsole } from '../support/console';
import { deferred } from '../support/deferred';
import { settle } from '../support/manualServer';
import { page, pagedList, rowsOf } from '../support/pagedList';

const takeWarnings = watchConsole();
afterEach(() => void vi.useRealTimers());

const all = { all: true };
const append = (row) => (rows) => [...rows, row];
const updating = (updater, options?) => ({
  optimistic: (_, set) => set('/rows', updater, options),
});
const storeReply = async (input, api) => api.setData('/rows', await post(input, api));

describe('what overlaps a write is followed by one read', () => {
  test('a like, and a rename whose reply has it already', async () => {
    const { calls, read, write } = cacheWorld();
    const { result } = await read('/rows', { title: 'old', likes: 0 });
    const like = await write(updating((row) => ({ ...row, likes: row.likes + 1 })));
    const rename = await write({}, storeReply);
    await rename.reply({ title: 'new', likes: 1 });
    expect(result.current.data.likes).toBe(1);
    await like.reply({});
    await calls[0].reply({ title: 'new', likes: 1 });
    expect([result.current.data, calls.length]).toEqual([{ title: 'new', likes: 1 }, 1]);
  });

  test('a draft, and the saved row that its write adds', async () => {
    const { calls, read, write } = cacheWorld();
    const { result } = await read('/rows', []);
    const add = await write(updating(append('draft')), async (input, api) =>
      api.setData('/rows', append(await post(input, api))),
    );
    await add.reply('saved');
    await calls[0].reply(['saved']);
    expect(result.current.data).toEqual(['saved']);
  });

  test.each([
    ['an updater', ({ client }) => settle(() => client.setData('/rows', append('mine')))],
    [
      'an updater for all',
      ({ client }) => settle(() => client.setData('/rows', append('mine'), all)),
    ],
    ['an optimistic write', async ({ write }) => (await write(updating(append('mine')))).reply({})],
  ])('a refresh, and %s', async (_, change) => {
    const world = cacheWorld();
    const { result } = await world.read('/rows', []);
    await settle(() => void result.current.refetch());
    await change(world);
    await world.calls[0].reply(['theirs']);
    expect(result.current.data).toEqual(['mine']);
    await world.calls[1].reply(['theirs', 'mine']);
    expect(result.current).toMatchObject({ data: ['theirs', 'mine'], refreshing: false });
  });

  test("a filter's first read, and a write's updater for all", async () => {
    const { calls, read, write } = cacheWorld();
    const { renders } = await read('/rows?open');
    await write({}, (_, api) => api.setData('/rows', append('mine'), all)).then((again) =>
      calls.push(again),
    );
    await calls[0].reply([]);
    await calls[1].reply(['mine']);
    expect(renders.flatMap(({ data }) => (data ? [data] : []))).toEqual([['mine']]);
  });

  test("a whole value that was made from another write's update, which is then refused", async () => {
    const { calls, client, read, write } = cacheWorld();
    const { result } = await read('/rows', []);
    const first = await write(updating(append('a')));
    const second = await write(updating([...client.getData('/rows'), 'b']));
    await first.reply({}, 409);
    await second.reply({});
    await calls[0].reply(['b']);
    expect(result.current.data).toEqual(['b']);
  });
});

test('a write that nothing overlaps needs no read, nor does the next', async () => {
  const { calls, read, write } = cacheWorld();
  const { result } = await read('/rows', []);
  await (await write(updating(append('a')))).reply({});
  await (await write(updating(append('draft')), storeReply)).reply(['a', 'b']);
  await (
    await write({}, async (input, api) => api.setData('/rows', append(await post(input, api))))
  ).reply('c');
  expect([result.current.data, calls]).toEqual([['a', 'b', 'c'], []]);
});

test("an updater leaves a failed refresh's error, since the rest is no newer for it", async () => {
  const { calls, client, read } = cacheWorld();
  const { result } = await read('/rows', []);
  await settle(() => void client.invalidate());
  await calls[0].reply({}, 500);
  await settle(() => client.setData('/rows', append('mine')));
  expect(result.current).toMatchObject({ data: ['mine'], refreshError: { status: 500 } });
});

test('a refresh of five pages ends though an edit follows every third reply, and is made sure of later', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { calls, client, readWith } = pagedList();
  const pageAt = (index, mark) => page([`${mark}${index}`], index < 4 ? `${index + 1}` : null);
  const feed = await readWith([0, 1, 2, 3, 4].map((index) => pageAt(index, 'old')));
  async function answerAll(mark, afterEach = () => {}) {
    for (let count = 1; calls.length && count < 50; count++) {
      const call = calls.shift();
      await call.reply(pageAt(Number(call.path.split('=')[1] ?? 0), mark));
      await afterEach(count);
    }
  }
  await settle(() => void feed.result.current.refetch());
  const edit = () => client.setData('/feed', (old) => ({ ...old, seen: true }), all);
  await answerAll('new', (count) => count % 3 === 0 && settle(edit));
  expect([calls, feed.result.current.refreshing]).toEqual([[], false]);
  expect(feed.result.current.data[0]).toMatchObject({ rows: ['new0'], seen: true });

  await settle(() => vi.advanceTimersByTime(1000));
  await answerAll('sure');
  expect(rowsOf(feed)).toEqual(['sure0', 'sure1', 'sure2', 'sure3', 'sure4']);
});

test('a read that an edit overtakes during that pause is made sure of too', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const { calls, client, read } = cacheWorld();
  const { result } = await read('/rows', 0);
  const like = () => settle(() => client.setData('/rows', (count) => count + 1));
  await settle(() => void result.current.refetch());
  for (const count of [3, 1]) {
    for (let made = 0; made < count; made++) await like();
    await calls.at(-1).reply(0);
  }
  await settle(() => void result.current.refetch());
  await like();
  await settle(() => vi.advanceTimersByTime(1000));
  // This has the last like already, and gets it again.
  await calls.at(-1).reply(5);
  await settle(() => vi.advanceTimersByTime(1000));
  await calls.at(-1).reply(5);
  expect(result.current).toMatchObject({ data: 5, refreshing: false });
});

describe('the rows that keepPreviousData shows', () => {
  const like = (count) => count + 1;
  async function filtering() {
    const world = cacheWorld({ keepPreviousData: true });
    const { result, rerender } = await world.read('/rows?old', 0);
    return {
      ...world,
      result,
      toFilter: (query) => settle(() => rerender({ url: `/rows?${query}` })),
    };
  }

  test.each([
    ['all views', (_, set) => set('/rows', like, all)],
    ['the former key', (_, set) => set('/rows?old', like)],
    ['the new key', (_, set) => set('/rows?new', like)],
    [
      'each key in turn',
      (_, set) => ['new', 'old'].forEach((query) => set(`/rows?${query}`, like)),
    ],
  ])('show an update of %s once, and lose it with its write', async (_, optimistic) => {
    const { result, toFilter, write } = await filtering();
    await toFilter('new');
    const request = await write({ optimistic });
    expect(result.current.data).toBe(1);
    await request.reply({}, 409);
    expect(result.current.data).toBe(0);
  });

  test('lose an earlier update that fails, several keys later', async () => {
    const { result, toFilter, write } = await filtering();
    const request = await write(updating(like, all));
    await toFilter('new');
    await toFilter('newer');
    expect(result.current.data).toBe(1);
    await request.reply({}, 409);
    expect(result.current).toMatchObject({ data: 0, refreshing: true });
  });

  test("keep an update of the new key out of the former key's cache", async () => {
    const { client, toFilter, write } = await filtering();
    await toFilter('new');
    await (await write({ optimistic: (_, set) => set('/rows?new', like) })).reply({});
    expect(client.getData('/rows?old')).toBe(0);
  });
});

describe('an awaited invalidation', () => {
  const thenInvalidate = (send) => async (input, api) => {
    await send(input, api);
    await api.invalidate('/rows');
  };

  test.each([
    ['a request', (other) => other.reply({}), undefined],
    ['an SDK', (_, sdk) => settle(sdk.resolve), (sdk) => () => sdk.promise],
  ])(
    "ends when its reply shows, after another's optimistic write through %s",
    async (_, end, sendWith) => {
      const { calls, read, write } = cacheWorld();
      const { result } = await read('/rows', []);
      const sdk = deferred();
      const other = await write(updating(append('other')), sendWith?.(sdk));
      const pick = await write({}, thenInvalidate(post));
      await pick.reply({});
      await calls[0].reply(['pick']);
      await end(other, sdk);
      expect(pick.result.current.status).toBe('loading');
      await calls[1].reply(['pick', 'other']);
      expect([pick.result.current.status, result.current.data]).toEqual([
        'success',
        ['pick', 'other'],
      ]);
    },
  );

  test.each([
    ['their own api', () => thenInvalidate(post)],
    [
      'the client',
      (client) => (input, api) => post(input, api).then(() => client.invalidate('/rows')),
    ],
  ])(
    'through %s, in two optimistic writes, waits neither for the other nor for itself',
    async (_, sendWith) => {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      const { calls, client, read, write } = cacheWorld();
      const { result } = await read('/rows', []);
      const writes = [];
      for (const row of 'ab') writes.push(await write(updating(append(row)), sendWith(client)));
      for (const each of writes) {
        await each.reply({});
        await calls.shift().reply(['A']);
      }
      while (calls.length) await calls.shift().reply(['A', 'B']);
      expect(writes.map((each) => each.result.current.status)).toEqual(['success', 'success']);
      expect(result.current.data).toEqual(['A', 'B']);
    },
  );

  test('of the client waits too, also for writes that end in one turn', async () => {
    const { calls, client, read, write } = cacheWorld();
    await read('/rows', []);
    const writes = [await write(updating(append('a'))), await write(updating(append('b')))];
    const shown = vi.fn(() => client.getData('/rows'));
    await settle(() => void client.invalidate('/rows').then(shown));
    await settle(() => writes.forEach(({ answer }) => answer({})));
    await calls.at(-1).reply(['pick', 'a', 'b']);
    expect(shown).toHaveLastReturnedWith(['pick', 'a', 'b']);
  });

  test('gives up on a write that may be waiting for it', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const { calls, mount, read, write } = cacheWorld();
    await read('/rows', []);
    const inner = mount(() => useApiMutation(thenInvalidate(post)));
    const outer = await write(updating(append('a')), () => inner.result.current.mutate());
    await outer.reply({});
    await calls[0].reply(['a']);
    await settle(() => vi.advanceTimersByTime(10_000));
    expect(outer.result.current.status).toBe('success');
  });
});

describe('an updater', () => {
  test('runs again only when the data below it has changed', async () => {
    const { read, write } = cacheWorld();
    const { result } = await read('/rows', []);
    let lastId = 0;
    const writes = [];
    while (writes.length < 3) writes.push(await write(updating((rows) => [...rows, ++lastId])));
    await writes[2].reply({}, 409);
    await writes[1].reply({});
    await writes[0].reply({});
    expect([result.current.data, lastId]).toEqual([[1, 2], 3]);
  });

  test.each([
    ['store nothing', {}, post],
    ['invalidate', { invalidates: ['/rows'] }, post],
    ['store their reply', {}, storeReply],
    [
      'store an updater',
      {},
      (input, api) => post(input, api).then(() => api.setData('/rows', (n) => n + 1)),
    ],
  ])(
    'runs in proportion to 300 overlapping writes that %s, and few reads follow',
    async (_, options, send) => {
      const { calls, mount, read, reads } = cacheWorld();
      const { result } = await read('/rows', 0);
      const updater = vi.fn((count) => count + 1);
      const writer = mount(() => useApiMutation(send, { ...updating(updater), ...options }));
      await settle(() => Array.from({ length: 300 }, () => writer.result.current.mutate()));
      for (const call of [...calls]) await call.reply(300);
      expect(updater.mock.calls.length).toBeLessThanOrEqual(301);
      expect(reads().length).toBeLessThanOrEqual(2);
      await reads().at(-1).reply(300);
      expect(result.current).toMatchObject({ data: 300, refreshing: false });
    },
  );

  test.each([
    ['pushes a row', (data) => (data.rows.push(1), data)],
    [
      'edits a row in a copy of the list',
      (data) => ({ rows: data.rows.map((row) => Object.assign(row, { done: true })) }),
    ],
  ])('that %s is warned of', async (_, updater) => {
    const { read, write } = cacheWorld();
    await read('/rows', { rows: [{ done: false }] });
    await write(updating(updater));
    expect(takeWarnings()).toEqual([expect.stringMatching(/in place.*Return a copy/)]);
  });
});

test('a string where a key array was meant is warned of, with the remedy', async () => {
  const { client, write } = cacheWorld();
  for (const name of ['todos', 'users']) client.setData([name, 1], []);
  await (await write({ invalidates: ['todos', '/other'] })).reply({});
  await client.invalidate('users');
  expect(takeWarnings()).toEqual([
    expect.stringContaining('invalidates: [["todos"]]'),
    expect.stringContaining('misses the key ["users"]'),
  ]);
});

test.each([
  ['invalidates', { invalidates: ['/rows'] }],
  ['updates every view', updating(append('a'), all)],
])(
  'an hour of searches and of a write that %s leaves only what gcTime allows',
  async (_, options) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    const { calls, client, read, write } = cacheWorld();
    const { rerender } = await read('/rows?start', []);
    const urls = Array.from({ length: 60 }, (_, minute) => `/rows?q=${minute}`);
    for (const url of urls) {
      await settle(() => rerender({ url }));
      await calls.pop().reply([]);
      await (await write(options)).reply({});
      await calls.pop()?.reply([]);
      await settle(() => vi.advanceTimersByTime(60_000));
    }
    expect(urls.filter((url) => client.getData(url))).toEqual(urls.slice(-5));
  },
);
