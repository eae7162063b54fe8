import type { KeyboardEvent } from 'react';
import { isComposing } from '../dom/isComposing.js';
import { choose } from '../listbox/list.js';
import { isDisabled } from '../listbox/listContext.js';
import { eventForKey } from '../listbox/listKeys.js';
import type { AnySearch } from './useSearch.js';

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End'];

/** The keys of WAI-ARIA's editable combobox with list autocomplete. Escape is in `useEscape`. */
export function handleKey(event: KeyboardEvent, search: AnySearch): void {
  const { list, locked } = search;
  if (locked || event.defaultPrevented) return;
  if (isComposing(event.nativeEvent)) {
    if (event.key === 'Enter') event.preventDefault();
    return;
  }

  const listEvent = eventForKey(event, list.state);
  if (listEvent) {
    event.preventDefault();
    if (listEvent.type === 'close') event.stopPropagation();
    list.dispatch(listEvent);
  } else if (list.state.status === 'closed') {
    return;
  } else if (event.key === 'Enter') {
    event.preventDefault();
    enter(search);
  } else if (CARET_KEYS.includes(event.key)) {
    // With no active option, a screen reader goes back to reading the text.
    list.dispatch({ type: 'deactivate' });
  } else if (tabsAway(event, search)) {
    list.dispatch({ type: 'close', reason: 'leave' });
  }
}

/** Picks or runs the active row. With none it tries a failed search again, or closes the list. */
export function enter({ list, busy, failure, retry }: AnySearch): void {
  const { active, context, dispatch } = list;
  if (active && !isDisabled(active, context)) dispatch(choose(active, 'key'));
  else if (failure !== undefined && retry) retry();
  else if (!busy && !context.commands?.some((each) => each.busy))
    dispatch({ type: 'close', reason: 'leave' });
}

// From a page's last field, Tab goes to the browser's own bar, and that blur is the window's.
export function tabsAway(event: KeyboardEvent, { failure, retry }: AnySearch): boolean {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  const reachesRetry = failure !== undefined && retry && !shiftKey;
  return key === 'Tab' && !altKey && !ctrlKey && !metaKey && !reachesRetry;
}
