import type { Content } from './entry.js';
import type { Key } from './key.js';
import type { Store } from './store.js';

/** Data that a reader may show before it has its own, with the cache and the key it was for. */
type Carried = [entries: Store['entries'], key: Key | undefined, content: Content | undefined];

/** What one call of `useApi` remembers from key to key. */
export interface Memory {
  /** `initialData`, until a reply replaces it. */
  initial?: Carried | undefined;
  /** The reader that is on screen. */
  current?: { shown(): Carried; refetch(): Promise<void> | undefined } | undefined;
  refetch: () => Promise<void>;
}

export function createMemory(store: Store, key: Key | undefined, data: unknown): Memory {
  const memory: Memory = {
    initial: data === undefined ? undefined : [store.entries, key, { data }],
    refetch: async () => memory.current?.refetch(),
  };
  return memory;
}

/** Carried data, if it was for this cache and for a key with the same `part`. */
export function recall(
  carried: Carried | undefined,
  store: Store,
  key: Key | undefined,
  part: keyof Key,
): Content | undefined {
  const [entries, itsKey, content] = carried ?? [];
  return key && entries === store.entries && itsKey?.[part] === key[part] ? content : undefined;
}
