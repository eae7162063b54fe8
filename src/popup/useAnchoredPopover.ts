import { useRef, useState } from 'react';
import type { RefObject } from 'react';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { createPlacer } from './createPlacer.js';
import type { Frame } from './createPlacer.js';
import { isolateGestures } from './isolateGestures.js';
import { onLayoutChange } from './viewport.js';

export interface Placement {
  /** Until the popup is in its place, nothing in it can be measured or scrolled to. */
  placed: boolean;
  /** The height to which the popup has been cut, where there is no room for all of it. */
  cutTo: number | undefined;
}

/**
 * Shows `popup` in the top layer, under `anchor` or, where there is no room, above it. A popover
 * that is moved in the DOM closes with no event, and then `onMoved` is called.
 */
export function useAnchoredPopover(
  popup: RefObject<HTMLElement | null>,
  anchor: RefObject<HTMLElement | null>,
  onMoved: () => void,
  getFrame?: () => Frame,
): Placement {
  const [placed, setPlaced] = useState(false);
  const [cutTo, setCutTo] = useState<number>();
  const place = useRef<() => void>(undefined);

  useCommitEffect(() => {
    const element = popup.current!;
    show(element);
    isolateGestures(element);
    const { maxHeight } = element.style;
    const placer = createPlacer(element, anchor.current!, getFrame?.());
    place.current = () => setCutTo(placer());
    setPlaced(true);
    const stop = onLayoutChange([element, anchor.current!], (event) => {
      // The popup's own scrolling moves nothing.
      if (!event?.composedPath().includes(element)) place.current!();
    });
    return () => {
      stop();
      element.style.maxHeight = maxHeight;
    };
  }, [popup, anchor, getFrame]);

  // What is in the popup or its anchor may have changed, and this must show in the same frame.
  useCommitEffect(() => place.current!());

  useCommitEffect(() => {
    const element = popup.current!;
    if (!element.popover) return undefined;
    const observer = new MutationObserver(() => element.matches(':popover-open') || onMoved());
    observer.observe(element.getRootNode(), { childList: true, subtree: true });
    return () => observer.disconnect();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- A new observer would miss this commit's move.
  }, [popup]);

  return { placed, cutTo };
}

function show(popup: HTMLElement): void {
  // jsdom hides an element that has the attribute, and has no method to show it.
  if (typeof popup.showPopover !== 'function' || !popup.isConnected) return;
  popup.popover = 'manual';
  if (!popup.matches(':popover-open')) popup.showPopover();
}
