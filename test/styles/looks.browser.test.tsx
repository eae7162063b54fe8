import { render, screen } from '@testing-library/react';
import { describe, expect, inject, test } from 'vitest';
import { CheckboxGroup, Combobox, RadioGroup, SegmentedControl, Select } from 'union-kit';
import { Gallery } from '../../stories/looks/Gallery';
import { contrast } from '../support/contrast';
import { addSheet, ignorePointer, looksOf, settle } from '../support/sheets';
import { user } from '../support/user';

const Size = { Small: 's', Medium: 'm', Large: 'l' };
const styleOf = (label) => getComputedStyle(screen.getByLabelText(label));

describe.each(['light', 'dark'])('in the %s scheme', (colorScheme) => {
  test('borders and marks have a contrast of 3, and text of 4.5', async () => {
    addSheet();
    ignorePointer();
    const { container } = render(
      <div style={{ colorScheme, background: 'Canvas' }}>
        <Select label="Pick" options={Size} description="Help" />
        <RadioGroup label="Radios" options={Size} value="m" />
        <SegmentedControl label="Segments" options={['Off']} error="Wrong" />
      </div>,
    );
    await settle();
    const page = getComputedStyle(container.firstChild).backgroundColor;
    const track = getComputedStyle(
      screen.getByLabelText('Off').closest('.union-choices'),
    ).backgroundColor;
    const textOf = (text) => getComputedStyle(screen.getByText(text)).color;
    for (const mark of [
      styleOf('Pick').borderTopColor,
      styleOf('Small').borderTopColor,
      styleOf('Medium').backgroundColor,
    ]) {
      expect(contrast(mark, page)).toBeGreaterThanOrEqual(3);
    }
    expect(contrast(styleOf('Medium').backgroundColor, track)).toBeGreaterThanOrEqual(3);
    for (const text of ['Pick', 'Help', 'Wrong', 'Off']) {
      expect(contrast(textOf(text), page)).toBeGreaterThanOrEqual(4.5);
      expect(contrast(textOf(text), track)).toBeGreaterThanOrEqual(4.5);
    }
  });
});

test.each(['prepend', 'append'])('a universal reset changes nothing (%s)', async (where) => {
  addSheet();
  ignorePointer();
  const { container } = render(
    <div style={{ width: 900 }}>
      <Gallery />
    </div>,
  );
  await settle();
  const before = looksOf(container.firstChild);
  addSheet('* { margin: 0; padding: 0; border: 0; box-sizing: border-box }', where);
  await settle();
  expect(looksOf(container.firstChild)).toEqual(before);
});

test.each(['prepend', 'append'])('a token on an ancestor wins (%s)', async (where) => {
  addSheet();
  ignorePointer();
  addSheet(':root { --union-accent: rgb(0, 128, 0); --union-radius: 3px }', where);
  render(
    <>
      <Select label="Pick" options={Size} />
      <RadioGroup label="Radios" options={Size} value="m" />
    </>,
  );
  await settle();
  expect(styleOf('Medium').backgroundColor).toBe('rgb(0, 128, 0)');
  expect(styleOf('Pick').borderTopLeftRadius).toBe('3px');
});

test("another kit's data attributes on an ancestor change nothing", async () => {
  addSheet();
  ignorePointer();
  const page = (attributes) => (
    <div {...attributes}>
      <Gallery />
    </div>
  );
  const { container, rerender } = render(page());
  await settle();
  const before = looksOf(container);
  rerender(
    page({
      'data-orientation': 'vertical',
      'data-readonly': '',
      'data-full-width': '',
      'data-icon-only': '',
    }),
  );
  await settle();
  expect(looksOf(container)).toEqual(before);
});

test("an app's later class wins, in any state", async () => {
  addSheet();
  ignorePointer();
  addSheet('.mine { margin: 7px } .union-select { border-color: rgb(1, 2, 3) }');
  render(<Select label="Pick" options={Size} className="mine" error="No" disabled />);
  await settle();
  expect(getComputedStyle(document.querySelector('.mine')).marginTop).toBe('7px');
  expect(styleOf('Pick').borderTopColor).toBe('rgb(1, 2, 3)');
});

describe.each(Object.entries({ Select, Combobox, RadioGroup, SegmentedControl, CheckboxGroup }))(
  '%s',
  (_, Control) => {
    const defaultValue = Control === CheckboxGroup ? ['s'] : 's';

    test('each state looks different, and a disabled fieldset looks disabled', async () => {
      addSheet();
      ignorePointer();
      const looksWith = async (props, inside = {}) => {
        const { container, unmount } = render(
          <fieldset {...inside}>
            <Control label="Size" options={Size} defaultValue={defaultValue} {...props} />
          </fieldset>,
        );
        await settle();
        const looks = JSON.stringify(looksOf(container));
        unmount();
        return looks;
      };
      const states = [];
      for (const props of [
        { disabled: true },
        {},
        { readOnly: true },
        { 'aria-invalid': true },
        { size: 'sm' },
        { size: 'lg' },
      ]) {
        states.push(await looksWith(props));
      }
      expect(new Set(states).size).toBe(6);
      expect(await looksWith({}, { disabled: true })).toBe(states[0]);
    });

    test('focus from the keyboard shows a ring', async () => {
      addSheet();
      const { container } = render(
        <>
          <input />
          <Control label="Size" options={Size} defaultValue={defaultValue} />
        </>,
      );
      const rings = () => looksOf(container).filter((looks) => looks['outline-style'] === 'solid');
      await user.click(container.firstChild);
      expect(rings()).toHaveLength(0);
      await user.tab();
      expect(rings()).toHaveLength(1);
    });

    test('long labels at 200% text size fit in 320 px', () => {
      addSheet();
      addSheet('html { font-size: 200% }');
      const long = 'Donaudampfschifffahrtsgesellschaftskapitän, second class';
      const { container } = render(
        <div style={{ width: 320 }}>
          <Control
            label={long}
            description={long}
            error={long}
            options={Size}
            labels={() => ({ label: long, description: long })}
            defaultValue={defaultValue}
            orientation={[Select, Combobox].includes(Control) ? undefined : 'horizontal'}
          />
        </div>,
      );
      expect(container.firstChild.scrollWidth).toBe(320);
      for (const text of container.querySelectorAll('.union-choices span')) {
        expect(text.scrollWidth).toBeLessThanOrEqual(text.clientWidth + 1);
      }
    });
  },
);

test('every target is 24 px or more', () => {
  addSheet();
  const { container } = render(<Gallery />);
  const targets = [
    ...container.querySelectorAll('.union-select, .union-choice, .union-segment, button'),
  ];
  expect(
    Math.min(...targets.flatMap((target) => [target.offsetWidth, target.offsetHeight])),
  ).toBeGreaterThanOrEqual(24);
});

test('the required mark and "No results" show in a browser that knows no alternative text', async () => {
  // Such a browser drops the declaration, and finds the @supports false.
  addSheet(inject('builtSheet').replace(/(content:[^;{}]*)\/\s*(""|'')/g, '$1 unknown'));
  render(<Combobox label="Size" options={[]} required />);
  await user.click(screen.getByRole('combobox'));
  const after = (element) => getComputedStyle(element, '::after').content;
  expect(after(screen.getByText('Size'))).toContain('*');
  expect(after(screen.getByRole('listbox'))).toMatch(/No results|aria-label/);
});
