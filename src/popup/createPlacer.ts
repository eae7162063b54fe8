import { closest } from '../dom/closest.js';
import { choosePlace } from './choosePlace.js';
import { viewportsOf } from './viewport.js';

/** Puts a popup in its place, and gives the height to which it had to be cut, if it had to. */
export type Placer = () => number | undefined;

/** A popup that holds more than the part of it that scrolls, and has a width of its own. */
export interface Frame {
  scroller: HTMLElement;
  /** Sets the popup's width, and gives the distance from its anchor's left edge to its own. */
  fit: (anchor: DOMRect) => number;
}

let anchors = 0;

/**
 * Placement is set here and not in the sheet, since the sheet is optional. The side is not left to
 * `position-try-fallbacks`: WebKit freezes when an element with it is animated, as by a fade.
 */
export function createPlacer(popup: HTMLElement, anchor: HTMLElement, frame?: Frame): Placer {
  const { style } = popup;
  // CSS anchors follow a scroll with no lag, as measured edges cannot. But WebKit's ignore a
  // transform, such as the one that centres a dialog.
  const anchored =
    globalThis.CSS?.supports?.('position-anchor', '--a') && !closest(anchor, isTransformed);
  Object.assign(style, { position: 'fixed', inset: 'auto', zIndex: 1000, boxSizing: 'border-box' });
  if (anchored) {
    const name = `--union-anchor-${anchors++}`;
    Object.assign(anchor.style, { anchorName: name });
    // Before any style is read: WebKit freezes on a placed popup that has lost all its `anchor()`s.
    Object.assign(style, { positionAnchor: name, left: 'anchor(left)' });
  }

  // The popup's own `max-height` can be read only while no cut overrides it.
  const ownInline = style.maxHeight;
  let ownLimit = Infinity;

  return () => {
    const { layout, visible } = viewportsOf(anchor.ownerDocument.defaultView!);
    const box = anchor.getBoundingClientRect();
    if (!frame) style.width = anchored ? 'anchor-size(width)' : `${box.width}px`;
    style.left = `calc(${anchored ? 'anchor(left)' : `${box.left}px`} + ${frame?.fit(box) ?? 0}px)`;

    const { maxHeight, marginTop, marginBottom } = getComputedStyle(popup);
    if (style.maxHeight === ownInline)
      ownLimit = maxHeight.endsWith('px') ? parseFloat(maxHeight) : Infinity;
    const margins = parseFloat(marginTop) + parseFloat(marginBottom) || 0;
    const { scrollHeight, clientHeight } = frame?.scroller ?? popup;
    const content = scrollHeight + popup.offsetHeight - clientHeight;
    const wanted = Math.min(content, ownLimit) + margins;

    const place = choosePlace(box, visible, wanted);
    // It leaves with an anchor that is scrolled out of the window.
    const offset = box.bottom < layout.top || box.top > layout.bottom ? 0 : place.offset;
    const top = anchored ? 'anchor(bottom)' : `${box.bottom - layout.top}px`;
    const bottom = anchored ? 'anchor(top)' : `${layout.bottom - box.top}px`;
    style.top = place.side === 'below' ? `calc(${top} + ${offset}px)` : 'auto';
    style.bottom = place.side === 'above' ? `calc(${bottom} + ${offset}px)` : 'auto';

    const cut = place.height < wanted ? Math.floor(place.height - margins) : undefined;
    style.maxHeight = cut === undefined ? ownInline : `${cut}px`;
    return cut;
  };
}

function isTransformed(element: Element): boolean {
  const { transform, translate, scale } = getComputedStyle(element);
  return [transform, translate, scale].some((value) => value !== 'none');
}
