import { isStale } from './entry.js';
import type { Entry, Load } from './entry.js';
import type { ReaderOptions } from './options.js';
import { isPageHidden, onPageWake } from './pageEvents.js';
import { cancelRun, startRun } from './run.js';
import { startBackgroundTimer } from './timers.js';
import type { Timer } from './timers.js';

export interface Subscription {
  /** Call it when the options may have changed. */
  schedulePoll(): void;
  end(): void;
}

/** Keeps an entry fresh for one reader: now, when the page wakes, and at its interval. */
export function subscribeTo(
  entry: Entry,
  load: Load,
  getOptions: () => ReaderOptions,
  onChange: () => void,
): Subscription {
  let pollTimer: Timer;
  let pollInterval: number | false | undefined;

  function refresh(): void {
    if (!entry.run) startRun(entry, load);
  }

  // The clock stands still during a request, so requests never overlap and readers share one beat.
  function schedulePoll(): void {
    const interval = !entry.run && getOptions().refetchInterval;
    if (interval === pollInterval) return;
    pollInterval = interval;
    clearTimeout(pollTimer);
    if (interval && interval > 0) pollTimer = startBackgroundTimer(poll, interval);
  }

  function poll(): void {
    pollInterval = false;
    if (isPageHidden()) schedulePoll();
    else refresh();
  }

  const stopListening = onPageWake(({ type }) => {
    const options = getOptions();
    const wanted = type === 'online' ? options.refetchOnReconnect : options.refetchOnWindowFocus;
    if (wanted !== false && isStale(entry, options)) refresh();
  });

  const subscriber = {
    load,
    notify() {
      schedulePoll();
      onChange();
    },
  };
  if (isStale(entry, getOptions())) refresh();
  entry.subscribers.add(subscriber);
  schedulePoll();

  return {
    schedulePoll,
    async end() {
      stopListening();
      clearTimeout(pollTimer);
      entry.subscribers.delete(subscriber);
      // StrictMode, or a reader that takes this one's place, subscribes again within this task.
      await undefined;
      if (!entry.subscribers.size && !entry.run?.prefetched) cancelRun(entry);
    },
  };
}
