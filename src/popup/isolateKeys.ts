import { listenFirst } from '../dom/listenFirst.js';
import type { Reach } from '../dom/listenFirst.js';

/** Keeps from the page the keys that `takes` claims as they go down, until they are up again. */
export function isolateKeys(
  takes: (event: KeyboardEvent, target: Partial<Element>) => boolean,
): Reach {
  const taken = new Set<string>();
  return listenFirst(['keydown', 'keypress', 'keyup'], (event, target) => {
    const { type, key } = event;
    if (type === 'keydown') {
      if (takes(event, target)) taken.add(key);
      else taken.delete(key);
    }
    if (taken.has(key)) event.stopImmediatePropagation();
    if (type === 'keyup') taken.delete(key);
  });
}

/**
 * Nothing can get ahead of a listener that the window had before the kit loaded, as a modal of
 * Mantine's in an app's shell has before a lazy route. It leaves a target with this attribute alone.
 */
export const KEEPS_ESCAPE = 'data-mantine-stop-propagation';
