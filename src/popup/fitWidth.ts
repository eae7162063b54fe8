import type { Frame } from './createPlacer.js';
import { measureLayout } from './viewport.js';

/** Pixels that stay free between a popup and the window's edge, unless its anchor is nearer. */
const MARGIN = 8;

/**
 * Makes a popup at least as wide as its anchor, and lines it up with one of that one's edges as far
 * as the visible viewport allows. It never narrows while it is open, as it would with each search.
 */
export function fitWidth(popup: HTMLElement, align: 'start' | 'end'): Frame['fit'] {
  const { style, ownerDocument: document } = popup;
  let least = parseFloat(getComputedStyle(popup).minWidth) || 0;

  return (anchor) => {
    const { offsetLeft = 0, width = innerWidth } = document.defaultView!.visualViewport ?? {};
    const start = offsetLeft && measureLayout(document).left + offsetLeft;
    const left = clamp(anchor.left, start, start + MARGIN);
    const right = clamp(anchor.right, start + width - MARGIN, start + width);
    const room = right - left;

    style.minWidth = `${Math.min(Math.max(least, anchor.width), room)}px`;
    if (popup.offsetWidth > room) style.maxWidth = `${room}px`;
    const { direction, width: used } = getComputedStyle(popup);
    const own = parseFloat(used) || 0;
    least = Math.max(least, own);

    const fromLeft = (align === 'start') === (direction !== 'rtl');
    return clamp(fromLeft ? anchor.left : anchor.right - own, left, right - own) - anchor.left;
  };
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
