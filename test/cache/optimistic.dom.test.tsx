import { act } from '@testing-library/react';
import { useApi, useApiMutation } from 'union-kit';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { manualServer, settle } from '../support/manualServer';

const post = (input, api) => api.request('/key', { method: 'POST', json: input });

/** A reader of `/key`, whose first read is `calls[0]`, and a write to it. */
function screen(readOptions, write, writeOptions) {
  const server = manualServer();
  const { result, renders } = server.mount(() => ({
    ...useApi('/key', readOptions),
    save: useApiMutation(write, writeOptions),
  }));
  return {
    ...server,
    result,
    save: (input) => settle(() => void result.current.save.mutate(input)),
    /** All that has been shown, without repeats. */
    history: () => renders.map(({ data }) => data).filter((data, at, all) => data !== all[at - 1]),
  };
}

describe('a write that stores a whole value', () => {
  const store = async (name, api) => api.setData('/key', await post(name, api));
  const optimistic = (name, set) => set('/key', (all) => [...all, name]);

  async function list(write = store, options = { optimistic }) {
    const view = screen({}, write, options);
    await view.calls.pop().reply(['a']);
    return { ...view, texts: () => view.history().map((names) => names.join('')) };
  }

  test('replaces its own layer, and asks for nothing more', async () => {
    const { save, calls, texts } = await list();
    await save('b');
    await calls[0].reply(['a', 'B']);
    expect(texts()).toEqual(['a', 'ab', 'aB']);
    expect(calls).toHaveLength(1);
  });

  test('keeps that value if it then fails', async () => {
    const { save, calls, texts } = await list((name, api) =>
      store(name, api).then(() => JSON.parse('{')),
    );
    await save('b');
    await calls[0].reply(['a', 'B']);
    expect(texts()).toEqual(['a', 'ab', 'aB']);
  });

  test("waits while another write's update is pending, and is followed by a read", async () => {
    const { save, calls, texts } = await list();
    await save('b');
    await save('c');
    await calls[0].reply(['a', 'B']);
    await calls[1].reply({}, 409);
    await calls[2].reply(['a', 'B']);
    expect(texts()).toEqual(['a', 'ab', 'abc', 'ab', 'aB']);
  });

  test("does not show another write's row twice, where the value has it already", async () => {
    const { save, calls, texts } = await list();
    await save('b');
    await save('c');
    await calls[1].reply(['a', 'B', 'C']);
    await calls[0].reply(['a', 'B']);
    await calls.at(-1).reply(['a', 'B', 'C']);
    expect(texts()).toEqual(['a', 'ab', 'abc', 'aBC']);
  });

  test('is followed by a read where something else has changed the key meanwhile', async () => {
    const { save, calls, client, result } = await list(store, {});
    await save('b');
    await settle(() => void client.invalidate('/key'));
    await calls[1].reply(['a', 'B', 'theirs']);
    await calls[0].reply(['a', 'B']);
    await calls[2].reply(['a', 'B', 'theirs']);
    expect(result.current.data).toEqual(['a', 'B', 'theirs']);
  });

  test('an updater goes below its layer instead', async () => {
    const { save, texts } = await list((_, api) => api.setData('/key', (all) => [...all, 'x']));
    await save('b');
    expect(texts().at(-1)).toBe('axb');
  });
});

describe('a layer over initialData', () => {
  const increment = { optimistic: (_, set) => set('/key', (count) => count + 1) };

  test('shows, and stays after its write until the first reply', async () => {
    const { save, calls, history, mount } = screen({ initialData: 5 }, post, increment);
    const other = mount(() => useApi('/key'));
    await save();
    await calls[1].reply({});
    expect(other.result.current.status).toBe('loading');
    await calls[0].reply(5);
    await calls[2].reply(7);
    expect(history()).toEqual([5, 6, 7]);
  });

  test.each([
    ['an updater', increment],
    ['a value', { optimistic: (_, set) => set('/key', 6) }],
  ])('goes back to it when the first read and then %s have failed', async (_, options) => {
    const { save, calls, history, result } = screen({ initialData: 5 }, post, options);
    await calls[0].drop();
    await save();
    await calls[1].reply({}, 409);
    expect(history()).toEqual([5, 6, 5]);
    expect(result.current).toMatchObject({ status: 'success', refreshError: { kind: 'network' } });
  });

  test('is left out, with no error, where initialData has not the shape that the schema takes', async () => {
    const schema = z.object({ count: z.number() }).transform(({ count }) => [count]);
    for (const change of [(old) => ({ count: old.count.toFixed() }), (old) => ({ ...old })]) {
      const optimistic = (_, set) => set('/key', change);
      const { save, result } = screen({ schema, initialData: [5] }, post, { optimistic });
      await save();
      expect(result.current).toMatchObject({
        data: [5],
        refreshError: undefined,
        save: { status: 'loading' },
      });
    }
  });

  test("setData's updater changes it too, and the first read cannot undo that", async () => {
    const { client, calls, history } = screen({ initialData: 5 }, post, {});
    act(() => client.setData('/key', (count) => count + 1));
    await calls[0].reply(5);
    await calls[1].reply(7);
    expect(history()).toEqual([5, 6, 7]);
  });
});

test('a layer whose write may have happened goes, and its key is read again though nothing covers it', async () => {
  const { save, calls, history } = screen({}, post, { optimistic: (_, set) => set('/key', 2) });
  await calls[0].reply(1);
  await save();
  await calls[1].drop();
  await calls[2].reply(2);
  expect(history()).toEqual([1, 2, 1, 2]);
});
