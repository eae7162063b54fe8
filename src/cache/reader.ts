import { checkData } from '../http/schema.js';
import { findEntry, isStale, openEntry } from './entry.js';
import type { Content, Load, Reply } from './entryState.js';
import { startRead, untilShown } from './fetch.js';
import type { Key } from './key.js';
import { recall } from './memory.js';
import type { Memory } from './memory.js';
import type { ApiTarget, LoadContext, ReadOptions } from './options.js';
import { createOwnData } from './ownData.js';
import { INITIAL_STATE } from './reduceEntry.js';
import { isSameResult, resultOf, viewOf } from './result.js';
import type { Result, View } from './result.js';
import { isNewServerData, takeServerData } from './serverData.js';
import { loadContext, loadData } from './store.js';
import type { Store } from './store.js';
import { subscribeTo } from './subscription.js';
import type { Subscription } from './subscription.js';
import type { Check } from './validation.js';

/** One component's view of one key, in the shape that `useSyncExternalStore` takes. */
export interface Reader {
  /** Takes the options of a render that reached the screen, until the result is called. */
  commit: (options: ReadOptions) => () => void;
  /** Gives the cache the `serverData` of those options, if it is new. */
  shareServerData: () => void;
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
  const { fallback, getContent } = own;
  /** The data of the key before, unless other headers may mean another user. */
  let previous = options.keepPreviousData
    ? recall(memory.current, store, key, 'headers')?.shown
    : undefined;
  let subscription: Subscription | undefined;
  let result: Result | undefined;

  // What it shows already, such as `initialData`, may be newer than what the browser kept.
  const load: Load = (signal, cacheMode) =>
    kind.load(
      target,
      options,
      loadContext(store, signal, cacheMode ?? (fallback.content && 'no-cache')),
    );

  function subscribe(onChange: () => void): () => void {
    if (!key) return () => {};
    const subscriber = { load, getPlaceholder: () => (fallback.content ? fallback : previous) };
    const entry = openEntry(store, key, options, subscriber);
    const { end } = (subscription = subscribeTo(
      entry,
      subscriber,
      isDue(),
      () => options,
      onChange,
    ));
    const former = findEntry(entries, previous?.key)?.listeners.add(onChange);
    return () => {
      end();
      former?.delete(onChange);
      subscription = undefined;
    };
  }

  function isDue(): boolean {
    // What a server has just sent is fresh, even under a `staleTime` of 0.
    const isBrief = own.fromServer && options.staleTime! < 1000;
    return (
      !own.isAhead() && isStale(findEntry(entries, key), isBrief ? { staleTime: 1000 } : options)
    );
  }

  function getState(): Result | undefined {
    if (entries !== store.entries) return undefined;
    const state = findEntry(entries, key)?.state ?? INITIAL_STATE;
    const { fetch, isManual } = state.fetching;
    const cameWithFetch = subscription ? fetch && subscription.firstId > state.endedId : isDue();
    const view = viewOf(state, own.validate(getContent()), !!(cameWithFetch || isManual));
    if (view.error || (view.content && !state.optimistic)) previous = undefined;
    return show(view);
  }

  /** Gives the same object for as long as its fields are the same. */
  function show(view: View): Result {
    view.content ??= previous?.read(previous.edits);
    const next = resultOf(view, key ? 'loading' : 'idle', memory.refetch);
    if (!result || !isSameResult(result, next)) result = next;
    return result;
  }

  function refetch(): Promise<void> {
    const entry = openEntry(store, key!, options);
    startRead(entry, load, { isManual: true });
    return untilShown(entry);
  }

  function commit(latest: ReadOptions): () => void {
    const success = result?.status === 'success' ? result : undefined;
    options = applyRefetchWhile(latest, success);
    if (fallback.initial) memory.fallback = fallback;
    memory.current = {
      entries,
      key,
      initialData: options.initialData,
      shown: success && (previous ?? { key, read: own.read, edits: [] }),
      notify: () => subscription?.onChange(),
      refetch: () => key && refetch(),
    };
    subscription?.schedulePoll();
    return () => {
      memory.current = undefined;
    };
  }

  function shareServerData(): void {
    const { serverData } = options;
    if (!key || entries !== store.entries || !isNewServerData(memory, serverData)) return;
    takeServerData(openEntry(store, key, options), memory, serverData, load);
  }

  function getServerState(): Result {
    const { content, error } = own.validate(own.fromServer ?? fallback.initial);
    return show({ content, error, refreshing: false });
  }

  return { commit, shareServerData, subscribe, getState, getServerState, getContent, isDue, load };
}

/** Turns polling off where `refetchWhile` says so of the data that is shown. */
function applyRefetchWhile(options: ReadOptions, shown: Content | undefined): ReadOptions {
  const ends = shown && options.refetchWhile && !options.refetchWhile(shown.data);
  return ends ? { ...options, refetchInterval: false } : options;
}
