import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { Combobox, Picker, Select, VariantField } from 'union-kit';
import { watchConsole } from '../../support/console';
import { UNKNOWN_VALUES } from '../../support/unknownValues';
import { PaymentField, pick, submitted } from './paymentField';

watchConsole();

test.each(UNKNOWN_VALUES)('the tag %o chooses nothing, until the user picks', async (kind) => {
  const onChange = vi.fn();
  const unknown = vi.fn(() => <p>Newer method</p>);
  const initial = { kind, number: '7' };
  const form = (
    <form>
      <PaymentField {...{ initial, onChange, unknown }} />
    </form>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(form);
  render(form, { container, hydrate: true });
  expect(unknown).toHaveBeenLastCalledWith(initial);
  expect(screen.getByText('Newer method')).toBeVisible();
  expect([screen.queryByRole('radio', { checked: true }), submitted()]).toEqual([null, {}]);
  expect(onChange).not.toHaveBeenCalled();

  await pick('Bank Transfer');
  expect(onChange.mock.calls).toEqual([[{ kind: 'bankTransfer', iban: 'DE' }]]);
  expect(screen.queryByText('Newer method')).toBeNull();
});

test.each(Object.entries({ Select, Combobox, Picker }))(
  'without `unknown`, a %s shows nothing of the tag, and no fields follow',
  (_, control) => {
    const { container } = render(<PaymentField initial={{ kind: 'cheque' }} control={control} />);
    expect(container.innerHTML).not.toContain('cheque');
    expect(container.firstChild.children).toHaveLength(1);
  },
);

test('a oneof that is not set is not unknown', () => {
  render(<PaymentField initial={{ kind: undefined }} unknown="Newer method" />);
  expect(screen.queryByText('Newer method')).toBeNull();
});

test.each([
  ['is the first', [9]],
  ['of another type comes later', [0, 'nine']],
])('numeric tags stay numbers where an unknown one %s', async (_, tags) => {
  const onChange = vi.fn();
  const field = (level) => (
    <VariantField
      label="Level"
      by="level"
      value={{ level }}
      onChange={onChange}
      defaults={{ 0: {}, 1: {} }}
      cases={{ 0: null, 1: null }}
    />
  );
  const { rerender } = render(null);
  for (const tag of tags) rerender(field(tag));
  await pick('1');
  expect(onChange.mock.calls).toEqual([[{ level: 1 }]]);
});
