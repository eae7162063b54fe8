import { openEntry, type Cache, type Entries } from './entry.js';
import type { Load } from './entryState.js';
import { startRead } from './fetch.js';
import type { Key } from './key.js';
import { differs, type Memory } from './memory.js';
import type { CacheOptions } from './options.js';

/**
 * Whether `serverData` is yet to be given to this cache. Unless its content changes it is given
 * once, so it is not for a later key, nor for the cache that follows `clear()`.
 */
export function isServerDataDue({ server }: Memory, data: unknown, entries: Entries): boolean {
  return data !== undefined && (!server || server.dueTo === entries || differs(server.data, data));
}

/** Takes the `serverData` of a render that reached the screen. */
export function noteServerData(memory: Memory, data: unknown, entries: Entries): void {
  if (data === undefined && !memory.server) return;
  const dueTo = isServerDataDue(memory, data, entries) ? entries : undefined;
  memory.server = { data: data === undefined ? memory.server!.data : data, dueTo };
}

/**
 * Gives a server's data to its entry, if it is due, as a reply. Nothing tells when the server fetched it, so it is
 * fetched once more where the entry may know of something later: it is invalid, is being fetched, or
 * has other data that came since this reader's last `serverData`.
 */
export function shareServerData(
  cache: Cache,
  key: Key,
  options: CacheOptions,
  memory: Memory,
  load: Load,
): void {
  if (memory.server?.dueTo !== cache.entries) return;
  const { data } = memory.server;
  const { id } = key;
  const entry = openEntry(cache, key, options);
  const { content, isInvalid, fetching, changedAt } = entry.state;
  const since = memory.shared?.id === id ? memory.shared.at : 0;
  const isInDoubt =
    isInvalid || fetching.fetch || (changedAt > since && differs(content?.data, data));
  entry.dispatch({ type: 'serverData', reply: { data } });
  if (isInDoubt) {
    entry.dispatch({ type: 'invalidate' });
    startRead(entry, load, { supersedesAll: true });
  }
  memory.server = { data, dueTo: undefined };
  memory.shared = { id, at: entry.clock.now };
}
