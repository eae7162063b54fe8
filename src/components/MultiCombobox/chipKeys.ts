import type { KeyboardEvent } from 'react';
import { isComposing } from '../../dom/isComposing.js';
import { selectedWithout } from '../../listbox/listContext.js';
import type { Search } from '../../search/useSearch.js';

export function removeChip({ list, onSelect }: Search, wire: string): void {
  onSelect(selectedWithout(wire, list.context));
}

/** With no text, Backspace removes the last chip, and the arrow towards the chips moves to them. */
export function keyInText(event: KeyboardEvent<HTMLInputElement>, search: Search): void {
  const { list, locked } = search;
  const input = event.currentTarget;
  if (locked || input.value || event.defaultPrevented || isComposing(event.nativeEvent)) return;
  const last = list.context.selected.at(-1);
  const lastButton = buttonsBefore(input).at(-1);
  // A key that is held down to delete the text stops at its start.
  if (event.key === 'Backspace' && last && !last.disabled && !event.repeat) {
    event.preventDefault();
    removeChip(search, last.wire);
  } else if (stepOf(event) === -1 && lastButton) {
    event.preventDefault();
    list.dispatch({ type: 'close', reason: 'cancel' });
    lastButton.focus();
  }
}

/** The keys on a chip's button. Focus moves on before a chip goes. */
export function keyInChips(event: KeyboardEvent, search: Search): void {
  const { key } = event;
  const text = search.opener.current!;
  const buttons = buttonsBefore(text);
  const at = buttons.findIndex((button) => button === event.target);
  const [former, next] = [buttons[at - 1], buttons[at + 1] ?? text];
  const step = stepOf(event);
  const target = step
    ? step > 0
      ? next
      : (former ?? buttons[at])
    : { Home: buttons[0], End: text, Backspace: former ?? next, Delete: next }[key];

  if (target) {
    event.preventDefault();
    target.focus();
    if (key === 'Backspace' || key === 'Delete') removeChip(search, buttons[at]!.value);
  } else if (/^(\S|Tab|Process|ArrowDown|ArrowUp)$/u.test(key)) {
    // The browser then types there, or tabs on from there.
    text.focus();
  }
}

function buttonsBefore(input: HTMLElement): HTMLButtonElement[] {
  return [...input.parentElement!.querySelectorAll<HTMLButtonElement>('.union-remove')];
}

/** 1 for the arrow that points the way of reading, -1 for the other, and else 0. */
function stepOf({ key, altKey, metaKey, currentTarget }: KeyboardEvent): number {
  // With these, an arrow goes through the browser's history.
  if ((key !== 'ArrowLeft' && key !== 'ArrowRight') || altKey || metaKey) return 0;
  const rightToLeft = getComputedStyle(currentTarget).direction === 'rtl';
  return (key === 'ArrowRight') === rightToLeft ? -1 : 1;
}
