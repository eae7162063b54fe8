import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { Badge, matchBy } from 'union-kit';
import { Payments } from '../payments';

const known = { id: 1, status: 'paid', method: { kind: 'card', last4: '4242' } };
const strange = { id: 2, status: 'disputed', method: { kind: 'voucher', code: 'X' } };

test('a strange row is let through whole, and the types still demand only the known cases', () => {
  const payments = Payments.parse([known, strange]);
  expect(payments).toEqual([known, strange]);
  render(
    payments.map(({ id, status, method }) => (
      <p key={id}>
        <Badge options={['pending', 'paid']} value={status} />{' '}
        {matchBy(
          method,
          'kind',
          { card: ({ last4 }) => last4, cash: () => 'cash' },
          { unknown: () => 'other' },
        )}
      </p>
    )),
  );
  expect(screen.getAllByRole('paragraph').map(({ textContent }) => textContent)).toEqual([
    'paid 4242',
    'disputed other',
  ]);
});

test.each([
  { method: { kind: 'card' } },
  { method: {} },
  { method: null },
  { status: undefined },
  { status: 7 },
])('a row with %j is still refused', (fault) =>
  expect(Payments.safeParse([{ ...known, ...fault }]).success).toBe(false),
);
