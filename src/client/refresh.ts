import { until, type Entry } from '../cache/entry.js';
import type { Edit, EntryState } from '../cache/entryState.js';
import { startRead } from '../cache/fetch.js';
import { MOST_STARTS } from '../cache/reduceEntry.js';
import { pause } from '../http/timers.js';
import { showsData } from './placeholders.js';

/** The pause before another read of data that is edited faster than its server answers. */
const PAUSE = 1000;

/** Marks an entry as out of date, and reads it again if anyone wants it. */
export function invalidate(entry: Entry, supersedesAll?: boolean): void {
  entry.dispatch({ type: 'invalidate' });
  const [subscriber] = entry.subscribers;
  if (subscriber) startRead(entry, subscriber.load, { supersedesAll });
  // A hidden reader's `refetch` may be under way, and its reply would pass for a new one.
  else entry.dispatch({ type: 'cancel' });
}

/** Invalidates an entry that has been changed. No earlier read may undo what shows of that. */
export function invalidateChanged(entry: Entry): void {
  invalidate(entry, showsData(entry));
}

/** How often each entry's fetch has been overtaken by an edit, since it last had a quiet one. */
const overtakes = /* @__PURE__ */ new WeakMap<Entry, number>();

/**
 * Keeps a fetch that began before an edit from undoing it, by starting it again. With edits that
 * never stop, none would ever end. So from the third on it finishes, with the edits applied to its
 * reply. That may have had them already, so another read follows.
 */
export function overtakeFetch(entry: Entry, edit: Edit, mayRestart: boolean): void {
  const count = (overtakes.get(entry) ?? 0) + 1;
  if (count === 1) void readUntilQuiet(entry);
  overtakes.set(entry, count);
  if (!mayRestart || count >= MOST_STARTS) entry.dispatch({ type: 'editReply', edit });
  // `loadMore` asks for its page again.
  else if (entry.state.fetching.type === 'page') entry.dispatch({ type: 'cancel' });
  else invalidateChanged(entry);
}

async function readUntilQuiet(entry: Entry): Promise<void> {
  const isQuiet = ({ fetching, more }: EntryState): boolean =>
    !fetching.fetch && more.status !== 'loading';
  let round = 0;
  do {
    await until(entry, isQuiet);
    if (round++ > 0 && isLeftInvalid(entry)) await pause(PAUSE);
    if (isLeftInvalid(entry)) invalidate(entry);
  } while (!isQuiet(entry.state));
  overtakes.delete(entry);
}

/** Whether nothing else will read an entry that needs it. A failure shows, and the last write reads it as it ends. */
function isLeftInvalid({ state, subscribers }: Entry): boolean {
  return (
    !!state.isInvalid &&
    !state.fetching.fetch &&
    !state.error &&
    !state.optimistic &&
    subscribers.size > 0
  );
}
