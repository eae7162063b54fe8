import type { CacheMode } from '../http/options.js';
import { toApiError } from '../state/errors.js';
import { until } from './entry.js';
import type { Entry, Subscriber } from './entry.js';
import type { EntryState, Fetch, Load } from './entryState.js';

interface ReadSettings {
  isManual?: boolean | undefined;
  supersedesAll?: boolean | undefined;
}

/** Fetches all of an entry's data, in place of whatever it is fetching. */
export function startRead(entry: Entry, load: Load, settings?: ReadSettings): void {
  const fetch = createFetch(entry);
  const { id } = fetch;
  const { signal } = fetch.controller;
  entry.dispatch({ type: 'read', fetch, ...settings });
  load(signal, cacheModeOf(entry))
    .then((reply) => signal.aborted || entry.dispatch({ type: 'reply', id, reply }))
    .catch(
      (cause) =>
        signal.aborted || entry.dispatch({ type: 'failure', id, error: toApiError(cause) }),
    );
}

export function createFetch({ clock }: Entry): Fetch {
  return { id: ++clock.now, controller: new AbortController(), edits: [] };
}

export function cacheModeOf({ state, variants }: Entry): CacheMode {
  const isAgain = state.fetching.isManual || state.content || state.error;
  // Keys that differ in their headers may be different users', but are one URL to the HTTP cache.
  if (variants.size > 1) return 'reload';
  return isAgain ? 'no-cache' : undefined;
}

/** Waits for the present fetch to end, or for one that takes its place. */
export function endOfFetch(entry: Entry): Promise<EntryState> {
  const id = entry.state.fetching.fetch?.id ?? 0;
  return until(entry, ({ fetching, endedId }) => !fetching.fetch || endedId >= id);
}

/** Reads an entry at the user's wish, and waits for the reply to show. */
export async function refetch(entry: Entry, load: Load): Promise<void> {
  startRead(entry, load, { isManual: true });
  await (await endOfFetch(entry)).optimistic?.untilShown();
}

/** Takes a subscriber away. The last one to go gives up the fetch. */
export function unsubscribe(entry: Entry, subscriber: Subscriber): void {
  entry.subscribers.delete(subscriber);
  // StrictMode, or a reader that takes this one's place, subscribes again before that.
  // Not `queueMicrotask`, which Jest's fake timers hold back.
  void Promise.resolve().then(() => entry.subscribers.size || entry.dispatch({ type: 'cancel' }));
}
