import type { FocusEvent, FocusEventHandler } from 'react';
import { isWindowBlur } from '../dom/focus.js';
import type { AnySearch } from './useSearch.js';

/** The target may be one of the buttons, which has the field's name for the event. */
export interface FocusWithin {
  onFocus: FocusEventHandler<HTMLInputElement & HTMLButtonElement>;
  onBlur: FocusEventHandler<HTMLInputElement & HTMLButtonElement>;
}

/** The attributes of a button that counts as part of the field. */
export function partOf(listId: string, name: unknown): Record<`data-${string}`, unknown> {
  return { 'data-union-part': listId, 'data-union-name': name };
}

/** Whether an element is the list's opener, or another part of the field that takes focus. */
export function isPartOf({ opener, list }: AnySearch, element: Partial<Element> | null): boolean {
  return element === opener.current || element?.getAttribute?.('data-union-part') === list.id;
}

/** Handlers for those parts, which let the app hear one focus and one blur. */
export function focusWithin(search: AnySearch): FocusWithin {
  const { attributes, list } = search;
  const isWithin = (event: FocusEvent): boolean => isPartOf(search, event.relatedTarget);
  return {
    onFocus(event) {
      if (!isWithin(event)) attributes.onFocus?.(event);
    },
    onBlur(event) {
      if (isWithin(event)) return;
      if (!isWindowBlur(event.target)) list.dispatch({ type: 'close', reason: 'leave' });
      attributes.onBlur?.(event);
    },
  };
}
