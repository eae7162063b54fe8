import { isStale, openEntry } from '../cache/entry.js';
import type { Load } from '../cache/entryState.js';
import { endOfFetch, startRead, unsubscribe } from '../cache/fetch.js';
import { keyOf } from '../cache/key.js';
import type { ApiTarget, ReadOptions } from '../cache/options.js';
import { loadContext, loadData } from '../cache/store.js';
import { announceChange, httpCacheOf } from './clientStore.js';
import type { ClientStore } from './clientStore.js';
import type { PendingWrite } from './writes/pendingWrite.js';
import { invalidate } from './refresh.js';
import { entriesAt, entriesUnder } from './targets.js';
import { untilShown } from './writes/untilShown.js';
import { warnOfBareKey } from './warnings.js';

export async function prefetch(
  store: ClientStore,
  target: ApiTarget,
  given: ReadOptions,
): Promise<void> {
  const options = store.withDefaults(given);
  const load: Load = (signal, cacheMode) =>
    loadData(target, options, loadContext(store, signal, cacheMode));
  // As a subscriber, it keeps the fetch alive when readers leave.
  const subscriber = { load };
  const entry = openEntry(store, keyOf(store, target, options), options, subscriber);
  if (!entry.state.fetching.fetch && isStale(entry, options)) startRead(entry, load);
  await endOfFetch(entry);
  unsubscribe(entry, subscriber);
}

export function getData(store: ClientStore, target: ApiTarget): unknown {
  const filled = entriesAt(store, target)
    .map(({ state }) => state)
    .filter(({ content }) => content);
  return filled.sort((a, b) => b.updatedAt - a.updatedAt)[0]?.content?.data;
}

/** Invalidates all that starts with a prefix, and waits for the new data to show. `caller` is the write that asks. */
export async function invalidateUnder(
  store: ClientStore,
  prefix: ApiTarget | undefined,
  caller?: PendingWrite,
): Promise<void> {
  if (process.env.NODE_ENV !== 'production') warnOfBareKey(store, prefix);
  announceChange(store, prefix, true);
  await Promise.all(
    entriesUnder(store, prefix).map((entry) => {
      invalidate(entry);
      return untilShown(entry, caller);
    }),
  );
}

/** Swaps the cache for an empty one. Readers hear of it, render, and subscribe to that one. */
export function clear(store: ClientStore): void {
  const old = entriesUnder(store);
  httpCacheOf(store).changeUser();
  store.entries = new Map();
  delete store.changes;
  for (const entry of old) entry.dispatch({ type: 'clear' });
}
