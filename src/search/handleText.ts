import type { ChangeEvent } from 'react';
import { listenFirst } from '../dom/listenFirst.js';
import { isDisabled } from '../listbox/listContext.js';
import type { List } from '../listbox/list.js';
import { findFilled, isAutofill } from './autofill.js';
import { clearMissingError } from './useRequired.js';

const textBoxes = new WeakSet<object>();

// A text box that is left fires `change`, though nothing was picked. One with text that React has
// not rendered comes from a script, such as a test's, and is the only news of that text.
const reach = listenFirst(['change'], (event, target) => {
  if (!textBoxes.has(target)) return;
  const { value, defaultValue: rendered } = target as HTMLInputElement;
  if (event.isTrusted || value === rendered) event.stopImmediatePropagation();
});

/** Keeps a text box's own `change` from the page. */
export function hideTextChanges(input: HTMLInputElement): void {
  textBoxes.add(input);
  reach(input);
}

/** The text boxes whose IME a pick may have cut short. It may still send its text. */
export const cutShort = new WeakSet<Element>();

/** Turns what enters the text box into a search or a pick. */
export function handleText(
  event: ChangeEvent<HTMLInputElement>,
  { context, dispatch }: List,
): void {
  // As with a select, the form around the field hears of picks only.
  event.stopPropagation();
  const { inputType } = event.nativeEvent as Partial<InputEvent>;
  const text = event.target.value;
  if (cutShort.has(event.target) && inputType?.includes('Composition')) return;

  // Autofill has no `inputType`, or else the one that it shares with spelling corrections.
  const replaced = inputType === 'insertReplacementText';
  const autofilled = (!inputType || replaced) && isAutofill(event.target);
  const option = autofilled || replaced ? findFilled(context.options, text) : undefined;
  if (option && !isDisabled(option, context)) dispatch({ type: 'pick', option, by: 'autofill' });
  else if (!autofilled) dispatch({ type: 'type', query: text });
}

/** Shows a pick's text ahead of the render, for listeners that ask whether the form is valid. */
export function replaceText(input: HTMLInputElement, text: string): void {
  cutShort.add(input);
  input.value = text;
  clearMissingError(input);
}
