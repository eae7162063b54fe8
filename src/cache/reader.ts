import { findEntry, isStale, openEntry } from './entry.js';
import type { Holder, Load } from './entry.js';
import type { Key } from './key.js';
import { fallbackFor, recall } from './memory.js';
import type { Memory } from './memory.js';
import type { ApiTarget, ReadOptions } from './options.js';
import { isSameResult, resultOf, viewOf } from './result.js';
import type { Result, View } from './result.js';
import { startRun } from './run.js';
import { loadData } from './store.js';
import type { Store } from './store.js';
import { subscribeTo } from './subscription.js';
import type { Subscription } from './subscription.js';
import { createChecker } from './verdict.js';

/** One component's view of one key, in the shape that `useSyncExternalStore` takes. */
export interface Reader {
  /** Takes the options of a render that reached the screen, until the result is called. */
  commit: (options: ReadOptions) => () => void;
  subscribe: (onChange: () => void) => () => void;
  /** Gives `undefined` after `clear()`, which makes React render, and so make a new reader. */
  getState: () => Result | undefined;
  getServerState: () => Result;
  /** What it shows of its own key while that key's entry has no data. */
  fallback: Holder;
}

/** Makes a reader, which is `idle` without a key. It touches nothing until it is subscribed to. */
export function createReader(
  store: Store,
  target: ApiTarget,
  key: Key | undefined,
  options: ReadOptions,
  memory: Memory,
): Reader {
  const { entries } = store;
  const fallback = fallbackFor(memory, store, key, options.initialData);
  const { initial } = fallback;
  /** The data of the key before, unless other headers may mean another user. */
  let previous = options.keepPreviousData
    ? recall(memory.current, store, key, 'headers')?.content
    : undefined;
  let subscription: Subscription | undefined;
  let result: Result | undefined;

  // What it shows already, such as a server's `initialData`, may be newer than what the browser kept.
  const load: Load = (signal, cacheMode) =>
    loadData(store, target, options, signal, cacheMode ?? (fallback.content && 'no-cache'));
  const check = createChecker(initial, () => subscription?.onChange());

  function subscribe(onChange: () => void): () => void {
    subscription =
      key &&
      subscribeTo(
        openEntry(store.entries, key, options),
        { load, fallback },
        () => options,
        onChange,
      );
    return () => {
      subscription?.end();
      subscription = undefined;
    };
  }

  function getState(): Result | undefined {
    if (entries !== store.entries) return undefined;
    const entry = key && findEntry(entries, key);
    // A hidden reader may come back after its entry has been collected.
    if (entry?.content && !entry.overlay) fallback.content = entry.content;
    const verdict = check(entry?.content ?? fallback.content, options.schema);
    const run = entry?.run;
    const cameWithRun = subscription
      ? run && run === subscription.firstRun
      : isStale(entry, options);
    const view = viewOf(entry, verdict, !!(cameWithRun || run?.manual));
    if (view.error) previous = undefined;
    return show(view);
  }

  /** Gives the same object for as long as its fields are the same. */
  function show(view: View): Result {
    view.content ??= previous;
    const next = resultOf(view, key ? 'loading' : 'idle', memory.refetch);
    if (!result || !isSameResult(result, next)) result = next;
    return result;
  }

  function commit(latest: ReadOptions): () => void {
    const content = result?.status === 'success' ? result : undefined;
    options = applyRefetchWhile(latest, content);
    if (initial) memory.fallback = fallback;
    memory.current = {
      entries,
      key,
      initialData: options.initialData,
      content,
      refetch: () => key && startRun(openEntry(store.entries, key, options), load, true),
    };
    subscription?.schedulePoll();
    return () => {
      memory.current = undefined;
    };
  }

  const getServerState = (): Result => show({ content: initial, refreshing: false });
  return { commit, subscribe, getState, getServerState, fallback };
}

/** Turns polling off where `refetchWhile` says so of the data that is shown. */
function applyRefetchWhile(
  options: ReadOptions,
  shown: { data: unknown } | undefined,
): ReadOptions {
  const ends = shown && options.refetchWhile && !options.refetchWhile(shown.data);
  return ends ? { ...options, refetchInterval: false } : options;
}
