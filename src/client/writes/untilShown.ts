import type { Entry } from '../../cache/entry.js';
import { endOfFetch } from '../../cache/fetch.js';
import { pause } from '../../http/timers.js';
import { dataOf } from './optimisticData.js';
import type { PendingWrite } from './pendingWrite.js';

/** How long a write waits for another that sends nothing through `api`, and may be waiting for it. */
const PATIENCE = 10_000;

/**
 * Waits for an entry's fetch, for the writes whose optimistic updates keep its reply from showing, and
 * for the read that follows them. Any of them may be waiting for the caller in turn, so this waits for those with
 * a request under way. A `caller` that is known to be another write also waits for those that use an
 * SDK, unless they are queued behind it or wait like this themselves.
 */
export async function untilShown(entry: Entry, caller?: PendingWrite): Promise<void> {
  const isSending = ({ requests }: PendingWrite): boolean => requests.size > 0;
  const isAwaited = (write: PendingWrite): boolean => {
    if (write === caller || write.status === 'ended') return false;
    if (isSending(write)) return true;
    // Nobody waits for a caller that has no update.
    return !!caller && write.status === 'running' && !(write.invalidations && caller.updated.size);
  };

  while ((await endOfFetch(entry)).optimistic && entry.subscribers.size) {
    const { optimistic } = dataOf(entry);
    // The last of them has ended since, and begun another read.
    if (!optimistic) continue;
    const next = optimistic.updates
      .map(({ write }) => write)
      .reverse()
      .find(isAwaited);
    if (!next) return;
    await Promise.race([
      next.ended,
      Promise.allSettled(next.requests).then(() => pause(caller ? PATIENCE : 0)),
    ]);
    if (next.status !== 'ended' && !isSending(next)) return;
  }
}
