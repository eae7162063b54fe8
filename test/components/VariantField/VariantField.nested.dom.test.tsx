import { render, screen, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { VariantField } from 'union-kit';
import { watchConsole } from '../../support/console';

watchConsole();

const post = (street) => ({ by: 'post', street });
const email = { by: 'email' };

function Delivery({ label = 'Delivery', ...props }) {
  return (
    <VariantField
      label={label}
      by="by"
      defaults={{ post: { street: '' }, email: {} }}
      cases={{ post: ({ street }) => <output>{street}</output>, email: null }}
      {...props}
    />
  );
}

const oneDelivery = ({ to }, update) => <Delivery value={to} onChange={(to) => update({ to })} />;

function Payment({ fields = oneDelivery, label = 'Payment', ...props }) {
  return (
    <VariantField
      label={label}
      by="kind"
      defaults={{ invoice: { to: email }, card: {} }}
      cases={{ invoice: fields, card: null }}
      {...props}
    />
  );
}

async function pick(...steps) {
  for (const [name, group] of steps.map((step) => step.split(' in '))) {
    const scope = group ? within(screen.getByRole('radiogroup', { name: group })) : screen;
    await userEvent.click(scope.getByRole('radio', { name }));
  }
}

const streets = () => screen.getAllByRole('status').map(({ textContent }) => textContent);
const saved = { kind: 'invoice', to: post('Mill Lane') };

describe.each([
  ['keeps each value', (value) => value],
  ['copies each value', (value) => JSON.parse(JSON.stringify(value))],
])('with a parent that %s', (_, store) => {
  function Record({ Field = Payment, initial = saved, ...props }) {
    const [value, setValue] = useState(initial);
    return (
      <StrictMode>
        <Field value={value} onChange={(next) => setValue(store(next))} {...props} />
      </StrictMode>
    );
  }

  test('a nested variant is restored after any number of outer switches', async () => {
    render(<Record />);
    await pick('Email', 'Card', 'Invoice', 'Card', 'Invoice', 'Post');
    expect(streets()).toEqual(['Mill Lane']);
  });

  test('so is one that is two levels down', async () => {
    const Plan = (props) => (
      <VariantField
        label="Plan"
        by="plan"
        defaults={{ paid: { payment: { kind: 'card' } }, free: {} }}
        cases={{
          paid: ({ payment }, update) => (
            <Payment value={payment} onChange={(payment) => update({ payment })} />
          ),
          free: null,
        }}
        {...props}
      />
    );
    render(<Record Field={Plan} initial={{ plan: 'paid', payment: saved }} />);
    await pick('Email', 'Free', 'Paid', 'Post');
    expect(streets()).toEqual(['Mill Lane']);
    await pick('Email', 'Card', 'Free', 'Paid', 'Invoice', 'Post');
    expect(streets()).toEqual(['Mill Lane']);
  });

  test('fields that look alike each get their own back', async () => {
    const fields = (variant, update) =>
      ['first', 'second'].map((key) => (
        <Delivery
          key={key}
          label={key}
          value={variant[key]}
          onChange={(to) => update({ [key]: to })}
        />
      ));
    render(
      <Record fields={fields} initial={{ kind: 'invoice', first: post('A'), second: post('B') }} />,
    );
    await pick(
      'Email in second',
      'Email in first',
      'Card',
      'Invoice',
      'Post in second',
      'Post in first',
    );
    expect(streets()).toEqual(['A', 'B']);
  });

  test('a nested field with a new key starts afresh', async () => {
    const keyed =
      (key) =>
      ({ to }, update) => <Delivery key={key} value={to} onChange={(to) => update({ to })} />;
    const { rerender } = render(<Record fields={keyed(1)} />);
    await pick('Email', 'Card', 'Invoice');
    rerender(<Record fields={keyed(2)} />);
    await pick('Card', 'Invoice', 'Post');
    expect(streets()).toEqual(['']);
  });
});

test('a reset forgets the nested variants too', async () => {
  render(
    <form>
      <Payment
        defaultValue={{ kind: 'card' }}
        fields={({ to }, update) => (
          <>
            {oneDelivery({ to }, update)}
            <button type="button" onClick={() => update({ to: post('Mill Lane') })}>
              Fill
            </button>
          </>
        )}
      />
      <button type="reset">Reset</button>
    </form>,
  );
  await pick('Invoice');
  await userEvent.click(screen.getByText('Fill'));
  await pick('Email', 'Card');
  await userEvent.click(screen.getByText('Reset'));
  await pick('Invoice', 'Post');
  expect(streets()).toEqual(['']);
});
