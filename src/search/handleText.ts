import type { ChangeEvent } from 'react';
import { listenFirst } from '../dom/listenFirst.js';
import { findFilled, isAutofill } from './autofill.js';
import type { Picker } from './picker.js';
import { clearMissingError } from './useRequired.js';
import type { Search } from './useSearch.js';

// A text box that is left fires `change`, though nothing was picked. One with text that React has
// not rendered comes from a script, such as a test's, and is the only news of that text.
export const hideTextChanges = listenFirst(['change'], (event, target) => {
  if (!target.matches?.('input.union-select, .union-chips > input')) return;
  const { value, defaultValue: rendered } = target as HTMLInputElement;
  if (event.isTrusted || value === rendered) event.stopImmediatePropagation();
});

/** The text boxes whose IME a pick may have cut short. It may still send its text. */
export const cutShort = new WeakSet<Element>();

/** Turns what enters the text box into a search or a pick. */
export function handleText(
  event: ChangeEvent<HTMLInputElement>,
  search: Search,
  { fill }: Picker,
): void {
  const { options, locked, isDisabled, setSession } = search;
  // As with a select, the form around the field hears of picks only.
  event.stopPropagation();
  const { inputType } = event.nativeEvent as Partial<InputEvent>;
  const text = event.target.value;
  if (locked || (cutShort.has(event.target) && inputType?.includes('Composition'))) return;

  // Autofill has no `inputType`, or else the one that it shares with spelling corrections.
  const replaced = inputType === 'insertReplacementText';
  const autofilled = (!inputType || replaced) && isAutofill(event.target);
  const filled = autofilled || replaced ? findFilled(options, text) : undefined;
  if (filled && !isDisabled(filled)) fill(filled);
  else if (!autofilled) setSession({ query: text });
}

/** Shows a pick's text ahead of the render, for listeners that ask whether the form is valid. */
export function replaceText(input: HTMLInputElement, text: string): void {
  cutShort.add(input);
  input.value = text;
  clearMissingError(input);
}
