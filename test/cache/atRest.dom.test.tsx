// The cache's promise, tried on random orders of events. To try more: MODEL_RUNS=3000 MODEL_SEED=1.
import { cleanup, render } from '@testing-library/react';
import fc from 'fast-check';
import { memo, useLayoutEffect } from 'react';
import { useApi, useApiMutation, useApiPages } from 'union-kit';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { settle } from '../support/manualServer';
import { FATES } from '../support/modelServer';
import { applyChange, shopServer } from '../support/shopServer';

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  // An updater for one URL warns where only others have data, which is no matter here.
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => void vi.useRealTimers());

const runs = {
  numRuns: Number(process.env.MODEL_RUNS ?? 60),
  seed: Number(process.env.MODEL_SEED ?? 7),
};

const WHOLE = '/rows';
const VIEWS = [WHOLE, '/rows?odd', '/rows?paged', '/rows?odd&paged'];
const next = ({ after }) => after && { after };

const updaterOf = (change) => (view, place) => {
  const takesNew = !view.after && (change.id % 2 === 1 || !place?.target.includes('odd'));
  return { ...view, rows: applyChange(view.rows, change, takesNew) };
};

const oneOf = (...values) => fc.constantFrom(...values);
const slot = fc.nat(2);
const change = { kind: oneOf('like', 'like', 'rename', 'add', 'remove'), row: fc.nat(4) };
const does = (weight, names, details = {}) => ({
  weight,
  arbitrary: fc.record({ does: oneOf(...names), ...details }),
});

const stepAmong = (urls) =>
  fc.oneof(
    does(4, ['read'], { slot, url: oneOf(...urls), polls: oneOf(false, false, true) }),
    does(urls.length > 1 ? 3 : 0, ['loadMore'], { slot }),
    does(3, ['leave', 'refetch', 'refetch', 'wait'], { slot }),
    does(2, ['rest']),
    does(2, ['renderOnServer'], { slot, url: oneOf(...urls) }),
    does(3, ['deliverRender'], { slot }),
    does(2, ['changeElsewhere'], {
      ...change,
      tells: oneOf('invalidate', 'updater', 'updater', 'value'),
    }),
    does(7, ['write'], {
      ...change,
      guesses: oneOf(false, 'updater', 'updater', 'value'),
      stores: oneOf(false, false, 'updater', 'value'),
      covers: oneOf(false, false, false, 'after', 'inside'),
      inOrder: oneOf(false, false, true),
      fate: oneOf('saved', 'saved', 'saved', ...Object.keys(FATES)),
    }),
    does(22, ['advance'], { which: fc.nat(5), readFails: oneOf(false, false, false, false, true) }),
  );

function Reader({ url, polls, serverData, onResult }) {
  const isPaged = url.includes('paged');
  const options = { keepPreviousData: true, refetchInterval: polls && 1000 };
  const whole = useApi(!isPaged && url, {
    ...options,
    serverData: isPaged ? undefined : serverData,
  });
  const pages = useApiPages(isPaged && url, {
    ...options,
    next,
    serverData: isPaged && serverData ? [serverData] : undefined,
  });
  useLayoutEffect(() => onResult(isPaged ? pages : whole));
  return null;
}

/** How an app that is written correctly tells the cache of a change, where it has one view or many. */
function createApp(server, hasViews) {
  const all = hasViews ? { all: true } : undefined;
  let lastId = 5;
  const toChange = ({ kind, row }) => ({
    kind,
    id: kind === 'add' ? ++lastId : lastId - row,
    title: `title ${server.calls.length}`,
  });

  function changeElsewhere({ tells, ...step }) {
    const made = toChange(step);
    server.change(made);
    if (tells === 'updater') server.client.setData(WHOLE, updaterOf(made), all);
    else if (tells === 'value' && !hasViews) server.client.setData(WHOLE, server.read(WHOLE));
    else void server.client.invalidate(WHOLE);
  }

  async function send({ made, fate, stores, covers }, api) {
    const reply = await api.request(WHOLE, { method: 'POST', json: { ...made, fate } });
    if (stores === 'updater') api.setData(WHOLE, updaterOf(made), all);
    if (stores === 'value') api.setData(WHOLE, reply);
    if (covers === 'inside') await api.invalidate(WHOLE);
  }

  function optimistic({ made, guesses, stores, covers }, set) {
    // Where the server's word follows, the update need not be right.
    const update = updaterOf(stores || covers ? { ...made, title: 'draft' } : made);
    const shown = server.client.getData(WHOLE);
    if (guesses === 'value' && shown && !hasViews) set(WHOLE, update(shown));
    else if (guesses) set(WHOLE, update, all);
  }

  const writer = server.mount((options) => useApiMutation(send, { optimistic, ...options }), {});
  const outcomes = [];
  function write(step) {
    const { guesses, stores, covers, fate, inOrder } = step;
    const reachesAll = stores === 'updater' || (stores && !hasViews) || covers;
    // With no update and no reply, or with a draft that nothing replaces, only `invalidates` can tell.
    const isTold = guesses ? reachesAll || !stores : reachesAll && fate === 'saved';
    writer.rerender({ inOrder, invalidates: covers === 'after' || !isTold ? [WHOLE] : [] });
    const index = outcomes.push('pending') - 1;
    return settle(
      () =>
        void writer.result.current
          .mutate({ ...step, made: toChange(step) })
          .then(() => (outcomes[index] = 'ended')),
    );
  }

  return { changeElsewhere: (step) => settle(() => changeElsewhere(step)), write, outcomes };
}

