import type { FocusEvent, FocusEventHandler } from 'react';
import type { Option } from '../options/useOptions.js';
import type { Search } from './useSearch.js';

/** What tells a combobox of one member from one of several. */
export interface Picker {
  multiple?: boolean;
  /** The option at which the list opens. */
  start?: Option | undefined;
  isChosen: (option: Option) => boolean;
  /** The user has pressed an option, or Enter on it. */
  pick: (option: Option) => void;
  /** The browser has filled in an option's text. */
  fill: (option: Option) => void;
  /** Closes the list as the user leaves the field. */
  leave: () => void;
}

/** The target may be one of the buttons, which has the field's name for the event. */
export interface FocusWithin {
  onFocus: FocusEventHandler<HTMLInputElement & HTMLButtonElement>;
  onBlur: FocusEventHandler<HTMLInputElement & HTMLButtonElement>;
}

/** The attributes of a button that counts as part of the field when it has focus. */
export function partOf(listId: string, name: unknown): Record<`data-${string}`, unknown> {
  return { 'data-union-part': listId, 'data-union-name': name };
}

/** Handlers for the text box and the field's buttons, which let the app hear one focus and one blur. */
export function focusWithin({ input, listId, attributes }: Search, { leave }: Picker): FocusWithin {
  const isWithin = ({ relatedTarget }: FocusEvent): boolean =>
    relatedTarget === input.current || relatedTarget?.getAttribute?.('data-union-part') === listId;
  return {
    onFocus(event) {
      if (!isWithin(event)) attributes.onFocus?.(event);
    },
    onBlur(event) {
      if (isWithin(event)) return;
      leave();
      attributes.onBlur?.(event);
    },
  };
}
