import { getFormProps, useForm } from '@conform-to/react';
import { parse } from '@conform-to/dom';
import { useForm as useFutureForm } from '@conform-to/react/future';
import { render, screen } from '@testing-library/react';
import { Form, Formik } from 'formik';
import { describe, expect, vi } from 'vitest';
import { forEachControl } from '../../test/field/conformance/controls';
import { addSheet } from '../../test/support/sheets';
import { run, user } from '../../test/support/user';

const press = (name) => user.click(screen.getByRole('button', { name }));
const error = () => screen.queryByText('Pick a size.');
const errorsOf = ({ size }) => (size?.length ? undefined : { size: ['Pick a size.'] });

forEachControl(({ test, Field, field, pick, value, expectSize, focusTarget, tag }) => {
  async function visit() {
    await run(() => field().focus());
    await user.click(screen.getByLabelText('Note'));
  }

  describe('under Formik', () => {
    function renderForm(fieldProps) {
      const onSubmit = vi.fn();
      render(
        <Formik
          initialValues={{ size: value() }}
          validate={(values) => errorsOf(values) ?? {}}
          onSubmit={(values) => void onSubmit(values)}
        >
          {(formik) => (
            <Form {...fieldProps(formik).form}>
              <Field
                value={formik.values.size}
                error={formik.touched.size && formik.errors.size}
                {...fieldProps(formik).field}
              />
              <input aria-label="Note" name="note" />
              <button type="submit">Send</button>
              <button type="reset">Reset</button>
              <output>{Object.keys(formik.touched).join()}</output>
            </Form>
          )}
        </Formik>,
      );
      return onSubmit;
    }

    for (const [where, wire] of Object.entries({
      control: ({ handleBlur, setFieldValue }) => ({
        field: { onBlur: handleBlur, onChange: (size) => setFieldValue('size', size) },
      }),
      form: ({ handleBlur, handleChange }) => ({
        form: { onBlur: handleBlur, onChange: handleChange },
      }),
    })) {
      test(`with handlers on the ${where}, it is touched, validated, sent and reset`, async () => {
        const onSubmit = renderForm(wire);
        await visit();
        await expect.poll(error).not.toBeNull();
        expect(document.querySelector('output')).toHaveTextContent(/^size$/);
        await pick('Large');
        await expect.poll(error).toBeNull();
        await press('Send');
        await expect.poll(() => onSubmit.mock.calls).toEqual([[{ size: value('l') }]]);
        await press('Reset');
        expectSize();
      });
    }
  });

  describe('under Conform', () => {
    function Order({ onSend, fieldProps, ...options }) {
      const [form, fields] = useForm({
        ...options,
        shouldRevalidate: 'onInput',
        onValidate: ({ formData }) =>
          parse(formData, { resolve: (value) => ({ value, error: errorsOf(value) }) }),
        onSubmit(event, { formData }) {
          event.preventDefault();
          onSend(formData.getAll('size'));
        },
      });
      return (
        <form {...getFormProps(form)}>
          <input aria-label="Note" name="note" />
          <Field name={fields.size.name} error={fields.size.errors} {...fieldProps} />
          <button>Send</button>
          <button {...form.reset.getButtonProps({ name: 'size' })}>Undo</button>
          <button {...form.update.getButtonProps({ name: 'size', value: 'm' })}>Suggest</button>
        </form>
      );
    }

    function FutureOrder({ onSend }) {
      const { form, fields } = useFutureForm({
        shouldRevalidate: 'onInput',
        onValidate: ({ payload }) => ({ formErrors: null, fieldErrors: errorsOf(payload) ?? {} }),
        onSubmit(event, { formData }) {
          event.preventDefault();
          onSend(formData.getAll('size'));
        },
      });
      return (
        <form {...form.props}>
          <Field name={fields.size.name} error={fields.size.errors} />
          <button>Send</button>
        </form>
      );
    }

    for (const [api, Page] of Object.entries({ stable: Order, future: FutureOrder })) {
      test(`an error takes focus, and a pick ends it (${api} API)`, async () => {
        const onSend = vi.fn();
        render(<Page onSend={onSend} />);
        await press('Send');
        await expect.poll(error).not.toBeNull();
        await expect.poll(() => document.activeElement).toBe(focusTarget(field(), 'Small'));
        await pick('Large');
        await expect.poll(error).toBeNull();
        await press('Send');
        expect(onSend.mock.calls).toEqual([[['l']]]);
      });
    }

    test('leaving it validates it', async () => {
      render(<Order shouldValidate="onBlur" />);
      await visit();
      await expect.poll(error).not.toBeNull();
    });

    test('form.update() picks a member', async () => {
      render(<Order />);
      await press('Suggest');
      await vi.waitFor(() => expectSize('m'));
    });

    test('after picks, what update() and reset() leave in the form shows', async () => {
      const onChange = vi.fn();
      const fieldProps = { defaultValue: value('s'), onChange };
      render(<Order defaultValue={{ size: value('s') }} fieldProps={fieldProps} />);
      await pick('Medium');
      await pick('Large');
      await press('Suggest');
      await vi.waitFor(() => expectSize('m'));
      expect(onChange).toHaveBeenLastCalledWith(value('m'));
      await pick('Small');
      await press('Undo');
      await vi.waitFor(() => expectSize('s'));
    });

    test('reset() with no default empties it', async () => {
      render(<Order />);
      await pick('Large');
      await press('Undo');
      await vi.waitFor(() => expectSize());
    });

    test('a parent that keeps its value has that submitted after update()', async () => {
      render(<Order fieldProps={{ value: value('s') }} />);
      await press('Suggest');
      await vi.waitFor(() => expect(document.querySelector('[data-conform]')).not.toBeNull());
      await vi.waitFor(() => expectSize('s'));
    });

    test('update() in the task in which focus leaves, as of a tap, shows the label', async () => {
      render(<Order fieldProps={{ defaultValue: value('m') }} />);
      await run(() => field().focus());
      await run(() => {
        screen.getByText('Suggest').focus();
        screen.getByText('Suggest').click();
      });
      await vi.waitFor(() => expectSize('m'));
    });

    if (tag === 'SELECT') {
      test('the icon and the text of the closed field follow update()', async () => {
        addSheet();
        const labels = (size) => ({ label: size.toUpperCase(), icon: <i>icon of {size}</i> });
        render(<Order fieldProps={{ labels }} />);
        await pick('L');
        await press('Suggest');
        await expect.poll(() => field().previousSibling.textContent).toBe('icon of m');
        expect(field().querySelector('button') ?? field().selectedOptions[0]).toHaveTextContent(
          'M',
        );
      });
    }
  });
});
