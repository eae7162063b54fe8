import { render, screen } from '@testing-library/react';
import { beforeEach, expect, test } from 'vitest';
import { Combobox } from 'union-kit';
import { addSheet, settle } from '../support/sheets';
import { user } from '../support/user';

beforeEach(() => void addSheet());

const numbers = (length) => Array.from({ length }, (_, index) => index + 1);
const list = () => screen.getByRole('listbox');

function rowAtTop() {
  const { x, y } = list().getBoundingClientRect();
  return document.elementFromPoint(x + 20, y + 20).closest('[role=option]')?.textContent;
}

test.each([
  ['with no active row', 40, {}],
  ['away from its active row', 40, { defaultValue: 1 }],
  ['that then needs a window', 190, {}],
  [
    'of rows that differ in height',
    300,
    { labels: (n) => ({ label: `${n}`, description: n % 3 ? undefined : 'By three' }) },
  ],
])('a list %s stays where it is scrolled when options are added', async (_, count, props) => {
  const page = (length) => <Combobox label="Number" options={numbers(length)} {...props} />;
  const { rerender } = render(page(count));
  await user.click(screen.getByLabelText('Number'));
  for (const top of [400, 800, 100_000]) {
    list().scrollTop = top;
    await settle();
    await settle();
  }
  const before = rowAtTop();
  expect(parseInt(before)).toBeGreaterThan(count - 12);
  rerender(page(count + 20));
  await settle();
  await settle();
  expect(rowAtTop()).toBe(before);
});

test.each([200, 201])('a numeric group heads its rows among %i options', async (count) => {
  const options = numbers(count).map((value) => ({ value, label: `No. ${value}`, group: 2026 }));
  render(<Combobox label="Number" options={options} />);
  await user.click(screen.getByLabelText('Number'));
  expect(list().innerText.split('\n').slice(0, 3)).toEqual(['2026', 'No. 1', 'No. 2']);
});
