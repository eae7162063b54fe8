import type { Entry } from './entry.js';
import type { Load } from './entryState.js';
import { startRead } from './fetch.js';
import { differs, type Memory } from './memory.js';

/** Whether `serverData` is yet to be given to the cache. One that outlasts its key is not for the next. */
export function isNewServerData({ server }: Memory, data: unknown): boolean {
  return data !== undefined && (!server || differs(server.data, data));
}

/**
 * Gives a server's data to an entry, as a reply. Nothing tells when the server fetched it, so it is
 * fetched once more where the entry may know of something later: it is invalid, is being fetched, or
 * has other data that came since this reader's last `serverData`.
 */
export function takeServerData(entry: Entry, memory: Memory, data: unknown, load: Load): void {
  const { id } = entry.key;
  const { content, isInvalid, fetching, changedAt } = entry.state;
  const since = memory.server?.id === id ? memory.server.at : 0;
  const isInDoubt =
    isInvalid || fetching.fetch || (changedAt > since && differs(content?.data, data));
  entry.dispatch({ type: 'serverData', reply: { data } });
  if (isInDoubt) {
    entry.dispatch({ type: 'invalidate' });
    startRead(entry, load, { supersedesAll: true });
  }
  memory.server = { data, id, at: entry.clock.now };
}
