import { render, screen } from '@testing-library/react';
import { Controller, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { RadioGroup } from 'union-kit';
import { ActionForm } from '../../stories/forms/ActionForm';
import { HookForm } from '../../stories/forms/HookForm';
import { TanStackForm } from '../../stories/forms/TanStackForm';
import { watchConsole } from '../support/console';
import { user } from '../support/user';

watchConsole();

const press = (name) => user.click(screen.getByRole('button', { name }));
const size = () => screen.getByLabelText('Size');
const friday = () => screen.getByLabelText('Friday');

test('react-hook-form focuses each error in turn, gets a number, and resets', async () => {
  const onOrder = vi.fn();
  render(<HookForm onOrder={onOrder} />);
  await press('Order');
  await expect.poll(() => document.activeElement).toBe(size());
  expect(size()).toHaveAccessibleDescription('Pick a size.');
  await user.selectOptions(size(), 'l');
  await press('Order');
  await expect.poll(() => document.activeElement).toBe(friday());
  await user.click(friday());
  await user.click(screen.getByLabelText('Monogram'));
  await press('Order');
  await expect
    .poll(() => onOrder.mock.calls)
    .toEqual([[{ size: 'l', day: 0, extras: ['monogram'] }]]);
  await press('Reset');
  expect(size()).toHaveValue('');
  expect(document.querySelectorAll('input:checked')).toHaveLength(0);
});

test("react-hook-form's reset() calls no onChange", async () => {
  const onChange = vi.fn();
  function Form() {
    const { control, reset } = useForm({ defaultValues: { day: 1 } });
    return (
      <form>
        <Controller
          control={control}
          name="day"
          render={({ field }) => (
            <RadioGroup label="Day" options={[0, 1]} {...field} onChange={onChange} />
          )}
        />
        <button type="button" onClick={() => reset({ day: 0 })}>
          Reset
        </button>
      </form>
    );
  }
  render(<Form />);
  await press('Reset');
  expect(screen.getByLabelText('0')).toBeChecked();
  expect(onChange).not.toHaveBeenCalled();
});

test('TanStack Form validates, gets a number, and resets with a reset button', async () => {
  const onOrder = vi.fn();
  render(<TanStackForm onOrder={onOrder} />);
  await press('Order');
  await screen.findByText('Pick a size.');
  await user.selectOptions(size(), 's');
  await user.click(friday());
  await press('Order');
  await expect.poll(() => onOrder.mock.calls).toEqual([[{ size: 's', day: 0 }]]);
  await press('Reset');
  expect(size()).toHaveValue('');
  expect(screen.getByLabelText('Saturday')).toBeChecked();
});

test('a form action gets the members, twice over', async () => {
  const onOrder = vi.fn();
  render(<ActionForm onOrder={onOrder} />);
  await user.selectOptions(size(), 'l');
  await user.click(friday());
  await press('Order');
  await press('Order');
  expect(onOrder.mock.calls.flat()).toEqual([
    { size: 'l', day: 0 },
    { size: 'l', day: 0 },
  ]);
  expect(size()).toHaveValue('l');
});
