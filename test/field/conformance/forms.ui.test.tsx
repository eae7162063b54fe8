import { render } from '@testing-library/react';
import { useState, version } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, vi } from 'vitest';
import { watchConsole } from '../../support/console';
import { run } from '../../support/user';
import { forEachControl } from './controls';

watchConsole();

forEachControl(
  ({
    test,
    Field,
    Controlled,
    inForm,
    value,
    pick,
    shown,
    submitted,
    expectSize,
    form,
    field,
    pickByScript,
  }) => {
    describe('reset', () => {
      test('a controlled control keeps its value', async () => {
        const onChange = vi.fn();
        const { reset } = inForm(<Controlled initial={value('s')} onChange={onChange} />);
        await pick('Large');
        await reset();
        expectSize('s', 'l');
        expect(onChange).toHaveBeenCalledOnce();
      });

      test('an uncontrolled control returns to its latest default', async () => {
        const { update, reset } = inForm(<Field defaultValue={value('s')} />);
        await pick('Large');
        update(<Field defaultValue={value('m')} />);
        await reset();
        expectSize('m');
        update(<Field defaultValue={value('s')} />);
        expectSize('s');
      });

      test('a former default is forgotten, though it comes later among the members', async () => {
        const { update, reset } = inForm(<Field defaultValue={value('l')} />);
        update(<Field defaultValue={value('s')} />);
        await reset();
        expectSize('s');
      });

      test('the form holds the default as soon as reset() returns', async () => {
        inForm(<Field defaultValue={value('s')} />);
        await pick('Large');
        let straightAfter;
        await run(() => {
          form().reset();
          straightAfter = submitted();
        });
        expect(straightAfter).toEqual(['s']);
      });

      test('the same pick is reported again after it', async () => {
        const onChange = vi.fn();
        const { reset } = inForm(<Field onChange={onChange} />);
        await pick('Large');
        await reset();
        expectSize();
        await pick('Large');
        expect(onChange.mock.calls).toEqual([[value('l')], [value('l')]]);
        expectSize('l');
      });

      test('a cancelled one changes nothing', async () => {
        const { reset } = inForm(<Field />, { onReset: (event) => event.preventDefault() });
        await pick('Large');
        await reset();
        expectSize('l');
      });

      test('one whose event is stopped still counts', async () => {
        const { update, reset } = inForm(<Field />, {
          onReset: (event) => event.stopPropagation(),
        });
        await pick('Large');
        await reset();
        update(<Field defaultValue={value('m')} />);
        expectSize('m');
      });

      test("another form's leaves it alone", async () => {
        inForm(<Field />);
        const other = inForm(null);
        await pick('Large');
        await other.reset();
        expectSize('l');
      });

      test('reaches a control that is unnamed, beside a field named "elements"', async () => {
        const { reset } = inForm(
          <>
            <Field name={undefined} defaultValue={value('s')} />
            <input name="elements" />
          </>,
        );
        await pick('Large');
        await reset();
        expect(shown()).toEqual(['Small']);
      });

      test('returns to a default that is disabled', async () => {
        const { reset } = inForm(<Field defaultValue={value('s')} disabledValues={['s']} />);
        await pick('Large');
        await reset();
        expectSize('s');
      });

      test('works in a shadow root', async () => {
        const { container } = render(<div />);
        const shadow = container.firstChild.attachShadow({ mode: 'open' });
        const page = (props) =>
          createPortal(
            <form>
              <Field aria-label="Size" id="size" {...props} />
            </form>,
            shadow,
          );
        const { rerender } = render(page());
        const control = shadow.getElementById('size');
        await run(() => pickByScript(control, 'Large'));
        expect(shown(control)).toEqual(['Large']);
        await run(() => shadow.querySelector('form').reset());
        rerender(page({ defaultValue: value('m') }));
        expect(shown(control)).toEqual(['Medium']);
      });
    });

    describe.skipIf(version.startsWith('18'))('a React 19 form action', () => {
      test('leaves a controlled pick in place, twice', async () => {
        const sent = [];
        const { submit } = inForm(<Controlled initial={value()} />, {
          action: (data) => sent.push(data.getAll('size')),
        });
        await pick('Large');
        await submit();
        await submit();
        expect(sent).toEqual([['l'], ['l']]);
        expectSize('l');
      });

      test('leaves an uncontrolled control on the default that it saved', async () => {
        function Saving() {
          const [saved, save] = useState(value('s'));
          return (
            <form action={async (data) => save(value(...data.getAll('size')))}>
              <Field defaultValue={saved} />
            </form>
          );
        }
        render(<Saving />);
        await pick('Large');
        await run(() => form().requestSubmit());
        expectSize('s', 'l');
      });

      test('returns an uncontrolled control to its default', async () => {
        const { submit } = inForm(<Field defaultValue={value('s')} />, { action: () => {} });
        await pick('Large');
        await submit();
        expectSize('s');
      });
    });

    test('required blocks submission with no name too, and adds nothing to the form', async () => {
      const { submit, onSubmit } = inForm(<Field name={undefined} required />);
      await run(() => form().requestSubmit());
      expect(onSubmit).not.toHaveBeenCalled();
      await pick('Large');
      await submit();
      expect(onSubmit).toHaveBeenCalledOnce();
      expect([...new FormData(form())]).toEqual([]);
    });

    test('two unnamed controls over one enum are independent', async () => {
      inForm(
        <>
          <Field name={undefined} />
          <Field name={undefined} label="Other" />
        </>,
      );
      await pick('Small');
      await pick('Large', field('Other'));
      expect([shown(), shown(field('Other'))]).toEqual([['Small'], ['Large']]);
      expect([...new FormData(form())]).toEqual([]);
    });

    for (const [how, page] of [
      ['disabled', <Field key="own" defaultValue={value('s')} disabled />],
      [
        'inside a disabled fieldset',
        <fieldset key="outer" disabled>
          <Field defaultValue={value('s')} />
        </fieldset>,
      ],
    ]) {
      test(`${how}, it shows its value and is not submitted`, () => {
        inForm(page);
        expect(field()).toBeDisabled();
        expect(shown()).toEqual(['Small']);
        expect(submitted()).toEqual([]);
      });
    }

    test('outside its form, it submits, validates and resets with it', async () => {
      const { reset } = inForm(null, { id: 'order' });
      render(<Field form="order" required />);
      expect(form().checkValidity()).toBe(false);
      await pick('Large');
      expectSize('l');
      expect(form().checkValidity()).toBe(true);
      await reset();
      expectSize();
      expect(form().checkValidity()).toBe(false);
    });

    test('follows a change of name', () => {
      const { update } = inForm(<Field defaultValue={value('m')} />);
      update(<Field defaultValue={value('m')} name="fit" />);
      expect([...new FormData(form())]).toEqual([['fit', 'm']]);
    });

    test('state follows a pick that a script or autofill makes', async () => {
      const onChange = vi.fn();
      inForm(<Controlled initial={value()} onChange={onChange} />);
      await run(() => pickByScript(field(), 'Medium'));
      expect(onChange.mock.calls).toEqual([[value('m')]]);
      expectSize('m');
    });

    test('readOnly keeps and submits its value, and blocks nothing', async () => {
      const onChange = vi.fn();
      const { update } = inForm(<Field defaultValue={value('s')} onChange={onChange} readOnly />, {
        onChange,
      });
      await run(() => pickByScript(field(), 'Large'));
      expectSize('s');
      update(<Field onChange={onChange} readOnly required />);
      await run(() => pickByScript(field(), 'Large'));
      expectSize();
      expect(form().checkValidity()).toBe(true);
      expect(onChange).not.toHaveBeenCalled();
    });

    test("the form's own onChange sees the pick in FormData", async () => {
      const seen = [];
      inForm(<Field />, { onChange: () => seen.push(submitted()) });
      await pick('Large');
      expect(seen.at(-1)).toEqual(['l']);
    });

    test('a pick survives a parent that renders between its events', async () => {
      function Restless() {
        const [, setCount] = useState(0);
        const bump = () => setCount((count) => count + 1);
        const labels = (size) => ({
          label: { s: 'Small', m: 'Medium', l: 'Large' }[size],
          icon: <i />,
        });
        return (
          <form onClickCapture={bump} onInput={bump}>
            <Field options={['s', 'm', 'l']} labels={labels} />
          </form>
        );
      }
      render(<Restless />);
      await pick('Large');
      expectSize('l');
    });
  },
);
