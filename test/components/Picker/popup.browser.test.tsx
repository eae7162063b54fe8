import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { useState } from 'react';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { MultiPicker, Picker } from 'union-kit';
import { active, field, isOpen, row, sent } from '../../search/lists';
import { watchConsole } from '../../support/console';
import { emulateTouch, tap } from '../../support/gestures';
import { addSheet, settle } from '../../support/sheets';
import { engine, run, user } from '../../support/user';
import { renderSizes } from './sizes';

watchConsole();
let sheet;
beforeEach(() => void (sheet = addSheet()));

const popup = () => document.querySelector('.union-listbox');
const boxOf = (element) => element.getBoundingClientRect();
const numbers = (length) => Array.from({ length }, (_, index) => index + 1);
const LONG = 'A label that is far too long for any button, and for one line of a list as well';

async function openAt(place, props, around) {
  render(
    <div {...around}>
      <Picker
        aria-label="Size"
        options={['A label wider than the button', 'S']}
        style={{ position: 'fixed', top: 40, width: 100, ...place }}
        {...props}
      />
    </div>,
  );
  await user.click(field());
  await settle();
  return [boxOf(field()), boxOf(popup())];
}

test.each([
  ['start', 'ltr', 'left'],
  ['end', 'ltr', 'right'],
  ['start', 'rtl', 'right'],
  ['end', 'rtl', 'left'],
])(
  'it grows with its content, and with align="%s" in %s shares the %s edge',
  async (align, dir, edge) => {
    const [button, list] = await openAt({ left: 170 }, { align }, { dir });
    expect(list.width).toBeGreaterThan(button.width + 40);
    expect(list[edge]).toBeCloseTo(button[edge], 0);
    expect(boxOf(row(/wider/)).height).toBeCloseTo(boxOf(row('S')).height, 0);
  },
);

test('it is as wide as a wide button, also under a transform', async () => {
  const around = { style: { transform: 'translate(20px, 10px)' } };
  const [button, list] = await openAt({ left: 0, width: 380 }, {}, around);
  expect(list.width).toBeCloseTo(380, 0);
  expect(list.left).toBeCloseTo(button.left, 0);
});

test.each([
  [{ right: 20 }, 'start'],
  [{ left: 20 }, 'end'],
])('at %o it stays in the window, where a long label wraps', async (place, align) => {
  const [, list] = await openAt(place, { align, options: [LONG, 'S'], defaultValue: LONG });
  expect(list.left).toBeGreaterThanOrEqual(0);
  expect(list.right).toBeLessThanOrEqual(document.documentElement.clientWidth);
  const [inButton, inList] = screen.getAllByText(LONG);
  expect(inButton.scrollWidth).toBeGreaterThan(inButton.clientWidth);
  expect(boxOf(inButton).right).toBeLessThan(boxOf(field()).right);
  expect(inList.scrollWidth).toBe(inList.clientWidth);
});

test.each(['field', 'filter', 'bare'])(
  'a long label in a %s one does not widen a fieldset',
  (variant) => {
    render(
      <div style={{ width: 300 }}>
        <fieldset>
          <Picker label="Size" variant={variant} options={[LONG]} value={LONG} />
          <MultiPicker label="Sizes" variant={variant} options={[LONG, 'S']} value={[LONG, 'S']} />
        </fieldset>
      </div>,
    );
    const fieldset = screen.getByRole('group');
    expect(fieldset.offsetWidth).toBeLessThanOrEqual(300);
    expect(fieldset.scrollWidth).toBe(fieldset.clientWidth);
  },
);

test('a search does not narrow it, and a class sets its size', async () => {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = '.mine { max-height: 150px; min-width: 230px }';
  onTestFinished(() => style.remove());
  const props = { options: [LONG, ...numbers(30)], searchable: true, classNames: { list: 'mine' } };
  const [, before] = await openAt({ left: 10 }, props);
  expect(before.height).toBe(150);
  await user.keyboard('7');
  expect(boxOf(popup()).width).toBeCloseTo(before.width, 0);
  await user.keyboard('{Escape}7');
  expect(boxOf(popup()).width).toBe(230);
});

