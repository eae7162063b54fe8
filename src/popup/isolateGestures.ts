import type { DOMAttributes, SyntheticEvent } from 'react';
import { listenFirst } from '../dom/listenFirst.js';

// A drag or a wheel in a popup scrolls the popup. A drawer around it must not follow the finger, nor
// a scroll lock cancel the move. What is in the popup goes by mouse events, which a tap sends too.
const popups = new WeakSet<EventTarget>();
const appContent = new WeakSet<EventTarget>();

const reach = listenFirst(['pointerdown', 'touchstart', 'touchmove', 'wheel'], (event) => {
  const owner = event
    .composedPath()
    .find((node, depth) => popups.has(node) || (depth > 0 && appContent.has(node)));
  if (owner && popups.has(owner)) event.stopImmediatePropagation();
});

/** Keeps from the page the gestures that begin in a popup, which also takes `STOP_GESTURES`. */
export function isolateGestures(popup: Element): void {
  popups.add(popup);
  reach(popup);
}

/** A `ref` for an element around the app's own markup, whose handlers have to hear gestures. */
export function holdsAppContent(element: Element | null): void {
  if (element) appContent.add(element);
}

function stop(event: SyntheticEvent): void {
  event.stopPropagation();
  // React's root may be the document, where a scroll lock listens too.
  event.nativeEvent.stopImmediatePropagation();
}

/** Ends at the popup the gestures that the app's markup has heard. */
export const STOP_GESTURES: DOMAttributes<HTMLElement> = {
  onPointerDown: stop,
  onTouchStart: stop,
  onTouchMove: stop,
  onWheel: stop,
};
