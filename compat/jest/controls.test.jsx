import { expect, jest, test } from '@jest/globals';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { CheckboxGroup, Combobox, RadioGroup, SegmentedControl, Select } from 'union-kit';

const Day = { Friday: 0, Saturday: 1 };
const click = (role, name) => userEvent.click(screen.getByRole(role, { name }));

function renderInForm(control) {
  const { container } = render(<form>{control}</form>);
  return () => [...new FormData(container.firstChild)];
}

test('Jest takes the CommonJS build', () => {
  expect(require.resolve('union-kit')).toMatch(/index\.cjs$/);
});

test.each([
  ['Select', Select, 0, () => userEvent.selectOptions(screen.getByLabelText('Day'), 'Friday')],
  ['RadioGroup', RadioGroup, 0, () => click('radio', 'Friday')],
  ['SegmentedControl', SegmentedControl, 0, () => click('radio', 'Friday')],
  ['CheckboxGroup', CheckboxGroup, [0], () => click('checkbox', 'Friday')],
  ['Combobox', Combobox, 0, () => click('combobox', 'Day').then(() => click('option', 'Friday'))],
])('%s reports and submits the member', async (_, Control, value, pickFriday) => {
  const onChange = jest.fn();
  const entries = renderInForm(
    <Control label="Day" name="day" options={Day} onChange={onChange} />,
  );
  await pickFriday();
  expect(onChange.mock.calls).toEqual([[value]]);
  expect(entries()).toEqual([['day', '0']]);
});

test('past 200 options a Combobox renders some, and typing reaches the rest', async () => {
  const seats = Array.from({ length: 1000 }, (_, index) => index);
  const entries = renderInForm(<Combobox label="Seat" name="seat" options={seats} />);
  await click('combobox', 'Seat');
  expect(screen.getAllByRole('option')).toHaveLength(200);
  await userEvent.keyboard('987');
  await click('option', '987');
  expect(entries()).toEqual([['seat', '987']]);
});

test("unlike a browser, jsdom submits '' for a Select with nothing chosen", () => {
  const entries = renderInForm(<Select label="Day" name="day" options={Day} />);
  expect(entries()).toEqual([['day', '']]);
});
