import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { Activity, memo, useLayoutEffect } from 'react';
import { useApi, useApiMutation, useApiPages } from 'union-kit';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { settle } from '../support/manualServer';
import { FATES, modelServer } from '../support/modelServer';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => void vi.useRealTimers());

const GC_TIME = 1000;

// One list is read by its URL, and the other through a `load` that ignores its signal.
const targets = { '/a': '/a', '/b': ['b'], '/c': '/c' };
const readOptions = { '/a': {}, '/b': { load: ({ api }) => api.request('/b') }, '/c': {} };

// A third is seen whole, and in pages from either end. It is only ever changed for all its views.
const VIEWS = { '/a': ['whole'], '/b': ['whole'], '/c': ['whole', 'newest', 'oldest'] };
const all = { all: true };
const next = ({ after }) => after !== null && { after };
const copy = (list) => ({ ...list });
const rowsIn = (data) => [data ?? []].flat().flatMap(({ rows }) => rows);

const addToView =
  (id) =>
  (list, { target, pageIndex }) => {
    if (target.includes('newest')) return pageIndex ? list : { ...list, rows: [id, ...list.rows] };
    return list.after == null ? { ...list, rows: [...list.rows, id] } : list;
  };

/** The ways in which a write can get its row on screen. */
const styles = {
  covered: { covers: true },
  guessed: { guesses: true },
  guessedAndCovered: { guesses: true, covers: true },
  guessedAndStored: { guesses: true, stores: true },
  storedAndCovered: { stores: true, covers: true },
};

const oneOf = (...values) => fc.constantFrom(...values);
const slot = fc.nat(2);
const does = (weight, names, details = {}) => ({
  weight,
  arbitrary: fc.record({ does: oneOf(...names), ...details }),
});
const stepAmong = (path) =>
  fc.oneof(
    does(4, ['read'], { slot, path, which: fc.nat(2) }),
    does(4, ['loadMore'], { slot }),
    does(1, ['touch']),
    does(4, ['leave', 'refetch', 'hide', 'reveal'], { slot }),
    does(4, ['invalidate', 'changeElsewhere', 'changeElsewhere', 'prefetch'], { path }),
    does(1, ['clear', 'collect']),
    does(5, ['write'], {
      path,
      style: oneOf(...Object.keys(styles)),
      fate: oneOf('saved', 'saved', 'saved', ...Object.keys(FATES)),
    }),
    does(20, ['advance'], { which: fc.nat(5), readFails: oneOf(false, false, false, true) }),
  );

