import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode, createRef } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { Combobox, Select, VariantField } from 'union-kit';
import { PaymentField, card, pick, radio, textField, textbox, type } from './paymentField';

test('a pick gives one whole variant, and switching back restores what was entered', async () => {
  const onChange = vi.fn();
  render(<PaymentField onChange={onChange} />, { wrapper: StrictMode });
  await type('number', '4');
  await pick('Bank Transfer');
  await pick('Cash');
  await pick('Card');
  expect(onChange.mock.calls.flat()).toEqual([
    { ...card, number: '4' },
    { kind: 'bankTransfer', iban: 'DE' },
    { kind: 'cash' },
    { ...card, number: '4' },
  ]);
  expect(textbox('number')).toHaveValue('4');
});

test('a new key forgets what was entered', async () => {
  const { rerender } = render(<PaymentField key="first" />);
  await type('number', '4');
  rerender(<PaymentField key="second" initial={{ kind: 'cash' }} />);
  await pick('Card');
  expect(textbox('number')).toHaveValue('');
});

test('variants share no state', async () => {
  const note = <input aria-label="note" />;
  render(<PaymentField cases={{ card: note, cash: note }} />);
  await type('note', 'hello');
  await pick('Cash');
  expect(textbox('note')).toHaveValue('');
});

test.each([
  [1, 0],
  [true, false],
])('the tag %o gives way to %o, not to its text', async (from, to) => {
  const onChange = vi.fn();
  const each = (entry) => ({ [from]: entry, [to]: entry });
  render(
    <VariantField
      label="Tag"
      by="tag"
      value={{ tag: from }}
      onChange={onChange}
      defaults={each({})}
      cases={each(null)}
    />,
  );
  await pick(new RegExp(`^${to}$`, 'i'));
  expect(onChange.mock.calls).toEqual([[{ tag: to }]]);
});

test('another control gets the shared props, and the outermost element the class', async () => {
  const ref = createRef();
  const labels = { card: 'Karte', bankTransfer: 'Überweisung', cash: 'Bar' };
  const { container } = render(
    <PaymentField
      control={Select}
      controlRef={ref}
      labels={labels}
      disabledValues={['cash']}
      error="Declined"
      className="wide"
    />,
  );
  const select = screen.getByRole('combobox', { name: 'Payment' });
  expect(ref.current).toBe(select);
  expect(select).toHaveAccessibleDescription('Declined');
  expect(screen.getByRole('option', { name: 'Bar' })).toBeDisabled();
  expect([...container.querySelectorAll('.wide')]).toEqual([container.firstChild]);
  expect(container.firstChild).toHaveClass('union-variant');
  await userEvent.selectOptions(select, 'Überweisung');
  expect(textbox('iban')).toHaveValue('DE');
});

test('a Combobox can be the control', async () => {
  render(<PaymentField control={Combobox} />);
  await userEvent.click(screen.getByRole('combobox', { name: 'Payment' }));
  await userEvent.click(await screen.findByRole('option', { name: 'Bank Transfer' }));
  expect(textbox('iban')).toHaveValue('DE');
});

test('readOnly fixes the fields as well as the variant', async () => {
  const onChange = vi.fn();
  render(<PaymentField readOnly onChange={onChange} />);
  await type('number', '4');
  await pick('Cash');
  expect(onChange).not.toHaveBeenCalled();
  expect(radio('Card')).toBeChecked();
});

test('it nests', async () => {
  const onChange = vi.fn();
  const payer = ({ payer }, update) => (
    <VariantField
      label="Payer"
      by="type"
      value={payer}
      onChange={(next) => update({ payer: next })}
      defaults={{ person: {}, company: { vat: '' } }}
      cases={{ person: null, company: (company, update) => textField('vat', company, update) }}
    />
  );
  render(
    <PaymentField
      initial={{ kind: 'cash', payer: { type: 'person' } }}
      cases={{ cash: payer }}
      onChange={onChange}
    />,
  );
  await pick('Company');
  await type('vat', 'DE1');
  await pick('Person');
  await pick('Company');
  await pick('Card');
  await pick('Cash');
  expect(onChange).toHaveBeenLastCalledWith({
    kind: 'cash',
    payer: { type: 'company', vat: 'DE1' },
  });
  expect(textbox('vat')).toHaveValue('DE1');
});

test('a pick made before hydration is reported once', async () => {
  const onChange = vi.fn();
  const logged = vi.spyOn(console, 'error');
  const field = <PaymentField onChange={onChange} />;
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(field);
  logged.mockClear();
  await pick('Bank Transfer');
  render(field, { container, hydrate: true });
  expect(onChange.mock.calls).toEqual([[{ kind: 'bankTransfer', iban: 'DE' }]]);
  expect(textbox('iban')).toHaveValue('DE');
  expect(logged).not.toHaveBeenCalled();
});
