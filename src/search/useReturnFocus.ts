import type { RefObject } from 'react';
import { hasFocus } from '../dom/focus.js';
import { useCommitEffect } from '../dom/useCommitEffect.js';

/** Moves focus to the text box when a button of the field goes while it has focus. */
export function useReturnFocus(
  button: RefObject<HTMLElement | null>,
  input: RefObject<HTMLElement | null>,
): void {
  useCommitEffect(() => {
    const element = button.current!;
    // This runs while the button is still in the page.
    return () => {
      // eslint-disable-next-line react-hooks/exhaustive-deps -- It may have mounted after the button.
      if (hasFocus(element)) input.current?.focus();
    };
  }, [button, input]);
}
