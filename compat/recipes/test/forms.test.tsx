import { FormProvider, getFormProps, useForm } from '@conform-to/react';
import { parseWithZod } from '@conform-to/zod/v4';
import { render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Form, Formik } from 'formik';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { ConformField } from '../ConformField';
import { FormikField } from '../FormikField';
import { PaymentForm } from '../PaymentForm';
import { TanStackField } from '../TanStackField';
import { choose, click, select, shown } from './page';

test("a tagged union is read back with only its own variant's fields", async () => {
  const pay = vi.fn();
  render(<PaymentForm pay={pay} />);
  await click('radio', 'Card');
  await choose('Instalments', '3');
  await click('button', 'Pay');
  await waitFor(() => expect(pay).toHaveBeenCalledOnce());
  await click('radio', 'Cash');
  await click('button', 'Pay');
  await waitFor(() => expect(pay).toHaveBeenCalledTimes(2));
  expect(pay.mock.calls).toEqual([[{ kind: 'card', instalments: 3 }], [{ kind: 'cash' }]]);
});

test('TanStack Form holds the pick', async () => {
  render(<TanStackField />);
  expect(shown('Seats')).toBe('2');
  await choose('Seats', '4');
  expect(shown('Seats')).toBe('4');
});

test('Formik shows an error once the field is left, and submits the member', async () => {
  const send = vi.fn();
  render(
    <Formik
      initialValues={{ seats: null }}
      validate={({ seats }) => (seats ? {} : { seats: 'How many?' })}
      onSubmit={(values) => void send(values)}
    >
      <Form>
        <FormikField />
        <button type="submit">Book</button>
      </Form>
    </Formik>,
  );
  await userEvent.tab();
  await userEvent.tab();
  await screen.findByRole('combobox', { description: 'How many?' });
  await choose('Seats', '4');
  await click('button', 'Book');
  await waitFor(() => expect(send.mock.calls).toEqual([[{ seats: 4 }]]));
  expect(screen.queryByText('How many?')).toBeNull();
});

function ConformForm({ send }: { send: (value: unknown) => void }) {
  const schema = z.object({ seats: z.number().min(4, 'Only large tables are left.') });
  const [form] = useForm({
    defaultValue: { seats: 2 },
    onValidate: ({ formData }) => parseWithZod(formData, { schema }),
    onSubmit(event, { submission }) {
      event.preventDefault();
      if (submission?.status === 'success') send(submission.value);
    },
  });
  return (
    <FormProvider context={form.context}>
      <form {...getFormProps(form)}>
        <ConformField />
        <button>Book</button>
      </form>
    </FormProvider>
  );
}

test('Conform starts from its default, focuses an error, and submits the pick', async () => {
  const send = vi.fn();
  render(<ConformForm send={send} />);
  expect(shown('Seats')).toBe('2');
  await click('button', 'Book');
  await screen.findByRole('combobox', { description: 'Only large tables are left.' });
  expect(document.activeElement).toBe(select('Seats'));
  await choose('Seats', '4');
  await click('button', 'Book');
  expect(send.mock.calls).toEqual([[{ seats: 4 }]]);
});
