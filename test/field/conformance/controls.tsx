import { render, screen, within } from '@testing-library/react';
import { forwardRef, StrictMode, useState } from 'react';
import { describe, expect, inject, test, vi } from 'vitest';
import {
  CheckboxGroup,
  Combobox,
  MultiCombobox,
  MultiPicker,
  Picker,
  RadioGroup,
  SegmentedControl,
  Select,
  enumOptions,
} from 'union-kit';
import { engine, user } from '../../support/user';
import {
  checkboxes,
  combobox,
  multiCombobox,
  multiPicker,
  picker,
  radios,
  select,
} from './drivers';

/** Every control. A line here puts a new one through the whole suite. */
export const controls = [
  { name: 'Select', Control: Select, ...select },
  { name: 'RadioGroup', Control: RadioGroup, ...radios },
  { name: 'SegmentedControl', Control: SegmentedControl, ...radios },
  { name: 'CheckboxGroup', Control: CheckboxGroup, ...checkboxes },
  { name: 'Combobox', Control: Combobox, ...combobox },
  { name: 'MultiCombobox', Control: MultiCombobox, ...multiCombobox },
  { name: 'Picker', Control: Picker, ...picker },
  { name: 'MultiPicker', Control: MultiPicker, ...multiPicker },
];

/** The control, given a new option list at each render, and `changeAction` in place of `onChange`. */
function withListAndAction({ name, Control, exempt = [], ...driver }) {
  return {
    ...driver,
    name: `${name} with an option list and changeAction`,
    Control: forwardRef(function Listed({ options, onChange, ...props }, ref) {
      const changeAction = onChange && (async (value) => onChange(value));
      return <Control {...props} {...{ ref, changeAction }} options={enumOptions(options)} />;
    }),
    // With no key to go by, a symbol's wire form is its description.
    exempt: [...exempt, 'a symbol comes back as it is, is submitted and satisfies required'],
  };
}

/** A `SegmentedControl` is a `RadioGroup` but for its markup, so only tests of that need both. */
export const distinctControls = controls.filter(({ Control }) => Control !== SegmentedControl);

const variants = inject('withListAndAction')
  ? distinctControls.map(withListAndAction)
  : distinctControls;

export const Size = { Small: 's', Medium: 'm', Large: 'l' };
const sizeLabels = { s: 'Small', m: 'Medium', l: 'Large' };

/** Declares the same tests for each control, written against the tools that `toolsFor` gives. */
export function forEachControl(declare, among = variants) {
  describe.each(among)('$name', (control) => declare(toolsFor(control)));
}

function toolsFor(control) {
  const { Control, multiple, exempt = [] } = control;
  const field = (label = 'Size') => screen.getByLabelText(label);
  const form = () => document.querySelector('form');
  const submitted = (name = 'size') => {
    // jsdom, unlike browsers, submits a disabled option, and so the blank of an empty Select.
    const select = engine === 'jsdom' && document.querySelector(`select[name=${name}]`);
    const blank = select?.options?.[select.selectedIndex]?.disabled;
    return new FormData(form()).getAll(name).filter((entry) => !blank || entry !== '');
  };
  /** What is left of picks that were made in this order. */
  const held = (picks) => (multiple ? picks : picks.slice(-1));

  const Field = forwardRef(function Field(props, ref) {
    return <Control label="Size" name="size" options={Size} ref={ref} {...props} />;
  });

  function Controlled({ initial, onChange, ...props }) {
    const [value, setValue] = useState(initial);
    const change = (next) => {
      onChange?.(next);
      setValue(next);
    };
    return <Field value={value} onChange={change} {...props} />;
  }

  return {
    ...control,
    Field,
    Controlled,
    field,
    form,
    test: (title, ...rest) => test.skipIf(exempt.includes(title))(title, ...rest),
    /** The control's value after these picks. */
    value: (...picks) => (multiple ? picks : (picks.at(-1) ?? null)),
    pick: (label, of = field()) => control.pick(of, label),
    shown: (of = field()) => control.shown(of),
    offered: (of = field()) => control.offered(of),
    submitted,
    /** Checks that the screen and the form both hold these picks of `Size`. */
    expectSize(...picks) {
      expect(control.shown(field())).toEqual(held(picks).map((size) => sizeLabels[size]));
      expect(submitted()).toEqual(held(picks));
    },
    /** Renders in a form, under StrictMode. `update` renders again with other children. */
    inForm(children, formProps = {}) {
      const onSubmit = vi.fn((event) => event.preventDefault());
      const page = (content) => (
        <StrictMode>
          <form {...(formProps.action ? {} : { onSubmit })} {...formProps}>
            {content}
            <button type="submit">Send</button>
            <button type="reset">Reset</button>
          </form>
        </StrictMode>
      );
      const { rerender, container } = render(page(children));
      const press = (name) => user.click(within(container).getByRole('button', { name }));
      return {
        onSubmit,
        update: (content) => rerender(page(content)),
        submit: () => press('Send'),
        reset: () => press('Reset'),
      };
    },
  };
}
