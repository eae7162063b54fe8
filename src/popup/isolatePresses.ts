import { listenFirst } from '../dom/listenFirst.js';
import type { Reach } from '../dom/listenFirst.js';

export const PRESSES = ['pointerdown', 'mousedown', 'touchstart'] as const;
export const RELEASES = ['pointerup', 'pointercancel', 'mouseup', 'touchend', 'click'] as const;

/**
 * Keeps from the page the presses that `takes` claims as they begin. Dialogs differ in which event
 * they close on, so it is all of them, and the `cancel` of a native one too.
 */
export function isolatePresses(takes: (event: PointerEvent, target: Element) => boolean): Reach {
  let taken = false;
  return listenFirst([...PRESSES, ...RELEASES, 'cancel', 'keydown'], (event, target) => {
    const { type } = event;
    if (type === 'pointerdown') taken = takes(event as PointerEvent, target as Element);
    // A press may end with no click, and then a key's or a script's click is no part of it.
    if (type === 'keydown' || (type === 'click' && !(event as MouseEvent).detail)) taken = false;
    if (!taken) return;
    event.stopImmediatePropagation();
    // These would move focus, close a native dialog, or follow a link.
    if (['mousedown', 'cancel', 'click'].includes(type)) event.preventDefault();
    if (type === 'click') taken = false;
  });
}
