import type { Entry } from '../cache/entry.js';
import { endOfFetch } from '../cache/fetch.js';
import { pause } from '../http/timers.js';
import { dataOf } from './optimistic.js';

/** How long a write waits for another that sends nothing through `api`, and may be waiting for it. */
const PATIENCE = 10_000;

/** A write from its call to its end, as the cache and other writes see it. */
export interface PendingWrite {
  /** It is `waiting` while an `invalidate` of its own waits for other writes. */
  status: 'queued' | 'running' | 'waiting' | 'ended';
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

/**
 * Waits for the writes whose optimistic updates keep an entry's reply from showing, and for the read
 * that follows them. Any of them may be waiting for the caller in turn, so this waits for those with
 * a request under way. A `caller` that is known to be another write also waits for those that use an
 * SDK, unless they are queued behind it or wait like this themselves.
 */
export async function untilWritesEnd(entry: Entry, caller?: PendingWrite): Promise<void> {
  const isSending = ({ requests }: PendingWrite): boolean => requests.size > 0;
  const isAwaited = (write: PendingWrite): boolean => {
    if (write === caller || write.status === 'ended') return false;
    if (isSending(write)) return true;
    return (
      !!caller &&
      (write.status === 'running' || (write.status === 'waiting' && !caller.updated.size))
    );
  };

  for (;;) {
    const writes = dataOf(entry).optimistic?.updates.map(({ write }) => write) ?? [];
    const next = writes.reverse().find(isAwaited);
    if (!next) return;
    if (caller?.status === 'running') caller.status = 'waiting';
    await Promise.race([
      next.ended,
      Promise.allSettled(next.requests).then(() => pause(caller ? PATIENCE : 0)),
    ]);
    if (caller?.status === 'waiting') caller.status = 'running';
    if (next.status !== 'ended' && !isSending(next)) return;
    await endOfFetch(entry);
  }
}
