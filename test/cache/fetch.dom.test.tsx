import { useApi, useApiMutation } from 'union-kit';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { manualServer, settle } from '../support/manualServer';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => void vi.useRealTimers());

async function pass(ms) {
  for (let passed = 0; passed < ms; passed += 100) await settle(() => vi.advanceTimersByTime(100));
}

const askers = {
  invalidate: ({ client }) => client.invalidate(['n']),
  refetch: ({ result }) => result.current.refetch(),
  'a write': ({ result }) => result.current.save.mutate(),
};

describe.each(Object.entries(askers))('%s every 200 ms', (_, ask) => {
  /** A reader of a server that answers in 300 ms with what `answer` gave when it was asked. */
  function slowServer(answer) {
    const server = manualServer();
    const load = () => {
      const reply = answer();
      return new Promise((resolve) => setTimeout(() => resolve(reply), 300)).then((get) => get());
    };
    const reader = server.mount(() => ({
      ...useApi(['n'], { load }),
      save: useApiMutation(() => {}, { invalidates: [['n']] }),
    }));
    return { ...server, ...reader };
  }

  test('data keeps coming, in order, and ends as the server is', async () => {
    let version = 0;
    const world = slowServer(() => {
      const seen = version;
      return () => seen;
    });
    const ended = [];
    while (version < 20) {
      const asked = ++version;
      await settle(() => void ask(world).then(() => ended.push(asked)));
      await pass(200);
      expect(world.result.current.data ?? 0).toBeGreaterThan(version - 6);
      expect(ended.length).toBeGreaterThan(version - 6);
    }
    await pass(600);
    expect(world.result.current).toMatchObject({ data: 20, refreshing: false });
    const shown = world.renders.flatMap(({ data }) => data ?? []);
    expect(shown).toEqual(shown.toSorted((a, b) => a - b));
    expect(ended).toHaveLength(20);
  });

  test('a failure shows too', async () => {
    const world = slowServer(() => () => Promise.reject('Down'));
    for (let count = 0; count < 6; count++) {
      await settle(() => void ask(world));
      await pass(200);
    }
    expect(world.renders.map(({ message }) => message)).toContain('Down');
  });
});

test('optimistic writes every 200 ms do not keep the first data from coming', async () => {
  const load = () => new Promise((resolve) => setTimeout(() => resolve(1), 300));
  const optimistic = (_, set) => set(['n'], (count) => count + 1);
  const { result } = manualServer().mount(() => ({
    ...useApi(['n'], { load }),
    save: useApiMutation(() => {}, { optimistic }),
  }));
  for (let count = 0; count < 6; count++) {
    await settle(result.current.save.mutate);
    await pass(200);
  }
  expect(result.current.status).toBe('success');
});

describe('a read that is left to finish', () => {
  /** The third read of a key is under way, and so is the fourth. */
  async function busy() {
    const server = manualServer();
    const optimistic = (name, set) => set('/a', [name]);
    const reader = server.mount(() => ({
      ...useApi('/a'),
      save: useApiMutation(() => {}, { optimistic }),
    }));
    const ended = vi.fn();
    await settle(() => [1, 2].forEach(() => server.client.invalidate('/a')));
    await settle(() => void server.client.invalidate('/a').then(ended));
    expect(server.calls.map(({ signal }) => signal.aborted)).toEqual([true, true, false, false]);
    return { ...server, ...reader, ended };
  }

  test('does not end the wait of whoever asked after it began', async () => {
    const { calls, result, ended } = await busy();
    await calls[2].reply(['old']);
    expect(result.current).toMatchObject({ data: ['old'], refreshing: true });
    expect(ended).not.toHaveBeenCalled();
    await calls[3].reply(['new']);
    expect(ended).toHaveBeenCalledOnce();
  });

  test('holds up no later read, and is ignored after one', async () => {
    const { calls, result, ended } = await busy();
    await calls[3].reply(['new']);
    expect([calls[2].signal.aborted, ended.mock.calls.length]).toEqual([true, 1]);
    await calls[2].reply(['old']);
    expect(result.current).toMatchObject({ data: ['new'], refreshing: false });
  });

  test('is aborted when its reader leaves', async () => {
    const { calls, unmount } = await busy();
    await settle(unmount);
    await settle();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, true, true, true]);
  });

  test('leaves its key out of date if the reader goes before the next one ends', async () => {
    const { calls, unmount, mount } = await busy();
    await calls[2].reply(['old']);
    unmount();
    await settle();
    expect(mount(() => useApi('/a')).result.current.refreshing).toBe(true);
  });

  test.each([
    ['setData', ({ client }) => client.setData('/a', ['mine'])],
    ['an optimistic write', ({ result }) => result.current.save.mutate('mine')],
  ])('does not undo %s', async (_, write) => {
    const world = await busy();
    await settle(() => void write(world));
    await world.calls[2].reply(['old']);
    await world.calls[3].reply(['old']);
    expect(world.result.current.data).toEqual(['mine']);
    await world.calls[4].reply(['mine', 'theirs']);
    expect(world.result.current).toMatchObject({ data: ['mine', 'theirs'], refreshing: false });
    expect(world.ended).toHaveBeenCalledOnce();
  });
});
