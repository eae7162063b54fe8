import { render, screen } from '@testing-library/react';
import { version } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { Combobox, Select } from 'union-kit';
import { watchConsole } from '../../support/console';
import { addSheet } from '../../support/sheets';
import { user } from '../../support/user';

const takeWarnings = watchConsole();

const options = [
  { value: 'none', label: 'Nobody' },
  { value: 'ada', label: 'Ada', icon: <b>XL</b> },
  { value: 'grace', label: 'Grace', icon: <b>YH</b> },
];
const field = () => screen.getByLabelText('Owner');
const closedIcon = () => document.querySelector('.union-field > .union-icon');
const holdsMarkup =
  CSS.supports('appearance', 'base-select') && !/^(18|19\.2|19\.3\.0-canary)/.test(version);

describe.each([Select, Combobox])('control %#', (Control) => {
  test.each(['ltr', 'rtl'])(
    'shows the chosen icon before its text, and presses pass it (%s)',
    (dir) => {
      addSheet();
      addSheet('.union-field .union-select { padding: 4px }');
      const page = (value) => (
        <div dir={dir}>
          <Control label="Owner" options={options} value={value} />
        </div>
      );
      const { rerender } = render(page('none'));
      const control = field();
      expect(closedIcon()).toBeNull();
      rerender(page('ada'));
      expect([field(), closedIcon().textContent]).toEqual([control, 'XL']);
      const [icon, box] = [closedIcon(), control].map((each) => each.getBoundingClientRect());
      const taken = dir === 'ltr' ? icon.right - box.left : box.right - icon.left;
      expect(taken).toBeGreaterThan(icon.width);
      expect(taken).toBeLessThan(parseFloat(getComputedStyle(control).paddingInlineStart));
      expect(document.elementFromPoint(icon.x + 5, icon.y + 5).closest('.union-select')).toBe(
        control,
      );
    },
  );
});

test("a combobox's icon goes while other text is typed", async () => {
  render(<Combobox label="Owner" options={options} value="ada" />);
  await user.click(field());
  await user.keyboard('g');
  expect(closedIcon()).toBeNull();
  await user.keyboard('{Escape}');
  expect(closedIcon()).toHaveTextContent('XL');
});

test('the list has icons only where it is styled and React allows them, with no warning', () => {
  const listIcons = (page) => render(page).container.querySelectorAll('option b').length;
  expect(listIcons(<Select label="Owner" options={options} />)).toBe(0);
  addSheet();
  expect(listIcons(<Select label="Owner" options={options} />)).toBe(holdsMarkup ? 2 : 0);
});

test('the options may change after a translator has replaced their text', () => {
  addSheet();
  const page = (list) => <Select label="Owner" options={list} value="ada" />;
  const { container, rerender } = render(page(options));
  for (const element of container.querySelectorAll('select *')) {
    for (const text of [...element.childNodes].filter((node) => node instanceof Text)) {
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'Übersetzt' }));
    }
  }
  rerender(page(options.map((option) => ({ ...option, label: `${option.label}!` }))));
  expect(screen.getByRole('option', { name: 'Grace!', hidden: true })).toHaveValue('grace');
  rerender(page(options.map(({ value, label }) => ({ value, label }))));
  expect(field().selectedOptions[0].text).toBe('Ada');
});

test('server markup has the chosen icon, and options of text alone', () => {
  const html = renderToString(<Select label="Owner" options={options} value="ada" />);
  takeWarnings();
  expect(html.match(/<b>.*?<\/b>|<button/g)).toEqual(['<b>XL</b>']);
});

describe.runIf(holdsMarkup)('text in an icon', () => {
  function renderOwner() {
    addSheet();
    render(<Select label="Owner" options={options} defaultValue="ada" />);
  }

  test('is no part of a name or the closed field, and a press on it picks', async () => {
    renderOwner();
    expect(field().firstChild).toHaveTextContent(/^Ada$/);
    await user.click(field());
    expect(screen.getByRole('option', { name: 'Grace' })).toBeVisible();
    await user.click(screen.getByText('YH'));
    expect([field().value, field().firstChild.textContent]).toEqual(['grace', 'Grace']);
    await user.click(field());
    await user.click(screen.getByText('XL'));
    expect(field()).toHaveValue('ada');
  });

  test('does not keep typing from finding the option', async ({ skip }) => {
    skip(!(await typingFindsOptions()), 'This build of the browser does not search any select.');
    renderOwner();
    await user.click(field());
    await user.keyboard('g{Enter}');
    expect([field().value, field().firstChild.textContent]).toEqual(['grace', 'Grace']);
  });
});

async function typingFindsOptions() {
  render(
    <select aria-label="Plain">
      <option>Ada</option>
      <option>Grace</option>
    </select>,
  );
  const plain = screen.getByLabelText('Plain');
  plain.focus();
  await user.keyboard('g');
  return plain.value === 'Grace';
}
