import { screen } from '@testing-library/react';
import { describe, expect, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { user } from '../../support/user';
import { controls, forEachControl } from './controls';

watchConsole();

forEachControl(
  ({ test, Field, Controlled, inForm, value, field, focusTarget, expectSize, role, pickKeys }) => {
    async function tabInto(control, formProps) {
      const page = inForm(
        <>
          <input aria-label="Before" />
          {control}
          <input aria-label="After" />
        </>,
        formProps,
      );
      await user.click(screen.getByLabelText('Before'));
      await user.tab();
      return page;
    }

    test('Tab reaches it when its value is a disabled member', async () => {
      await tabInto(<Field value={value('s')} disabledValues={['s']} />);
      expect(focusTarget(field(), 'Small')).toHaveFocus();
    });

    test('Tab skips it when it is disabled', async () => {
      await tabInto(<Field disabled />);
      expect(screen.getByLabelText('After')).toHaveFocus();
    });

    test('readOnly takes focus, and no key changes it', async () => {
      const onChange = vi.fn();
      await tabInto(<Field defaultValue={value('s')} onChange={onChange} readOnly />);
      expect(focusTarget(field(), 'Small')).toHaveFocus();
      await user.keyboard(
        role === 'combobox' ? '{ArrowDown}{ArrowRight}l' : '{ArrowDown}{ArrowRight}l ',
      );
      expectSize('s');
      expect(onChange).not.toHaveBeenCalled();
    });

    test('a key that the parent ignores is reported each time, and undone', async () => {
      const onChange = vi.fn();
      await tabInto(<Field value={value()} onChange={onChange} />);
      await user.keyboard(pickKeys);
      await user.keyboard(pickKeys);
      expectSize();
      expect(onChange.mock.calls).toEqual([[value('s')], [value('s')]]);
    });

    describe.runIf(role === 'radiogroup')('the radio group pattern', () => {
      test('the group is one tab stop, entered at the checked radio', async () => {
        await tabInto(<Field defaultValue="m" />);
        expect(focusTarget(field(), 'Medium')).toHaveFocus();
        await user.tab();
        expect(screen.getByLabelText('After')).toHaveFocus();
      });

      test('with nothing chosen, Tab reaches the first radio and Space checks it', async () => {
        await tabInto(<Field />);
        expectSize();
        await user.keyboard(' ');
        expectSize('s');
      });

      for (const [dir, forward, back] of [
        ['ltr', 'ArrowRight', 'ArrowLeft'],
        ['rtl', 'ArrowLeft', 'ArrowRight'],
        ['ltr', 'ArrowDown', 'ArrowUp'],
        ['rtl', 'ArrowDown', 'ArrowUp'],
      ]) {
        test(`${dir}: ${forward} and ${back} move and check, skip what is disabled, and wrap`, async () => {
          const onChange = vi.fn();
          const options = ['xs', 's', 'm', 'l'];
          await tabInto(
            <Controlled options={options} initial="s" disabledValues={['m']} onChange={onChange} />,
            { dir },
          );
          await user.keyboard(`{${forward}}{${forward}}{${back}}{${back}}`);
          expect(onChange.mock.calls.flat()).toEqual(['l', 'xs', 'l', 's']);
          expect(focusTarget(field(), 's')).toHaveFocus();
        });
      }

      test('arrows stay within an unnamed group, and keep focus as it leaves the form', async () => {
        const onChange = vi.fn();
        await tabInto(
          <>
            <Field name={undefined} required onChange={onChange} />
            <Field name={undefined} label="Other" />
          </>,
        );
        await user.keyboard('{ArrowDown}{ArrowDown}{ArrowDown}');
        expect(onChange.mock.calls.flat()).toEqual(['m', 'l', 's']);
      });
    });
  },
  controls,
);
