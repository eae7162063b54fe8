import type { Content } from './entry.js';
import type { Key } from './key.js';

/** Data that a reader may show before it has its own. */
interface Carried {
  content: Content | undefined;
  key: Key | undefined;
  session: object;
}

/** What one call of `useApi` remembers from key to key. */
export interface Memory {
  /** `initialData`, until a reply replaces it. */
  initial: Carried;
  /** The reader that is on screen. */
  current?: { shown(): Carried; refetch(): Promise<void> | undefined } | undefined;
  refetch: () => Promise<void>;
}

export function createMemory(data: unknown, key: Key | undefined, session: object): Memory {
  const memory: Memory = {
    initial: { content: data === undefined ? undefined : { data }, key, session },
    refetch: async () => memory.current?.refetch(),
  };
  return memory;
}

/** Carried data, if its session is this one and its key has the same `part`. */
export function recall(
  carried: Carried | undefined,
  part: keyof Key,
  key: Key | undefined,
  session: object,
): Content | undefined {
  const fits = key && carried?.session === session && carried.key?.[part] === key[part];
  return fits ? carried.content : undefined;
}
