import type { Span } from './choosePlace.js';

export interface Viewports {
  /** What `position: fixed` counts from. */
  layout: Span;
  /** The part of that which a phone's keyboard or a pinch leaves in sight. */
  visible: Span;
}

/** A window's viewports, counted as `getBoundingClientRect` counts. */
export function viewportsOf(view: Window): Viewports {
  const { offsetTop = 0, height = view.innerHeight } = view.visualViewport ?? {};
  const layout = offsetTop ? measureLayout(view.document) : { top: 0, bottom: view.innerHeight };
  const top = layout.top + offsetTop;
  return { layout, visible: { top, bottom: top + height } };
}

// Where the two have come apart, Safari counts from the visible one and others from the layout.
export function measureLayout(document: Document): DOMRect {
  const probe = document.createElement('div');
  probe.style.cssText = 'position:fixed;inset:0';
  const box = document.documentElement.appendChild(probe).getBoundingClientRect();
  probe.remove();
  return box;
}

/** Calls `listener` when one of `elements` may have moved or resized, until the result is called. */
export function onLayoutChange(
  elements: readonly [Element, ...Element[]],
  listener: (event?: Event) => void,
): () => void {
  const view = elements[0].ownerDocument.defaultView!;
  let frame = 0;
  // A frame later, since a size that changes inside an observer's call is reported as an error.
  const observer =
    view.ResizeObserver &&
    new view.ResizeObserver(() => {
      view.cancelAnimationFrame(frame);
      frame = view.requestAnimationFrame(() => listener());
    });
  for (const element of elements) observer?.observe(element);

  // A scroll event does not leave a shadow tree.
  const targets = [view, view.visualViewport, elements[0].getRootNode()];
  const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const target of targets) {
      for (const type of ['scroll', 'resize']) target?.[method](type, listener, true);
    }
  };
  listen('addEventListener');
  return () => {
    if (frame) view.cancelAnimationFrame(frame);
    observer?.disconnect();
    listen('removeEventListener');
  };
}
