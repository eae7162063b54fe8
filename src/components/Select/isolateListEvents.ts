// The styled list of `appearance: base-select` is part of the page: its options take focus, and its
// events would reach dialogs, drawers and scroll locks. The system's list tells the page only of a
// pick, and these listeners make the styled one do the same. None cancels an event in the list, so
// the browser still moves, scrolls, picks and closes.
import { listenFirst } from '../../dom/listenFirst.js';
import { isOnBackdrop } from '../../popup/backdrop.js';
import { KEEPS_ESCAPE, isolateKeys } from '../../popup/isolateKeys.js';
import { PRESSES, RELEASES, isolatePresses } from '../../popup/isolatePresses.js';

const MOVES = ['pointermove', 'mousemove', 'touchmove', 'wheel'] as const;

const selects = new WeakSet<Element>();
/** The select that focus was last in. Only its list can be open. */
let focused: HTMLSelectElement | undefined;

const reaches = globalThis.CSS?.supports?.('appearance', 'base-select')
  ? [
      isolateKeys((_, target) => !!selectAround(target)?.matches(':open')),
      isolatePresses(takesPress),
      listenFirst([...PRESSES, ...MOVES], isolateGesture),
      listenFirst(RELEASES, isolateRelease),
      listenFirst(['focus', 'focusin', 'blur', 'focusout'], isolateFocus),
    ]
  : [];

/** The page's own window is served from the start. This serves a frame or a shadow tree too. */
export function isolateListEvents(select: HTMLSelectElement): void {
  selects.add(select);
  for (const reach of reaches) reach(select);
}

function selectAround(target: Partial<Element>): HTMLSelectElement | undefined {
  const select = target.closest?.('select');
  return select && selects.has(select) ? select : undefined;
}

function takesPress(press: PointerEvent, target: Element): boolean {
  if (!focused?.matches(':open') || !isOnBackdrop(press, target, focused)) return false;
  // The browser closes the list as the press ends, and would drop an option's focus with it.
  focused.focus();
  return true;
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
  focused = select;
  if (!select) return;
  const within = select.contains(event.relatedTarget as Node | null);
  if (within || target !== select) event.stopImmediatePropagation();
  if (target === select) return;
  target.setAttribute?.(KEEPS_ESCAPE, 'true');
  if (!within) select.dispatchEvent(new FocusEvent(event.type, event));
}
