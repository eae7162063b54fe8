import { virtual } from '@guidepup/virtual-screen-reader';
import { render, screen } from '@testing-library/react';
import { Controller, useForm } from 'react-hook-form';
import { expect, onTestFinished, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { engine, run, user } from '../../support/user';
import { forEachControl } from './controls';

watchConsole();

forEachControl(
  ({ test, Field, field, pickByScript, value, focusTarget, validated = focusTarget }) => {
    test('an error is announced once and politely, but only while the user is in the control', async () => {
      const page = (error) => (
        <>
          <Field error={error} />
          <input aria-label="Next" />
        </>
      );
      const { container, rerender } = render(page());
      // As a password manager adds its button.
      container.querySelector('.union-field').append(document.createElement('div'));
      await virtual.start({ container });
      onTestFinished(() => virtual.stop());
      async function hear(error) {
        await virtual.clearSpokenPhraseLog();
        await run(() => rerender(page(error)));
        return (await virtual.spokenPhraseLog()).filter((phrase) =>
          /^(polite|assertive)/.test(phrase),
        );
      }

      expect(await hear('Required')).toEqual([]);
      await hear();
      await run(() => field().focus());
      expect(await hear('Sold out')).toEqual(['polite: Sold out']);
      expect(await hear('Sold out')).toEqual([]);
      expect(await hear('Too late')).toEqual(['polite: Too late']);
      expect(screen.getAllByText('Too late')).toHaveLength(1);
      await run(() => screen.getByLabelText('Next').focus());
      expect(await hear('Gone')).toEqual([]);
    });

    test('an error of any kind can go after a translator has replaced its text', () => {
      const { rerender, container } = render(<Field />);
      for (const error of ['Sold out', ['Sold out'], <>Sold out{'!'}</>]) {
        rerender(<Field error={error} />);
        const translated = Object.assign(document.createElement('font'), { textContent: 'Weg' });
        screen.getByText(/Sold out/).replaceChildren(translated);
        rerender(<Field />);
        expect(container).not.toHaveTextContent('Weg');
      }
    });

    test("react-hook-form's native validation has its message at the control, until a pick", async () => {
      const [onSend, reported] = [vi.fn(), []];
      function Order() {
        const { control, handleSubmit } = useForm({
          shouldUseNativeValidation: true,
          defaultValues: { size: value() },
        });
        return (
          <form
            onSubmit={handleSubmit((values) => onSend(values))}
            onInvalid={({ target }) => reported.push([target, target.validationMessage])}
          >
            <Controller
              control={control}
              name="size"
              rules={{ required: 'Pick a size.' }}
              render={({ field }) => <Field {...field} />}
            />
            <button>Send</button>
          </form>
        );
      }
      render(<Order />);
      await user.click(screen.getByText('Send'));
      await expect.poll(() => reported[0]).toEqual([validated(field(), 'Small'), 'Pick a size.']);
      // jsdom reports to nobody.
      if (engine !== 'jsdom') expect(focusTarget(field(), 'Small')).toHaveFocus();
      await run(() => document.activeElement.blur());
      await run(() => pickByScript(field(), 'Large'));
      await expect.poll(() => document.forms[0].checkValidity()).toBe(true);
      await run(() => document.forms[0].requestSubmit());
      await expect.poll(() => onSend.mock.calls).toEqual([[{ size: value('l') }]]);
    });
  },
);
