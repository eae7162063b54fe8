import { isPageHidden } from './pageEvents.js';
import { startBackgroundTimer } from '../http/timers.js';
import type { Timer } from '../http/timers.js';

type Interval = number | false | undefined;

/**
 * A clock that calls `refresh` once its interval has passed with the page in view. The result sets
 * that interval: a new one starts the clock again, and none stops it.
 */
export function createPoll(refresh: () => void): (interval: Interval) => void {
  let timer: Timer;
  let current: Interval;

  function restart(): void {
    if (timer) clearTimeout(timer);
    if (current && current > 0) {
      timer = startBackgroundTimer(() => (isPageHidden() ? restart() : refresh()), current);
    }
  }

  return (interval) => {
    if (interval === current) return;
    current = interval;
    restart();
  };
}
