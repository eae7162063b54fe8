import type { Entries, Placeholder } from './entry.js';
import type { Content, Edit } from './entryState.js';
import { keepUnchanged } from './keepUnchanged.js';
import type { Key } from './key.js';
import type { Store } from './store.js';

/** Something that holds only for one cache and one key. */
interface Keyed {
  entries: Entries;
  key: Key | undefined;
}

/** What a reader shows of its own key while that key's entry has no data. */
export interface Fallback extends Keyed, Placeholder {
  content: Content | undefined;
  /** `initialData`, where that is what it began as. */
  initial?: Content | undefined;
}

/** A key's data as its reader shows it, which `keepPreviousData` goes on showing under the next key. */
export interface Previous extends Placeholder {
  /** Follows the key's entry, and gives what the schema makes of its data with these edits. */
  read: (edits: Edit[]) => Content | undefined;
}

/** The reader that is on screen. */
interface Current extends Keyed {
  initialData: unknown;
  /** Where the data that it shows is from. */
  shown: Previous | undefined;
  notify: () => void;
  refetch: () => Promise<void> | undefined;
  loadMore?: () => Promise<void> | undefined;
}

/** What one call of `useApi` remembers from key to key. */
export interface Memory {
  /** The fallback that began as `initialData`. */
  fallback?: Fallback | undefined;
  current?: Current | undefined;
  /** The last `serverData`, with the cache that it is yet to be given to, if any. */
  server?: { data: unknown; dueTo: Entries | undefined };
  /** The key that last got `serverData`, and the store's clock then. */
  shared?: { id: string; at: number };
  refetch: () => Promise<void>;
  loadMore?: () => Promise<void>;
}

export function createMemory(): Memory {
  const memory: Memory = { refetch: async () => memory.current?.refetch() };
  return memory;
}

/** What a new reader shows while its entry has no data. */
export function fallbackFor(
  { current, fallback }: Memory,
  store: Store,
  key: Key | undefined,
  data: unknown,
): Fallback {
  const isNew = !current || (current.key?.id !== key?.id && differs(current.initialData, data));
  const initial = key && isNew && data !== undefined ? { data } : undefined;
  const own = { entries: store.entries, key, content: initial, initial, edits: [] };
  return initial ? own : (recall(fallback, store, key, 'id') ?? own);
}

/** What was remembered, if it was for this cache and for a key with the same `part`. */
export function recall<Remembered extends Keyed>(
  remembered: Remembered | undefined,
  { entries }: Store,
  key: Key | undefined,
  part: keyof Key,
): Remembered | undefined {
  const fits = key && remembered?.entries === entries && remembered.key?.[part] === key[part];
  return fits ? remembered : undefined;
}

/** Whether two values differ in their content. */
export function differs(known: unknown, given: unknown): boolean {
  return !Object.is(keepUnchanged(known, given), known);
}
