'use client';

import type { ReactElement } from 'react';
import { wireOf } from '../enum/readEnum.js';
import type { OptionsRemedy, ValueOf } from '../enum/types.js';
import type { MarkupProps, Options, OptionSource } from '../options/optionTypes.js';
import { inputItems, inputsIn } from '../field/group/inputItems.js';
import { optionsIn } from '../options/readOptions.js';
import { useDomEffect } from '../dom/useDomEffect.js';
import { useHydrated } from '../dom/useHydrated.js';
import { useNativeControl } from '../field/useNativeControl.js';
import type { Option } from '../options/readOptions.js';
import type { MultipleChoiceProps } from '../field/controlProps.js';
import { defineControl } from '../field/defineControl.js';
import type { ViewProps } from '../field/defineControl.js';
import { InputGroup } from '../field/group/InputGroup.js';
import type { ChoiceLayoutProps, InputGroupProps } from '../field/group/InputGroup.js';

/**
 * The props of `CheckboxGroup`.
 *
 * @example
 * const Toppings = (props: Omit<CheckboxGroupProps<typeof Topping>, 'options'>) => (
 *   <CheckboxGroup options={Topping} {...props} />
 * );
 */
export interface CheckboxGroupProps<E extends OptionSource>
  extends MultipleChoiceProps<E>, MarkupProps<E>, ChoiceLayoutProps, InputGroupProps {
  /** Gets the chosen members in the enum's order, then any values that are not among the options. */
  onChange?: ((value: NoInfer<ValueOf<E>>[]) => void) | undefined;
}

/**
 * Native checkboxes over an enum, for picking several members. `required` means at least one.
 *
 * @example
 * const Extra = { GiftWrap: 'wrap', Monogram: 'monogram' } as const;
 * <CheckboxGroup label="Extras" name="extras" options={Extra} defaultValue={[Extra.GiftWrap]} />;
 */
export const CheckboxGroup = defineControl(CheckboxGroupView) as <
  const E extends Options<OptionsRemedy>,
>(
  props: CheckboxGroupProps<E>,
) => ReactElement;

function CheckboxGroupView(
  props: ViewProps<CheckboxGroupProps<OptionSource>, HTMLFieldSetElement>,
): ReactElement {
  const { options, name, form, readOnly } = props;
  const required = !!props.required && !readOnly;
  const control = useNativeControl(props, inputItems, (picked, former, box) => {
    const next = toValue(options, picked, former);
    // Ahead of the render, for listeners that ask whether the form is valid.
    if (next) requireBoxes(box, required && !next.length);
    return next;
  });
  const { box, chosen, lastPick } = control;
  const kept = notAmong(options, control.value);

  // HTML can only require a given box. Requiring them all while none is checked is the same, with
  // the browser's own message; in server markup it would block a form that has no JavaScript.
  const missing = required && chosen.length + kept.length === 0;
  const hydrated = useHydrated();
  // The parent may not have followed the last pick.
  useDomEffect(() => requireBoxes(box.find(), missing), [box, missing, lastPick]);

  // The role of the <fieldset> supports neither of these states, so each box carries them.
  const inputs = {
    type: 'checkbox',
    name,
    form,
    required: missing && hydrated,
    'aria-readonly': readOnly || undefined,
    'aria-invalid': !!props.error || undefined,
  };

  return (
    <InputGroup
      {...props}
      groupClass="union-checkbox-group"
      choiceClass="union-choice"
      control={control}
      inputs={inputs}
      missing={missing}
    >
      {kept.map((item, index) => (
        <input key={index} type="hidden" name={name} form={form} value={wireOf(item)} />
      ))}
    </InputGroup>
  );
}

function requireBoxes(box: Element | null | undefined, required: boolean): void {
  if (box) for (const input of inputsIn(box)) input.required = required;
}

function toValue(
  options: readonly Option[],
  picked: readonly Option[],
  former: unknown,
): unknown[] | undefined {
  const [before, after] = [new Set(optionsIn(options, former)), new Set(picked)];
  if (options.some((option) => option.disabled && before.has(option) !== after.has(option))) return;
  return [...picked.map(({ value }) => value), ...notAmong(options, former)];
}

function notAmong(options: readonly Option[], value: unknown): unknown[] {
  const others = new Set([value ?? []].flat<unknown[], 1>());
  for (const option of options) others.delete(option.value);
  return [...others];
}
