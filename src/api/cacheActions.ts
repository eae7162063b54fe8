import { isStale, markFresh, openEntry, publish } from './entry.js';
import type { Entry } from './entry.js';
import { keyOf } from './key.js';
import { changeConfirmed } from './layers.js';
import type { ApiTarget, ReadOptions } from './options.js';
import { cancelRun, startRun } from './run.js';
import { loadData } from './store.js';
import type { Store } from './store.js';
import { entriesAt, entriesUnder, openEntriesAt } from './targets.js';

export async function prefetch(store: Store, target: ApiTarget, given: ReadOptions): Promise<void> {
  const options = store.withDefaults(given);
  const entry = openEntry(store, keyOf(store, target, options), options);
  if (!entry.run && isStale(entry, options)) {
    startRun(entry, (signal) => loadData(store, target, options, signal));
  }
  if (entry.run) entry.run.prefetched = true;
  else publish(entry);
  await entry.run?.done;
}

export function getData(store: Store, target: ApiTarget): unknown {
  const filled = entriesAt(store, target).filter((entry) => entry.content);
  return filled.sort((a, b) => b.updatedAt - a.updatedAt)[0]?.content?.data;
}

export function setData(store: Store, target: ApiTarget, change: unknown): void {
  const find = typeof change === 'function' ? entriesAt : openEntriesAt;
  for (const entry of find(store, target)) {
    if (!changeConfirmed(entry, change)) continue;
    markFresh(entry);
    overtakeRun(entry);
  }
}

/**
 * Keeps a read that began before a write from undoing it. Where the entry needs that read, for an
 * earlier invalidation or to have data at all, it is made again.
 */
export function overtakeRun(entry: Entry): void {
  if (entry.run && (entry.invalid || !entry.content)) void invalidate(entry);
  else cancelRun(entry);
}

/** Marks an entry as out of date, and fetches it again if anyone is waiting for it. */
export async function invalidate(entry: Entry): Promise<void> {
  entry.invalid = true;
  const [subscriber] = entry.subscribers;
  const load = subscriber?.load ?? entry.run?.load;
  if (load) await startRun(entry, load).done;
  else publish(entry);
}

export function clear(store: Store): void {
  const entries = entriesUnder(store);
  store.session = {};
  // Every entry is emptied before any reader hears of it, and can look at another.
  for (const entry of entries) entry.content = entry.error = entry.overlay = undefined;
  for (const entry of entries) {
    const [subscriber] = entry.subscribers;
    if (subscriber) {
      startRun(entry, async (signal) => {
        // The caller may store the new user's token in the statement after `clear()`.
        await undefined;
        return signal.aborted ? undefined : subscriber.load(signal);
      });
    } else {
      entry.gcTime = 0;
      cancelRun(entry);
      clearTimeout(entry.gcTimer);
      entry.remove();
    }
  }
}
