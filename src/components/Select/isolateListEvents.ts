// The styled list of `appearance: base-select` is part of the page: its options take focus, and its
// events would reach dialogs, drawers and scroll locks. The system's list tells the page only of a
// pick, and these listeners make the styled one do the same. None cancels an event, so the browser
// still moves, scrolls, picks and closes.
import { KEEPS_ESCAPE, isolateKeys, listenFirst } from '../../dom/listenFirst.js';

const PRESSES = ['pointerdown', 'mousedown', 'touchstart'] as const;
const MOVES = ['pointermove', 'mousemove', 'touchmove', 'wheel'] as const;
const RELEASES = ['pointerup', 'pointercancel', 'mouseup', 'touchend', 'click'] as const;

const reaches = globalThis.CSS?.supports?.('appearance', 'base-select')
  ? [
      isolateKeys((_, target) => !!selectAround(target)?.matches(':open')),
      listenFirst([...PRESSES, ...MOVES], isolateGesture),
      listenFirst(RELEASES, isolateRelease),
      listenFirst(['focus', 'focusin', 'blur', 'focusout'], isolateFocus),
    ]
  : [];

/** The page's own window is served from the start. This serves a frame or a shadow tree too. */
export function isolateListEvents(select: HTMLSelectElement): void {
  for (const reach of reaches) reach(select);
}

function selectAround(target: Partial<Element>): Element | null | undefined {
  return target.closest?.('select.union-select');
}

// The list's padding and scrollbar have the select itself as their target.
function isolateGesture(event: Event, target: Partial<Element>): void {
  if (selectAround(target)?.matches(':open')) event.stopImmediatePropagation();
}

// The press that opens the list ends on the select, and the page has to hear that it has. The click
// that picks comes when the list has closed.
function isolateRelease(event: Event, target: Partial<Element>): void {
  const select = selectAround(target);
  if (select && select !== target && event.isTrusted) event.stopImmediatePropagation();
}

/** Hides moves of focus within the select, and has the select stand in for an option otherwise. */
function isolateFocus(event: FocusEvent, target: Partial<Element>): void {
  const select = selectAround(target);
  if (!select) return;
  const within = select.contains(event.relatedTarget as Node | null);
  if (within || target !== select) event.stopImmediatePropagation();
  if (target === select) return;
  target.setAttribute?.(KEEPS_ESCAPE, 'true');
  if (!within) select.dispatchEvent(new FocusEvent(event.type, event));
}
