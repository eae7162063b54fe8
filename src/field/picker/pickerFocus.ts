import type { FocusEvent as ReactFocusEvent } from 'react';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { focusWithin, isPartOf, partOf } from '../../search/focusWithin.js';
import type { FocusWithin } from '../../search/focusWithin.js';
import { selectIn } from '../optionItems.js';
import type { Picker } from './usePicker.js';

/**
 * The attributes that make the button and the search box one field. A form hears nothing of focus
 * that moves between them, or it would validate the field as soon as that opens.
 */
export function pickerFocus(picker: Picker): FocusWithin {
  const { onFocus, onBlur } = focusWithin(picker);
  const name = picker.attributes['data-union-name'];

  function tellForm(event: ReactFocusEvent): void {
    const { type, relatedTarget } = event;
    const box = picker.opener.current?.parentElement;
    if (isPartOf(picker, relatedTarget)) {
      event.stopPropagation();
    } else if (type === 'blur' && name && box) {
      // Conform takes no button for a field, so it is the form entry that the user is heard to leave.
      event.stopPropagation();
      const init = { bubbles: true, composed: true, relatedTarget };
      selectIn(box).dispatchEvent(new FocusEvent('focusout', init));
    }
  }

  return {
    ...partOf(picker.list.id, name),
    onFocus: composeHandlers(onFocus, tellForm),
    onBlur: composeHandlers(onBlur, tellForm),
  };
}
