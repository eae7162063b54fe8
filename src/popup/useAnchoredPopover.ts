import { useState } from 'react';
import type { RefObject } from 'react';
import { useCommitEffect } from '../dom/useCommitEffect.js';

/** A popup's place: with `top` it is under its anchor, and with `bottom` above it. */
type Edges = Record<'top' | 'bottom' | 'left' | 'width', string>;

/** These follow a scroll with no lag, as measured ones cannot. */
const ANCHORED: Edges = {
  top: 'anchor(bottom)',
  bottom: 'anchor(top)',
  left: 'anchor(left)',
  width: 'anchor-size(width)',
};

let anchors = 0;

/**
 * Shows `popup` in the top layer, under `anchor` or, where there is no room, above it. A popover
 * that is moved in the DOM closes with no event, and then `onMoved` is called. It tells whether the
 * popup is in its place, before which nothing in it can be measured or scrolled to.
 */
export function useAnchoredPopover(
  popup: RefObject<HTMLElement | null>,
  anchor: RefObject<HTMLElement | null>,
  onMoved: () => void,
): boolean {
  const [placed, setPlaced] = useState(false);
  useCommitEffect(() => {
    setPlaced(true);
    return showBy(popup.current!, anchor.current!);
  }, [popup, anchor]);
  useCommitEffect(() => {
    const element = popup.current!;
    if (!element.popover) return undefined;
    const observer = new MutationObserver(() => element.matches(':popover-open') || onMoved());
    observer.observe(element.getRootNode(), { childList: true, subtree: true });
    return () => observer.disconnect();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A new observer would miss this commit's move.
  }, [popup]);
  return placed;
}

// Placement is set here and not in the sheet, since the sheet is optional.
function showBy(popup: HTMLElement, anchor: HTMLElement): () => void {
  // jsdom hides an element that has the attribute, and has no method to show it.
  if (typeof popup.showPopover === 'function' && popup.isConnected) {
    popup.popover = 'manual';
    if (!popup.matches(':popover-open')) popup.showPopover();
  }
  Object.assign(popup.style, {
    position: 'fixed',
    inset: 'auto',
    zIndex: 1000,
    boxSizing: 'border-box',
  });
  if (!globalThis.CSS?.supports?.('position-anchor', '--a')) return follow(popup, anchor);

  const name = `--union-anchor-${anchors++}`;
  Object.assign(anchor.style, { anchorName: name });
  Object.assign(popup.style, { positionAnchor: name });
  return follow(popup, anchor, ANCHORED);
}

/**
 * Keeps `popup` on the side of `anchor` that has room. That is not left to `position-try-fallbacks`:
 * WebKit freezes when an element with it is animated, as by a class that fades it in.
 */
function follow(popup: HTMLElement, anchor: HTMLElement, edges?: Edges): () => void {
  const place = (): void => {
    const box = anchor.getBoundingClientRect();
    const roomBelow = innerHeight - box.bottom;
    const flip = popup.offsetHeight > roomBelow && box.top > roomBelow;
    Object.assign(popup.style, edges ?? edgesOf(box), { [flip ? 'top' : 'bottom']: 'auto' });
  };
  place();
  // The list's height changes as results come and go, and the field's as chips do.
  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(place);
  for (const element of [popup, anchor]) observer?.observe(element);
  const events = ['scroll', 'resize'];
  for (const type of events) addEventListener(type, place, true);
  return () => {
    observer?.disconnect();
    for (const type of events) removeEventListener(type, place, true);
  };
}

function edgesOf({ top, bottom, left, width }: DOMRect): Edges {
  return {
    top: `${bottom}px`,
    bottom: `${innerHeight - top}px`,
    left: `${left}px`,
    width: `${width}px`,
  };
}
