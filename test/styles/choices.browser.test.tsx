import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { CheckboxGroup, RadioGroup, SegmentedControl } from 'union-kit';
import { addSheet, ignorePointer, settle } from '../support/sheets';
import { run } from '../support/user';

const Size = { Small: 's', Medium: 'm', Large: 'l' };
const names = Object.keys(Size);
const input = (name) => screen.getByLabelText(name);

async function show(element) {
  addSheet();
  ignorePointer();
  render(element);
  await settle();
}

describe.each([
  ['RadioGroup', RadioGroup, 'm'],
  ['CheckboxGroup', CheckboxGroup, ['m']],
  ['SegmentedControl', SegmentedControl, 'm'],
])('%s', (_, Group, value) => {
  const opacities = () => names.map((name) => getComputedStyle(input(name).parentElement).opacity);

  test.each([
    ['disabledValues', { disabledValues: ['s', 'm'] }, false, ['0.5', '0.5', '1']],
    ['disabled', { disabled: true }, false, ['0.5', '0.5', '0.5']],
    ['a disabled fieldset around it', {}, true, ['0.5', '0.5', '0.5']],
  ])('is dimmed by %s', async (_, props, around, expected) => {
    await show(
      <fieldset disabled={around}>
        <Group label="Size" options={Size} value={value} {...props} />
      </fieldset>,
    );
    expect(opacities()).toEqual(expected);
  });
});

describe.each([
  ['RadioGroup', RadioGroup, 'm', 'circle'],
  ['CheckboxGroup', CheckboxGroup, ['m'], 'polygon'],
])('%s', (_, Group, value, shape) => {
  const mark = (name) => getComputedStyle(input(name), '::before');

  test('marks its checked input, and readies the other marks once it is in use', async () => {
    await show(<Group label="Size" options={Size} value={value} />);
    expect(names.map((name) => mark(name).content)).toEqual(['none', '""', 'none']);
    expect(mark('Medium').clipPath).toContain(shape);
    await run(() => input('Medium').focus());
    await settle();
    expect(names.map((name) => mark(name).scale)).toEqual(['0', '1', '0']);
  });

  test('keeps a long label beside its input, and centres a short one in a tall row', async () => {
    const labels = { s: 'A label that is too long for one line', m: 'Medium', l: 'Large' };
    await show(<Group label="Size" options={Size} labels={labels} style={{ width: 120 }} />);
    const [box, text] = [input(labels.s), screen.getByText(labels.s)].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(text.left).toBeGreaterThan(box.right);
    expect(text.height).toBeGreaterThan(2 * box.height);
    expect(Math.abs(box.top - text.top)).toBeLessThan(2);

    const row = input('Large').parentElement;
    row.style.minHeight = '60px';
    const above =
      screen.getByText('Large').getBoundingClientRect().top - row.getBoundingClientRect().top;
    expect(above).toBeCloseTo(20, 0);
  });
});
