import { act, render, screen } from '@testing-library/react';
import { createRef, useImperativeHandle, useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { expect, test, vi } from 'vitest';
import { VariantField } from 'union-kit';
import { deferred } from '../../support/deferred';
import { PaymentField, card, pick, press, radio, textbox, type } from './paymentField';

const cash = { kind: 'cash' };

/** Renders a field whose parent clones each change, or while `parent.waits` only collects them. */
function renderParent(initial) {
  const handle = createRef();
  const parent = { waits: false, changes: [], set: (value) => act(() => handle.current(value)) };
  function Parent() {
    const [value, setValue] = useState(initial);
    useImperativeHandle(handle, () => setValue);
    function onChange(next) {
      parent.changes.push(next);
      if (!parent.waits) setValue(structuredClone(next));
    }
    return <PaymentField value={value} onChange={onChange} />;
  }
  render(<Parent />);
  return parent;
}

test('a variant that the parent moved away from is forgotten', async () => {
  const parent = renderParent({ ...card, number: '42' });
  parent.set(cash);
  await pick('Card');
  expect(parent.changes).toEqual([card]);
});

test('a parent that resets to the variant that the user once left forgets what was entered', async () => {
  const parent = renderParent(cash);
  await pick('Card');
  await type('number', '4');
  parent.set(cash);
  await pick('Card');
  expect(textbox('number')).toHaveValue('');
});

test('a tag that was picked several picks ago forgets every variant', async () => {
  const parent = renderParent(card);
  await type('number', '4');
  for (const name of ['Cash', 'Bank Transfer', 'Card']) await pick(name);
  parent.set(cash);
  await pick('Card');
  expect(textbox('number')).toHaveValue('');
});

test('a parent that clones, or rolls a pick back, keeps what was entered', async () => {
  const parent = renderParent(card);
  await type('number', '4');
  await pick('Bank Transfer');
  const before = parent.changes.at(-1);
  await pick('Cash');
  parent.set(structuredClone(before));
  await pick('Card');
  expect(textbox('number')).toHaveValue('4');
});

test('a parent that answers two picks late, in turn, keeps what was entered', async () => {
  const parent = renderParent(card);
  await type('number', '4');
  parent.waits = true;
  await pick('Bank Transfer');
  await pick('Cash');
  for (const change of parent.changes.slice(-2)) parent.set(change);
  parent.waits = false;
  await pick('Card');
  expect(textbox('number')).toHaveValue('4');
});

test.each([undefined, null, {}])(
  'with a value of %o nothing is chosen, and a pick is whole',
  async (none) => {
    const parent = renderParent(none);
    expect(screen.queryAllByRole('radio', { checked: true })).toEqual([]);
    await pick('Card');
    expect(parent.changes).toEqual([card]);
  },
);

test('tags stay numbers after the value has gone', async () => {
  const onChange = vi.fn();
  const field = (value) => (
    <VariantField
      label="Tag"
      by="tag"
      {...{ value, onChange }}
      defaults={{ 1: {}, 2: {} }}
      cases={{ 1: null, 2: null }}
    />
  );
  render(field({ tag: 1 })).rerender(field(undefined));
  await pick('2');
  expect(onChange.mock.calls).toEqual([[{ tag: 2 }]]);
});

test("it waits for react-hook-form's defaultValues, and its reset() forgets", async () => {
  let load;
  const loading = new Promise((resolve) => (load = resolve));
  function Form() {
    const { control, reset } = useForm({ defaultValues: () => loading });
    return (
      <>
        <Controller
          control={control}
          name="payment"
          render={({ field }) => <PaymentField value={field.value} onChange={field.onChange} />}
        />
        <button onClick={() => reset()}>Undo</button>
      </>
    );
  }
  render(<Form />);
  expect(screen.queryAllByRole('radio', { checked: true })).toEqual([]);
  await act(async () => load({ payment: cash }));
  expect(radio('Cash')).toBeChecked();
  await pick('Card');
  await type('number', '4');
  await press('Undo');
  await pick('Card');
  expect(textbox('number')).toHaveValue('');
});

test("while a changeAction waits, its own pick may come back, and another record's value rules", async () => {
  const save = deferred();
  const page = (value) => <PaymentField value={value} changeAction={() => save.promise} />;
  const { rerender } = render(page({ ...card, number: '1' }));
  await pick('Bank Transfer');
  await pick('Cash');
  rerender(page({ kind: 'bankTransfer', iban: 'DE', savedAt: 1 }));
  expect(radio('Cash')).toBeChecked();
  rerender(page({ ...card, number: '2' }));
  expect(textbox('number')).toHaveValue('2');
  await act(async () => save.resolve());
});