function createScreen(server) {
  const slots = new Map();
  const results = new Map();
  const renders = new Map();
  const Slot = memo(function Slot({ slot, ...props }) {
    return <Reader {...props} onResult={(result) => void results.set(slot, result)} />;
  });
  const { rerender } = render(null, { wrapper: server.wrapper });

  function place(slot, props) {
    if (props) slots.set(slot, props);
    else for (const map of [slots, results]) map.delete(slot);
    rerender([...slots].map(([slot, props]) => <Slot key={slot} slot={slot} {...props} />));
  }

  return {
    readers: () => [...slots].map(([slot, { url }]) => ({ slot, url, ...results.get(slot) })),
    read: ({ slot, url, polls }) => place(slot, { url, polls }),
    leave: ({ slot }) => place(slot),
    refetch: ({ slot }) => settle(() => void results.get(slot)?.refetch()),
    loadMore: ({ slot }) => settle(() => void results.get(slot)?.loadMore?.()),
    renderOnServer: ({ slot, url }) => renders.set(slot, { url, serverData: server.read(url) }),
    deliverRender({ slot }) {
      if (renders.has(slot)) place(slot, renders.get(slot));
      renders.delete(slot);
    },
  };
}

/** Checks that each reader shows an error, or what the server has as far as its pages reach. */
function expectAtRest(server, readers) {
  for (const { url, status, data, refreshing, loadingMore, error, refreshError } of readers) {
    expect([status === 'loading', !!refreshing, !!loadingMore]).toEqual([false, false, false]);
    if (error ?? refreshError) continue;
    const pages = [data].flat();
    const { rows } = server.read(url.replace('paged', ''));
    const end = pages.at(-1).after ?? Infinity;
    expect(
      pages.flatMap((page) => page.rows),
      url,
    ).toEqual(rows.filter(({ id }) => id <= end));
  }
}

test.each([
  ['one list', [WHOLE]],
  ['a list in filters and pages', VIEWS],
])(
  'once all is quiet and the network works, every reader of %s shows what the server has, or an error',
  async (_, urls) => {
    const steps = fc.array(stepAmong(urls), { minLength: 10, maxLength: 60, size: 'max' });
    const property = fc.asyncProperty(steps, async (steps) => {
      const server = shopServer({ staleTime: Infinity, gcTime: 1500 });
      const app = createApp(server, urls.length > 1);
      const screen = createScreen(server);
      const wait = () => settle(() => vi.advanceTimersByTime(1000));
      const advance = (step) => server.advance(step.which, step.readFails);
      async function rest() {
        // A poll would mend what is wrong, so those end first.
        for (const reader of screen.readers()) screen.read(reader);
        await server.drain();
        await wait();
        await server.drain();
        expect(app.outcomes).not.toContain('pending');
        expectAtRest(server, screen.readers());
      }

      const actions = { ...app, ...screen, wait, advance, rest };
      screen.read({ slot: 0, url: urls.at(-1) });
      await server.drain();
      for (const step of steps) {
        await actions[step.does](step);
        await settle();
      }
      await rest();

      // What the cache holds for later readers has to be right too.
      for (const url of urls) screen.read({ slot: url, url });
      await settle();
      await server.drain();
      expectAtRest(server, screen.readers());
      expect(screen.readers().filter(({ error, refreshError }) => error ?? refreshError)).toEqual(
        [],
      );
    });
    await fc.assert(
      property.afterEach(() => void [cleanup(), vi.clearAllTimers()]),
      runs,
    );
  },
  runs.numRuns * 500,
);
