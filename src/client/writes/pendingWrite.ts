import type { Entry } from '../../cache/entry.js';

/** A write from its call to its end, as the cache and other writes see it. */
export interface PendingWrite {
  status: 'queued' | 'running' | 'ended';
  /** How many calls of its own `invalidate` are under way. */
  invalidations: number;
  /** Those of its `api` that are under way, and are no reads. */
  requests: Set<Promise<unknown>>;
  ended: Promise<void>;
  /** The entries with an optimistic update of its own. */
  updated: Set<Entry>;
  /** The entries where something else came between its start and its change. They are fetched again. */
  doubted: Set<Entry>;
  /** Makes a change of its own, and notes whether anything has overlapped the write there. */
  change(entry: Entry, apply: () => void): void;
  end(): void;
}

/** `startedAt` is the store's clock. */
export function createPendingWrite(startedAt: number): PendingWrite {
  const lastChangedAt = new Map<Entry, number>();
  let resolve: () => void;
  const write: PendingWrite = {
    status: 'queued',
    invalidations: 0,
    requests: new Set(),
    ended: new Promise((given) => (resolve = given)),
    updated: new Set(),
    doubted: new Set(),
    change(entry, apply) {
      const { changedAt, fetching, optimistic } = entry.state;
      const hasChanged = changedAt > (lastChangedAt.get(entry) ?? startedAt);
      if (hasChanged || fetching.type === 'read' || optimistic?.held) write.doubted.add(entry);
      apply();
      lastChangedAt.set(entry, entry.clock.now);
    },
    end() {
      write.status = 'ended';
      resolve();
    },
  };
  return write;
}
