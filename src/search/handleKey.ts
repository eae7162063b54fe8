import type { KeyboardEvent } from 'react';
import { move, STEPS } from '../options/move.js';
import type { Picker } from './picker.js';
import { inGroupOrder } from './useSearch.js';
import type { Search } from './useSearch.js';

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** The keys of WAI-ARIA's editable combobox with list autocomplete. Escape is in `useEscape`. */
export function handleKey(event: KeyboardEvent, search: Search, picker: Picker): void {
  const { session, setSession, results, activeIndex, locked, options, isDisabled } = search;
  const { key, altKey } = event;
  if (locked || event.defaultPrevented) return;
  if (isComposing(event.nativeEvent)) {
    if (key === 'Enter') event.preventDefault();
    return;
  }

  const step = STEPS[key];
  if (!session) {
    if (step !== 1 && step !== -1) return;
    const start =
      picker.start ?? (altKey ? undefined : move(inGroupOrder(options), -1, step, isDisabled));
    setSession({ active: start?.wire });
  } else if (key === 'ArrowUp' && altKey) {
    setSession(undefined);
    event.stopPropagation();
  } else if (key === 'Enter') {
    enter(search, picker);
  } else if (!step) {
    // With no active option, a screen reader goes back to reading the text.
    if (CARET_KEYS.includes(key)) setSession({ query: session.query, active: null, still: true });
    return;
  } else if (!altKey) {
    setSession({
      query: session.query,
      active: move(results, activeIndex, step, isDisabled)?.wire,
    });
  }
  event.preventDefault();
}

function enter(search: Search, { pick, leave }: Picker): void {
  const { results, activeIndex, isDisabled, busy, failure, retry } = search;
  const active = results[activeIndex];
  if (active && !isDisabled(active)) pick(active);
  else if (failure !== undefined && retry) retry();
  else if (!busy) leave();
}

/** Safari ends the composition before it sends the key that ended it, and marks that key 229. */
export function isComposing(event: globalThis.KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
