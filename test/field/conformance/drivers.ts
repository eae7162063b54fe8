import { screen, within } from '@testing-library/react';
import { flushSync } from 'react-dom';
import { expect } from 'vitest';
import { user } from '../../support/user';

// A driver works one kind of markup: `pick` as a user, `pickByScript` at once as autofill or a
// test tool would, `pickKeys` the first member by keyboard. `announces` is what a screen reader says of it, and
// `exempt` lists, by title, the cases that the design does not ask of it. `list` is there where it
// opens one that is part of the page; no test can work the system's. With `chips` it keeps the order
// of picks, shows values that are no members, and leaves its list open after a pick. `validated` is
// the element that a browser reports, where that is not the one with focus.

const realOptions = (field) => [...field.options].filter((option) => !option.hidden);

export const select = {
  role: 'combobox',
  tag: 'SELECT',
  list: globalThis.CSS?.supports?.('appearance', 'base-select') && {
    isOpen: (field) => field.matches(':open'),
  },
  pickKeys: '{ArrowDown}',
  pick: (field, name) => user.selectOptions(field, within(field).getByRole('option', { name })),
  pickByScript(field, name) {
    realOptions(field).find((option) => option.text === name).selected = true;
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
  },
  shown: (field) =>
    realOptions(field)
      .filter((option) => option.selected)
      .map((option) => option.text),
  offered: (field) => realOptions(field).map((option) => option.text),
  focusTarget: (field) => field,
  announces: [
    'combobox, Size, l, Runs small Sold out, has popup listbox, not expanded, invalid, required',
    'option, Small, s, not selected, position 1, set size 2',
    'option, Large, l, selected, position 2, set size 2',
  ],
};

function inputs(role) {
  const all = (field) => [...field.querySelectorAll(`[type=${role}]`)];
  const nameOf = (input) =>
    [...input.labels[0].children].find((part) => part !== input && !part.className).textContent;
  const named = (field, name) => all(field).find((input) => nameOf(input) === name);
  return {
    tag: 'FIELDSET',
    pickKeys: ' ',
    pick: (field, name) => user.click(within(field).getByRole(role, { name })),
    pickByScript: (field, name) => named(field, name).click(),
    shown: (field) =>
      all(field)
        .filter((input) => input.checked)
        .map(nameOf),
    offered: (field) => all(field).map(nameOf),
    focusTarget: named,
  };
}

export const radios = {
  ...inputs('radio'),
  role: 'radiogroup',
  announces: [
    'radiogroup, Size, Runs small Sold out, invalid, required',
    'radio, Small, Sold out, not checked, position 1, set size 2',
    'radio, Large, Roomy Sold out, checked, position 2, set size 2',
  ],
};

export const checkboxes = {
  ...inputs('checkbox'),
  role: 'group',
  multiple: true,
  // A group has no required state. Its boxes have one while none is checked.
  announces: [
    'group, Size, Runs small Sold out',
    'checkbox, Small, Sold out, not checked, invalid',
    'checkbox, Large, Roomy Sold out, checked, invalid',
  ],
  exempt: [
    // A CheckboxGroup keeps and submits values that are not among its options.
    'a value that is no member shows as nothing chosen, blocks a required form and warns',
    "a value that is only a member's wire form is no member",
    'server markup blocks a required form',
  ],
};

export const combobox = {
  role: 'combobox',
  tag: 'INPUT',
  list: { isOpen: (field) => field.getAttribute('aria-expanded') === 'true', isOwn: true },
  pickKeys: '{ArrowDown}{Enter}',
  async pick(field, name) {
    await user.click(field);
    await user.click(screen.getByRole('option', { name }));
  },
  pickByScript(field, name) {
    Reflect.set(HTMLInputElement.prototype, 'value', name, field);
    for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
  },
  shown: (field) => (field.value ? [field.value] : []),
  async offered(field) {
    await user.click(field);
    const names = screen.getAllByRole('option').map((option) => option.textContent);
    await user.keyboard('{Escape}');
    return names;
  },
  focusTarget: (field) => field,
  announces: [
    'combobox, Size, Large, Runs small Sold out, has popup listbox, not expanded, autocomplete in list, invalid, required',
  ],
  // A Combobox needs JavaScript.
  exempt: [
    'server markup blocks a required form',
    'server markup can be picked from, submitted and reset',
    'a pick before hydration is reported once (controlled, from [])',
    'a pick before hydration is reported once (controlled, from [s])',
    'a pick before hydration is kept by an uncontrolled control, until a reset',
    'a pick before hydration is undone when the parent ignores it',
  ],
};

const chipsOf = (field) => [...field.parentElement.querySelectorAll('.union-chip')];
const textOf = (chip) => chip.querySelector('[id]').textContent;

export const multiCombobox = {
  ...combobox,
  multiple: true,
  chips: true,
  pickKeys: '{ArrowDown}{Enter}{Escape}',
  async pick(field, name) {
    await combobox.pick(field, name);
    if (combobox.list.isOpen(field)) await user.keyboard('{Escape}');
  },
  pickByScript(field, name) {
    const chip = chipsOf(field).find((each) => textOf(each) === name);
    if (!chip) return combobox.pickByScript(field, name);
    chip.querySelector('button')?.click();
    field.blur();
  },
  shown: (field) => chipsOf(field).map(textOf),
  announces: [
    'combobox, Size, Large Runs small Sold out, has popup listbox, not expanded, autocomplete in list, invalid, required',
  ],
  exempt: [...checkboxes.exempt, ...combobox.exempt],
};

const entryOf = (field) => field.parentElement.querySelector(':scope > select');
const textsIn = (field, selector) =>
  [...field.querySelectorAll(selector)].map((part) => part.textContent);

/** A picker takes no text, so a script presses its button and then a row. */
function pickAtOnce(field, name) {
  flushSync(() => field.click());
  const rows = [...field.parentElement.querySelectorAll('[role=option]')];
  const row = rows.find((each) => textsIn(each, 'span:not(.union-icon)')[0] === name);
  flushSync(() => row?.click());
  if (field.isConnected && combobox.list.isOpen(field)) flushSync(() => field.click());
}

export const picker = {
  ...combobox,
  tag: 'BUTTON',
  pickByScript: pickAtOnce,
  shown: (field) => textsIn(field, '.union-value:not(.union-placeholder) > :not(.union-icon)'),
  validated: entryOf,
  announces: [
    'combobox, Size, Runs small Sold out, has popup listbox, not expanded, invalid, required',
  ],
};

export const multiPicker = {
  ...picker,
  multiple: true,
  chips: true,
  pickKeys: multiCombobox.pickKeys,
  pick: multiCombobox.pick,
  // After the first labels it says only how many more there are.
  shown: (field) => [
    ...textsIn(field, '.union-chip > :last-child'),
    ...Array(Number(textsIn(field, '.union-more'))).fill(expect.any(String)),
  ],
  exempt: multiCombobox.exempt,
};
