import { listenFirst } from '../dom/listenFirst.js';

/**
 * A drag or a wheel in the list scrolls the list. A drawer around it must not follow the finger, nor
 * a scroll lock cancel the move. The list itself goes by mouse events, which a tap sends too.
 */
export const isolateGestures = listenFirst(
  ['pointerdown', 'touchstart', 'touchmove', 'wheel'],
  (event, target) => {
    if (target.closest?.('.union-listbox')) event.stopImmediatePropagation();
  },
);
