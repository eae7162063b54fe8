import type { RefObject } from 'react';
import { hasFocus } from '../dom/focus.js';
import { listenFirst } from '../dom/listenFirst.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import { isOnBackdrop } from './backdrop.js';
import { isolatePresses } from './isolatePresses.js';

interface OpenPopup {
  anchor: Element;
  /** Whether an element belongs to the popup or to its control, with all that is in it. */
  isPart: (element: Partial<Element>) => boolean;
  close: () => void;
}

const openPopups = new Set<OpenPopup>();

function popupsOutside(event: Event): OpenPopup[] {
  const path = event.composedPath() as Partial<Element>[];
  return [...openPopups].filter(({ isPart }) => !path.some(isPart));
}

// A finger may be about to scroll, so it closes a popup only as it lifts. And focus can go elsewhere
// with no blur, while the window is in the background.
const followReleases = listenFirst(['pointerup', 'focusin'], (event, target) => {
  const leaves =
    event.type === 'focusin'
      ? target.getRootNode && hasFocus(target as Element)
      : (event as PointerEvent).pointerType === 'touch';
  if (leaves) for (const { close } of popupsOutside(event)) close();
});

const followPresses = isolatePresses((press, target) => {
  const popups = popupsOutside(press);
  const onBackdrop = popups.some(({ anchor }) => isOnBackdrop(press, target, anchor));
  for (const { close } of popups) {
    if (press.pointerType !== 'touch' && (onBackdrop || !isOnScrollbar(press, target))) close();
  }
  return onBackdrop;
});

function isOnScrollbar({ offsetX }: PointerEvent, { clientWidth }: Element): boolean {
  return clientWidth > 0 && (offsetX < 0 || offsetX >= clientWidth);
}

/**
 * While the caller is mounted, a press or focus outside its parts calls `close`. A press that would
 * also close the dialog around `anchor` is kept from the page; any other reaches what was pressed.
 */
export function useOutsidePress(
  anchor: RefObject<HTMLElement | null>,
  isPart: OpenPopup['isPart'],
  close: () => void,
): void {
  useCommitEffect(() => {
    const popup = { anchor: anchor.current!, isPart, close };
    followReleases(popup.anchor);
    followPresses(popup.anchor);
    openPopups.add(popup);
    return () => {
      openPopups.delete(popup);
    };
  });
}
