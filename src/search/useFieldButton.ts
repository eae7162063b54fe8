import { useRef } from 'react';
import type { RefObject } from 'react';
import { focusWithin, partOf } from './focusWithin.js';
import type { FocusWithin } from './focusWithin.js';
import { useReturnFocus } from './useReturnFocus.js';
import type { AnySearch } from './useSearch.js';

interface FieldButton extends FocusWithin {
  ref: RefObject<HTMLButtonElement | null>;
  type: 'button';
}

/** The attributes of a button that counts as part of the field, and gives focus back as it goes. */
export function useFieldButton(search: AnySearch): FieldButton {
  const ref = useRef<HTMLButtonElement>(null);
  useReturnFocus(ref, search.opener);
  const part = partOf(search.list.id, search.attributes['data-union-name']);
  return { ...part, ...focusWithin(search), ref, type: 'button' };
}
