import { virtual } from '@guidepup/virtual-screen-reader';
import { render, screen } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { run, user } from '../../support/user';
import { active, enter, field, option, page, remover, sent } from './sizes';

watchConsole();

test('a pick toggles its member, empties the text, and leaves the list open on it', async () => {
  const onChange = vi.fn();
  await enter({ onChange });
  await user.keyboard('lar{Enter}');
  expect([field().value, active(), screen.getAllByRole('option').length]).toEqual([
    '',
    option('Large'),
    3,
  ]);
  await user.click(option('Small'));
  expect(sent()).toEqual(['l', 's']);
  expect(screen.getByRole('listbox')).toHaveAttribute('aria-multiselectable', 'true');
  expect(screen.getAllByRole('option', { selected: true })).toEqual([
    option('Small'),
    option('Large'),
  ]);
  await user.keyboard('{Enter}');
  expect(onChange.mock.calls).toEqual([[['l']], [['l', 's']], [['l']]]);
});

test('values that are no members are shown by their wire form, kept in place, and can go', async () => {
  const onChange = vi.fn();
  await enter({ defaultValue: [7, 's', 7], onChange });
  expect(sent()).toEqual(['7', 's']);
  await user.keyboard('med{Enter}{Escape}');
  await user.click(remover('7'));
  expect(onChange.mock.calls).toEqual([[[7, 's', 'm']], [['s', 'm']]]);
});

test('at max the others are disabled, and one can still be removed', async () => {
  await enter({ defaultValue: ['s'], max: 2 });
  await user.keyboard('med{Enter}');
  expect(option('Large')).toHaveAttribute('aria-disabled', 'true');
  await user.click(option('Large'));
  await user.keyboard('{ArrowDown}');
  expect([sent(), active()]).toEqual([['s', 'm'], option('Small')]);
  await user.keyboard('{Enter}');
  expect(option('Large')).not.toHaveAttribute('aria-disabled');
});

test('a value that is over max is kept, and can be cut down', async () => {
  await enter({ defaultValue: ['s', 'm', 'l'], max: 1 });
  await user.keyboard('{Backspace}');
  expect(sent()).toEqual(['s', 'm']);
});

test('a chosen disabled member is locked, against the clear button too', async () => {
  await enter({ defaultValue: ['s', 'xl', 'l'], disabledValues: ['l', 'xl'], clearable: true });
  await user.keyboard('{Backspace}');
  expect(screen.getAllByRole('button').map((each) => each.getAttribute('aria-label'))).toEqual([
    'Remove Small',
    'Clear',
  ]);
  await user.click(screen.getByRole('button', { name: 'Clear' }));
  expect([sent(), screen.queryByRole('button')]).toEqual([['xl', 'l'], null]);
});

test('cleared, it submits nothing and shows its placeholder', async () => {
  const onChange = vi.fn();
  render(page({ defaultValue: ['s'], clearable: true, placeholder: 'Any', onChange }));
  expect(field()).not.toHaveAttribute('placeholder');
  await user.click(screen.getByRole('button', { name: 'Clear' }));
  expect([sent(), onChange.mock.calls, field().placeholder]).toEqual([[], [[[]]], 'Any']);
  expect(field()).toHaveFocus();
});

test('typed text alone is not submitted, meets no requirement, and goes on leaving', async () => {
  await enter({ required: true, clearable: true });
  await user.keyboard('sm');
  expect([sent(), document.forms[0].checkValidity()]).toEqual([[], false]);
  await user.tab();
  expect([sent(), field().value]).toEqual([[], '']);
});

test.each(['readOnly', 'disabled'])(
  '%s, its chips have no buttons and no key removes one',
  async (prop) => {
    await enter({ defaultValue: ['s'], clearable: true, [prop]: true });
    await user.keyboard('{Backspace}');
    await user.click(screen.getByText('Small'));
    expect([screen.queryByRole('button'), screen.queryByRole('listbox')]).toEqual([null, null]);
    expect(screen.getByText('Small')).toBeVisible();
  },
);

test('a press on a chip opens the list, and one on its button only removes it', async () => {
  render(page({ defaultValue: ['s', 'l'] }));
  await user.click(remover('Large'));
  expect([sent(), screen.queryByRole('listbox'), document.activeElement]).toEqual([
    ['s'],
    null,
    field(),
  ]);
  await user.click(screen.getByText('Small'));
  expect(screen.getByRole('listbox')).toBeVisible();
});

test('focus goes to the text when the parent takes away the chip that has it', async () => {
  const { rerender } = render(page({ value: ['s', 'l'] }));
  await run(() => remover('Small').focus());
  rerender(page({ value: ['l'] }));
  expect(field()).toHaveFocus();
});

async function listen() {
  await virtual.start({ container: document.forms[0] });
  onTestFinished(() => virtual.stop());
  return async () =>
    (await virtual.spokenPhraseLog()).filter((phrase) => phrase.startsWith('polite: '));
}

test('a screen reader is told of the results, and of each addition and removal', async () => {
  await enter();
  const announced = await listen();
  await user.keyboard('l');
  await user.keyboard('a');
  await user.keyboard('{Enter}');
  await user.keyboard('{Backspace}');
  await expect
    .poll(announced)
    .toEqual(
      ['2 results', '1 result', '3 results', 'Large added', 'Large removed'].map(
        (text) => `polite: ${text}`,
      ),
    );
});

test('it is told nothing of a pick that is refused, nor of a change while it is elsewhere', async () => {
  const { rerender } = await enter({ value: ['s'] });
  const announced = await listen();
  await user.keyboard('{Backspace}');
  await user.tab();
  await run(() => rerender(page({ value: ['l'] })));
  expect(await announced()).toEqual([]);
});

test('every text can be translated', async () => {
  await enter({
    clearable: true,
    clearLabel: 'Leeren',
    removeLabel: (label) => `${label} entfernen`,
    changeLabel: (label, added) => `${label} ${added ? 'dazu' : 'weg'}`,
    resultsLabel: (count) => `${count} Treffer`,
  });
  await user.keyboard('{ArrowDown}{Enter}');
  for (const name of ['Small entfernen', 'Leeren'])
    expect(screen.getByRole('button', { name })).toBeVisible();
  for (const text of ['Small dazu', '3 Treffer'])
    expect(screen.getByText(text)).toBeInTheDocument();
});

describe('typing and Enter', () => {
  const topics = { options: ['Reading', 'Real estate'], labels: String, defaultValue: ['Reading'] };

  test.each([
    ['rea{Enter}', ['Reading', 'Real estate']],
    ['rea{Enter}{Enter}', ['Reading', 'Real estate']],
    ['read{Enter}', ['Reading']],
    ['reading{Enter}{Enter}', ['Reading']],
  ])('only ever add: %s', async (keys, members) => {
    await enter(topics);
    await user.keyboard(keys);
    expect([sent(), field().value]).toEqual([members, '']);
  });

  test('remove a member that the user has moved to', async () => {
    await enter(topics);
    await user.keyboard('rea{ArrowUp}{Enter}');
    expect(sent()).toEqual([]);
  });
});

test('chips that can be removed are in a toolbar', async () => {
  const { rerender } = await enter({ value: ['s'] });
  expect(screen.getByRole('toolbar')).toContainElement(screen.getByLabelText('Remove Small'));
  for (const props of [{ value: [] }, { value: ['s'], readOnly: true }]) {
    rerender(page(props));
    expect(screen.queryByRole('toolbar')).toBeNull();
  }
});
