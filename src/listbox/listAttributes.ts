import type { ComponentProps } from 'react';
import { STOP_GESTURES } from '../popup/isolateGestures.js';
import type { List } from './list.js';

/** The attributes of the element that holds a list's rows. */
export function listboxAttributes(list: List, label: string, busy: boolean): ComponentProps<'div'> {
  return {
    id: list.id,
    role: 'listbox',
    'aria-label': label,
    'aria-multiselectable': list.context.multiple,
    'aria-busy': busy || undefined,
  };
}

/** The attributes of the popup around them, in which a press leaves focus where it is. */
export const POPUP_ATTRIBUTES: ComponentProps<'div'> = {
  ...STOP_GESTURES,
  onMouseDown: (event) => event.preventDefault(),
  // A <label> around the field would pass the click on to the control, and open the list again.
  onClickCapture: (event) => event.preventDefault(),
};

/** The sheet has the list's greatest height, where a class can change it. This stands in for it. */
export function limitWithoutSheet(popup: HTMLElement): void {
  const style = getComputedStyle(popup);
  const hasSheet = style.getPropertyValue('--_list-gap');
  if (!hasSheet && !parseFloat(style.maxHeight)) popup.style.maxHeight = 'min(20em, 45vh)';
}
