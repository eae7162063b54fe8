import type { ComponentProps } from 'react';
import type { List } from '../listbox/list.js';

/** What a keyboard has to know of a text box that searches a list. */
export function typingAttributes({ context }: List): ComponentProps<'input'> {
  return {
    autoCapitalize: 'none',
    autoCorrect: 'off',
    spellCheck: false,
    // Without a hint, Android's key goes to the next field, and sends no Enter.
    enterKeyHint: context.multiple ? 'enter' : 'done',
  };
}
