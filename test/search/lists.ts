import { screen } from '@testing-library/react';
import { Combobox, MultiCombobox, MultiPicker, Picker } from 'union-kit';

/** The four controls that draw their own list. */
export const listControls = [
  { name: 'Combobox', Control: Combobox },
  { name: 'MultiCombobox', Control: MultiCombobox, multiple: true },
  { name: 'Picker', Control: Picker, picker: true },
  { name: 'MultiPicker', Control: MultiPicker, picker: true, multiple: true },
];

export const field = () => screen.getByRole('combobox');
export const isOpen = () => field().getAttribute('aria-expanded') === 'true';
export const row = (name) => screen.getByRole('option', { name });
export const rows = () =>
  [...document.querySelectorAll('[role=option]')].map((each) => each.textContent);
export const sent = () => [...new FormData(document.forms[0]).values()];
export const typed = () => (screen.queryByRole('searchbox') ?? field()).value;

/** The row that a screen reader is told of, by what has focus. */
export function active() {
  const id = document.activeElement.getAttribute('aria-activedescendant');
  return document.getElementById(id)?.textContent;
}

/** What the closed control shows of its value. */
export function shown() {
  const chips = [...document.querySelectorAll('.union-chip > span:not(.union-icon)')];
  return chips.map((chip) => chip.textContent).join() || field().value || field().textContent;
}