function world() {
  const server = modelServer({ staleTime: Infinity, gcTime: GC_TIME });
  const { client, mount, wrapper } = server;
  const slots = new Map();
  /** What each visible reader shows. A hidden one's layout effects are cleaned up. */
  const screen = new Map();
  /** All the rows that have been committed, however briefly. */
  const commits = [];
  let rowCount = 0;
  while (rowCount < 5) server.rowsOf('/c').push(rowCount++);

  const Reader = memo(function Reader({ slot, path, view }) {
    const whole = useApi(view === 'whole' && targets[path], readOptions[path]);
    const pages = useApiPages(view !== 'whole' && path, { params: { order: view }, next });
    const result = view === 'whole' ? whole : pages;
    useLayoutEffect(() => {
      screen.set(slot, { path, ...result });
      commits.push(rowsIn(result.data));
      return () => screen.delete(slot);
    });
    return null;
  });
  const { rerender } = render(null, { wrapper });

  function place(slot, change) {
    if (change && (change.path || slots.has(slot)))
      slots.set(slot, { ...slots.get(slot), ...change });
    else slots.delete(slot);
    rerender(
      [...slots].map(([slot, { path, view, mode }]) => (
        <Activity key={slot} mode={mode}>
          <Reader slot={slot} path={path} view={view} />
        </Activity>
      )),
    );
  }

  function write({ path, style, fate }) {
    const { guesses, covers, stores } = styles[style];
    const [id, target] = [rowCount++, targets[path]];
    const save = async (_, api) => {
      const list = await api.request(path, { method: 'POST', json: { id, fate } });
      if (stores && path === '/c') api.setData(target, copy, all);
      else if (stores) api.setData(target, list);
    };
    const optimistic = (_, set) => {
      if (guesses && path === '/c') set(target, addToView(id), all);
      else if (guesses) set(target, (list) => ({ ...list, rows: [...list.rows, id] }));
    };
    const writer = mount(() =>
      useApiMutation(save, { optimistic, invalidates: covers ? [target] : [] }),
    );
    return settle(() => void writer.result.current.mutate());
  }

  const actions = {
    read: ({ slot, path, which }) => place(slot, { path, view: VIEWS[path][which] ?? 'whole' }),
    loadMore: ({ slot }) => settle(() => void screen.get(slot)?.loadMore?.()),
    touch: () => settle(() => client.setData('/c', copy, all)),
    leave: ({ slot }) => place(slot, undefined),
    hide: ({ slot }) => place(slot, { mode: 'hidden' }),
    reveal: ({ slot }) => place(slot, { mode: 'visible' }),
    refetch: ({ slot }) => settle(() => void screen.get(slot)?.refetch()),
    invalidate: ({ path }) => settle(() => void client.invalidate(targets[path])),
    prefetch: ({ path }) => settle(() => void client.prefetch(targets[path], readOptions[path])),
    changeElsewhere({ path }) {
      server.rowsOf(path).push(rowCount++);
      return actions.invalidate({ path });
    },
    clear: () => settle(() => [server.changeUser(), client.clear()]),
    collect: () => settle(() => vi.advanceTimersByTime(GC_TIME)),
    advance: ({ which, readFails }) => server.advance(which, readFails),
    write,
  };
  return { server, screen, commits, actions };
}

test.each([
  ['plain lists', oneOf('/a', '/a', '/b')],
  ['a list in views and pages', oneOf('/c')],
])(
  "in any order of events on %s, no row shows twice, nor a former user's, and the screen ends as the server is",
  async (_, path) => {
    const steps = fc.array(stepAmong(path), { minLength: 30, maxLength: 70, size: 'max' });
    const property = fc.asyncProperty(steps, async (steps) => {
      const { server, screen, commits, actions } = world();
      async function perform({ does, ...details }) {
        await actions[does](details);
        await settle();
        for (const rows of commits.splice(0)) expect(rows).toEqual([...new Set(rows)]);
        for (const { path, data } of screen.values()) {
          for (const each of [data ?? []].flat())
            expect(each).toMatchObject({ user: server.user(), path });
        }
      }

      for (const each of steps) await perform(each);
      for (const slot of [0, 1, 2]) await perform({ does: 'reveal', slot });
      // What the cache holds for later readers has to be right too.
      for (const path in targets) {
        for (const which of VIEWS[path].keys())
          await perform({ does: 'read', slot: path + which, path, which });
      }
      await server.drain();
      for (const [slot, { error, refreshError }] of [...screen]) {
        if (error ?? refreshError) await perform({ does: 'refetch', slot });
      }
      await server.drain();
      for (const slot of [...screen.keys()]) {
        for (let pages = 0; screen.get(slot).hasMore && pages < 50; pages++) {
          await perform({ does: 'loadMore', slot });
          await server.drain();
        }
      }

      expect(screen.size).toBeGreaterThanOrEqual(5);
      for (const { path, data, refreshing, loadingMore } of screen.values()) {
        expect(loadingMore).toBeFalsy();
        // Guesses are in the order in which they were made, which need not be the server's.
        expect([data && rowsIn(data).toSorted(), refreshing]).toEqual([
          server.rowsOf(path).toSorted(),
          false,
        ]);
      }
    });
    await fc.assert(property.afterEach(cleanup), {
      seed: 13,
      numRuns: 100,
    });
  },
);
