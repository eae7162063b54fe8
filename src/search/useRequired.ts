import type { RefObject } from 'react';
import { useCommitEffect } from '../dom/useCommitEffect.js';
import type { Option } from '../options/readOptions.js';

interface Contents {
  text: string;
  /** The member whose label the text box shows. */
  chosen?: Option | undefined;
  clearable?: boolean;
}

/** The text boxes that have been made invalid here, and not by the app. */
const markedMissing = new WeakSet<HTMLInputElement>();

/**
 * Makes `required` ask for a member, where a text box's would ask for text. It gives the attribute,
 * which stays on while a member is chosen, so that the field is invalid the moment it is cleared.
 */
export function useRequired(
  input: RefObject<HTMLInputElement | null>,
  required: boolean | undefined,
  { chosen, text, clearable }: Contents,
): boolean {
  const onlyText = required && !chosen && text !== '';
  useCommitEffect(() => {
    if (!onlyText) return undefined;
    const element = input.current!;
    // The browser words the message, as for an empty select.
    const empty = Object.assign(document.createElement('select'), { required: true });
    element.setCustomValidity(empty.validationMessage);
    markedMissing.add(element);
    return () => clearMissingError(element);
  }, [input, onlyText]);

  // Deleting a member's label clears the choice only where it is clearable.
  const onlyMember = chosen && text === '' && !(clearable && chosen.label);
  return !!required && !onlyMember;
}

export function clearMissingError(input: HTMLInputElement): void {
  if (markedMissing.delete(input)) input.setCustomValidity('');
}