for (const withSheet of [true, false]) {
  for (const length of [60, 5000]) {
    test(`among ${length}, the active row is never under the search box or the actions (sheet: ${withSheet})`, async () => {
      if (!withSheet) sheet.remove();
      const actions = [{ label: 'Import…', onSelect() {} }];
      const props = { options: numbers(length), defaultValue: 40, searchable: true, actions };
      const [button, list] = await openAt({ left: 10, top: 'auto', bottom: 10 }, props);
      expect([list.top >= 0, list.bottom <= button.top + 1]).toEqual([true, true]);
      for (const keys of ['', '{PageDown}', '{PageUp}{PageUp}', '{End}', '{ArrowUp}', '{Home}']) {
        if (keys) await user.keyboard(keys);
        const element = document.querySelector('[data-active]');
        const { left, top, bottom } = boxOf(element);
        for (const y of [top + 3, bottom - 3]) {
          expect(element.contains(document.elementFromPoint(left + 20, y)), keys).toBe(true);
        }
      }
    });
  }
}

test('a pick in a MultiPicker leaves the list where it is scrolled', async () => {
  await renderSizes(MultiPicker, { options: numbers(5000), searchable: true });
  await user.keyboard('1');
  const list = screen.getByRole('listbox');
  await run(() => (list.scrollTop = 3000));
  await settle();
  const { left, top } = boxOf(list);
  await user.clickAt(left + 40, top + 100);
  expect([sent().length, list.scrollTop]).toEqual([1, 3000]);
});

test('a MultiPicker whose row is moved by a pick goes on working', async () => {
  function Sorted() {
    const [value, setValue] = useState([]);
    const own = (
      <MultiPicker
        key="own"
        label="Size"
        options={numbers(3)}
        value={value}
        onChange={setValue}
        searchable
      />
    );
    const others = [<p key="a" />, <p key="b" />];
    return value.length ? [...others, own] : [own, ...others];
  }
  render(<Sorted />);
  await user.click(field());
  await user.click(row('1'));
  await expect.poll(() => popup()?.matches(':popover-open')).toBe(true);
  await user.keyboard('3{Enter}');
  expect(field().textContent).toBe('13');
});

test('a press on the button closes it, though its search box has focus', async () => {
  await renderSizes(Picker, { searchable: true });
  await user.click(field());
  await user.click(screen.getByRole('searchbox'));
  await user.click(field());
  expect([isOpen(), document.activeElement]).toEqual([false, field()]);
});

test('a required one takes focus at a submit, and nothing moves or is added for a screen reader', async () => {
  await renderSizes(Picker, { required: true });
  await user.click(screen.getByLabelText('Before'));
  const { top } = boxOf(screen.getByLabelText('After'));
  await run(() => document.forms[0].requestSubmit());
  await expect.poll(() => document.activeElement).toBe(field());
  expect(boxOf(screen.getByLabelText('After')).top).toBe(top);
  await user.keyboard('m{Enter}');
  expect([sent(), field().checkValidity()]).toEqual([['Medium'], true]);
});

test.runIf(engine === 'chromium')(
  'a tap raises no keyboard until the search box is tapped',
  async () => {
    await emulateTouch();
    await renderSizes(Picker, { searchable: true, defaultValue: 'Large' });
    await tap(field());
    await expect.poll(isOpen).toBe(true);
    expect([document.activeElement, active()]).toEqual([field(), 'Large']);
    await tap(screen.getByRole('searchbox'));
    await expect.poll(() => document.activeElement).toBe(screen.getByRole('searchbox'));
    await tap(row('Small'));
    await expect.poll(sent).toEqual(['Small']);
  },
);

describe.each([
  ['Picker', Picker, { defaultValue: 2 }],
  ['MultiPicker', MultiPicker, { defaultValue: [2], selectAll: true }],
])('axe finds nothing wrong with a %s', (_, Control, own) => {
  const failed = { status: 'success', hasMore: true, loadMore() {}, moreError: { message: 'No' } };
  test.each([
    ['field', { options: numbers(30), required: true, error: 'No' }],
    ['filter', { options: numbers(3), counts: { 1: 4 }, searchable: true, state: failed }],
    ['bare', { options: numbers(3), state: { status: 'error', message: 'No', refetch() {} } }],
  ])('that is a %s, closed or open', async (variant, props) => {
    const actions = [{ label: 'Import…', onSelect() {} }];
    await renderSizes(Control, { variant, actions, clearable: true, ...own, ...props });
    for (const keys of ['{Escape}', '{Enter}']) {
      await user.keyboard(keys);
      let results;
      await run(() => (results = axe.run(field().parentElement)));
      expect((await results).violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    }
  });
});
