import { isStale } from './entry.js';
import type { Entry, Subscriber } from './entry.js';
import { startRead, unsubscribe } from './fetch.js';
import type { ReaderOptions } from './options.js';
import { onPageWake } from './pageEvents.js';
import { createPoll } from './poll.js';

export interface Subscription {
  /** The fetch that the reader came with, or 0. */
  firstId: number;
  onChange: () => void;
  /** Follows a change of the options. */
  schedulePoll: () => void;
  end: () => void;
}

/** Keeps an entry fresh for one of its subscribers: at once if `isDue`, when the page wakes, and by polling. */
export function subscribeTo(
  entry: Entry,
  subscriber: Subscriber,
  isDue: boolean,
  getOptions: () => ReaderOptions,
  onChange: () => void,
): Subscription {
  const setPoll = createPoll(refresh);
  const stopListening = onPageWake(({ type }) => {
    const options = getOptions();
    const wanted = type === 'online' ? options.refetchOnReconnect : options.refetchOnWindowFocus;
    if (wanted !== false && isStale(entry, options)) refresh();
  });

  function refresh(): void {
    if (!entry.state.fetching.fetch) startRead(entry, subscriber.load);
  }

  // The poll stands still during a fetch, so fetches never overlap and readers share one beat.
  function schedulePoll(): void {
    setPoll(!entry.state.fetching.fetch && getOptions().refetchInterval);
  }

  function listener(): void {
    schedulePoll();
    onChange();
  }

  function end(): void {
    setPoll(false);
    stopListening();
    entry.listeners.delete(listener);
    unsubscribe(entry, subscriber);
  }

  if (isDue) refresh();
  entry.listeners.add(listener);
  schedulePoll();
  return { firstId: entry.state.fetching.fetch?.id ?? 0, onChange, schedulePoll, end };
}
