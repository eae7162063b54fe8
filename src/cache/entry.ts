import { startBackgroundTimer } from '../http/timers.js';
import type { Timer } from '../http/timers.js';
import type { Edit, EntryState, Load } from './entryState.js';
import type { Key } from './key.js';
import type { CacheOptions } from './options.js';
import { INITIAL_STATE, reduceEntry } from './reduceEntry.js';
import type { EntryEvent } from './reduceEntry.js';

/** What a reader shows while its entry has no data: `initialData`, or the data of its former key. */
export interface Placeholder {
  key: Key | undefined;
  /** The changes that were meant for the entry meanwhile. */
  edits: Edit[];
}

/** Someone who wants an entry's data. */
export interface Subscriber {
  load: Load;
  getPlaceholder?: () => Placeholder | undefined;
}

/** One key's place in the cache. */
export interface Entry {
  readonly key: Key;
  /** Only `dispatch` sets it. */
  readonly state: EntryState;
  readonly subscribers: Set<Subscriber>;
  /** Called after each change. */
  readonly listeners: Set<() => void>;
  /** The entries of its address, itself among them. */
  readonly variants: Map<string, Entry>;
  /** Makes every change to the entry, and tells the listeners. */
  readonly dispatch: (event: EntryEvent) => void;
  /** Starts its `gcTime` anew, and makes that at least so long. */
  readonly keep: (gcTime: number) => void;
  readonly clock: Clock;
}

/** Counts a store's events, to tell which of two came first. */
export interface Clock {
  now: number;
}

/** A cache's entries, by a key's address and then its id. */
export type Entries = Map<string, Map<string, Entry>>;

/** The part of a store that holds entries. */
export interface Cache {
  /** `clear()` puts a new map in its place. */
  entries: Entries;
  clock: Clock;
  /** There once a client has changed something: it tells when it last did so under an address. */
  changes?: { lastAt: (address: string) => number };
}

export function findEntry(entries: Entries, key: Key | undefined): Entry | undefined {
  return key && entries.get(key.address)?.get(key.id);
}

/** Finds or makes an entry, perhaps for a subscriber. Never called while rendering: a render may be thrown away. */
export function openEntry(
  cache: Cache,
  key: Key,
  { gcTime = 300_000 }: CacheOptions,
  subscriber?: Subscriber,
): Entry {
  const entry = findEntry(cache.entries, key) ?? createEntry(cache, key);
  if (subscriber) entry.subscribers.add(subscriber);
  entry.keep(gcTime);
  return entry;
}

function createEntry({ entries, clock, changes }: Cache, key: Key): Entry {
  const variants = entries.get(key.address) ?? new Map<string, Entry>();
  let gcTime = 0;
  let gcTimer: Timer;

  function dispatch(event: EntryEvent): void {
    const { fetch, older } = entry.state.fetching;
    const { fetching } = (entry.state = reduceEntry(entry.state, event, ++clock.now));
    for (const former of [fetch, older]) {
      const goesOn = former?.id === fetching.fetch?.id || former?.id === fetching.older?.id;
      const hasEnded = event.type === 'page' || ('id' in event && event.id === former?.id);
      if (!goesOn && !hasEnded) former?.controller.abort();
    }
    // A cleared entry is out of reach already.
    if (event.type === 'clear') gcTime = Infinity;
    scheduleCollection(event.type === 'clear');
    for (const listener of entry.listeners) listener();
  }

  // Changes that only pass by, such as invalidations, do not put it off.
  function scheduleCollection(anew?: boolean): void {
    const isUsed = entry.subscribers.size > 0 || entry.state.fetching.fetch;
    if (gcTimer && (isUsed || anew)) gcTimer = void clearTimeout(gcTimer);
    if (!isUsed) gcTimer ??= startBackgroundTimer(collect, gcTime);
  }

  function collect(): void {
    if (entry.state.optimistic) {
      gcTimer = startBackgroundTimer(collect, 1000);
      return;
    }
    // Whoever still holds it must not collect its successor.
    gcTime = Infinity;
    variants.delete(key.id);
    if (!variants.size) entries.delete(key.address);
  }

  const entry = {
    key,
    state: { ...INITIAL_STATE, changedAt: changes?.lastAt(key.address) ?? 0 },
    subscribers: new Set<Subscriber>(),
    listeners: new Set<() => void>(),
    variants,
    clock,
    dispatch,
    keep(time: number) {
      gcTime = Math.max(gcTime, time);
      scheduleCollection(true);
    },
  };
  entries.set(key.address, variants.set(key.id, entry));
  return entry;
}

export function isStale(entry: Entry | undefined, { staleTime = 2000 }: CacheOptions): boolean {
  const { content, error, isInvalid, updatedAt } = entry?.state ?? INITIAL_STATE;
  if (!content || error || isInvalid) return true;
  const age = Date.now() - updatedAt;
  // Once the time has been set back, the data may be of any age.
  return age < 0 ? staleTime < Infinity : age >= staleTime;
}

/** Waits until an entry's state passes a test, and gives that state. */
export function until(entry: Entry, test: (state: EntryState) => unknown): Promise<EntryState> {
  return new Promise((resolve) => {
    function check(): void {
      if (!test(entry.state)) return;
      entry.listeners.delete(check);
      resolve(entry.state);
    }
    entry.listeners.add(check);
    check();
  });
}
