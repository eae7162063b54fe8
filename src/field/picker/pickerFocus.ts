import type { FocusEvent } from 'react';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { focusWithin, isPartOf, partOf } from '../../search/focusWithin.js';
import type { FocusWithin } from '../../search/focusWithin.js';
import type { Picker } from './usePicker.js';

/**
 * The attributes that make the button and the search box one field. A form hears nothing of focus
 * that moves between them, or it would validate the field as soon as that opens.
 */
export function pickerFocus(picker: Picker): FocusWithin {
  const { onFocus, onBlur } = focusWithin(picker);
  function keepInside(event: FocusEvent): void {
    if (isPartOf(picker, event.relatedTarget)) event.stopPropagation();
  }
  return {
    ...partOf(picker.list.id, picker.attributes['data-union-name']),
    onFocus: composeHandlers(onFocus, keepInside),
    onBlur: composeHandlers(onBlur, keepInside),
  };
}
