import { checkData } from '../http/schema.js';
import { createDisplay } from './display.js';
import { findEntry, openEntry, type Placeholder } from './entry.js';
import type { Content, Load, Reply } from './entryState.js';
import { refetch } from './fetch.js';
import type { Key } from './key.js';
import type { Memory } from './memory.js';
import type { ApiTarget, LoadContext, ReadOptions } from './options.js';
import { createOwnData } from './ownData.js';
import { INITIAL_STATE } from './reduceEntry.js';
import { viewOf } from './result.js';
import type { Result } from './result.js';
import { noteServerData, shareServerData } from './serverData.js';
import { loadContext, loadData } from './store.js';
import type { Store } from './store.js';
import { subscribeTo } from './subscription.js';
import type { Subscription } from './subscription.js';
import type { Check } from './validation.js';

/** One component's view of one key, in the shape that `useSyncExternalStore` takes. */
export interface Reader {
  /** Takes the options of a render that reached the screen, until the result is called. */
  commit: (options: ReadOptions) => () => void;
  /** Gives the cache the `serverData` of those options, if it is new, so that no reader fetches it. */
  onShow: () => void;
  subscribe: (onChange: () => void) => () => void;
  /** Gives `undefined` after `clear()`, which makes React render, and so make a new reader. */
  getState: () => Result | undefined;
  getServerState: () => Result;
  /** Its own key's data, before any schema. */
  getContent: () => Content | undefined;
  /** Whether the data is to be fetched as the reader subscribes. */
  isDue: () => boolean;
  load: Load;
}

/** How a kind of data is fetched and checked: as one reply, or page by page. */
export interface DataKind {
  load: (target: ApiTarget, options: ReadOptions, context: LoadContext) => Promise<Reply>;
  check: Check;
}

/** Makes a reader, which is `idle` without a key. It touches nothing until it is committed. */
export function createReader(
  store: Store,
  target: ApiTarget,
  key: Key | undefined,
  options: ReadOptions,
  memory: Memory,
  kind: DataKind = { load: loadData, check: checkData },
): Reader {
  const { entries } = store;
  const own = createOwnData(store, key, () => options, memory, kind.check);
  const { fallback, getContent, isDue } = own;
  const display = createDisplay(store, key, options, memory);
  let subscription: Subscription | undefined;

  const load: Load = (signal, given) => {
    // What it shows already, such as `initialData`, may be newer than what the browser kept.
    const cacheMode = given ?? (fallback.content && 'no-cache');
    return kind.load(target, options, loadContext(store, signal, cacheMode));
  };

  function subscribe(onChange: () => void): () => void {
    if (!key) return () => {};
    const getPlaceholder = (): Placeholder | undefined =>
      fallback.content ? fallback : display.previous;
    const subscriber = { load, getPlaceholder };
    const entry = openEntry(store, key, options, subscriber);
    subscription = subscribeTo(entry, subscriber, isDue(), () => options, onChange);
    const former = findEntry(entries, display.previous?.key)?.listeners.add(onChange);
    return () => {
      subscription?.end();
      former?.delete(onChange);
      subscription = undefined;
    };
  }

  function getState(): Result | undefined {
    if (entries !== store.entries) return undefined;
    const state = findEntry(entries, key)?.state ?? INITIAL_STATE;
    const { fetch, isManual } = state.fetching;
    const cameWithFetch = subscription ? fetch && subscription.firstId > state.endedId : isDue();
    return display.show(
      viewOf(state, own.validate(getContent(state)), !!(cameWithFetch || isManual)),
    );
  }

  function commit(latest: ReadOptions): () => void {
    const { result, previous } = display;
    const success = result?.status === 'success' ? result : undefined;
    options = applyRefetchWhile(latest, success);
    if (fallback.initial) memory.fallback = fallback;
    noteServerData(memory, options.serverData, entries);
    memory.current = {
      entries,
      key,
      initialData: options.initialData,
      shown: success && (previous ?? { key, read: own.read, edits: [] }),
      notify: () => subscription?.onChange(),
      refetch: () => key && refetch(openEntry(store, key, options), load),
    };
    subscription?.schedulePoll();
    return () => {
      memory.current = undefined;
    };
  }

  return {
    commit,
    onShow: () => key && shareServerData(store, key, options, memory, load),
    subscribe,
    getState,
    getServerState: () =>
      display.show({ ...own.validate(own.fromServer ?? fallback.initial), refreshing: false }),
    getContent,
    isDue,
    load,
  };
}

/** Turns polling off where `refetchWhile` says so of the data that is shown. */
function applyRefetchWhile(options: ReadOptions, shown: Content | undefined): ReadOptions {
  const ends = shown && options.refetchWhile && !options.refetchWhile(shown.data);
  return ends ? { ...options, refetchInterval: false } : options;
}
