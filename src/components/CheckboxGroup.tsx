'use client';

import { forwardRef, useMemo } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import { findMember, readEnum, wireOf } from '../enum/readEnum.js';
import type { EnumSource, ValueOf } from '../enum/types.js';
import { writeInputs } from '../hooks/nativeItems.js';
import { useCommitEffect } from '../hooks/useCommitEffect.js';
import { useNativeControl } from '../hooks/useNativeControl.js';
import type { BehaviourProps } from '../hooks/useNativeControl.js';
import type { Option } from '../hooks/useOptions.js';
import type { ControlProps } from './controlProps.js';
import { useInputGroup } from './useInputGroup.js';
import type { InputGroupProps, Orientation } from './useInputGroup.js';

/**
 * The props of `CheckboxGroup`.
 *
 * @example
 * const Toppings = (props: Omit<CheckboxGroupProps<typeof Topping>, 'options'>) => (
 *   <CheckboxGroup options={Topping} {...props} />
 * );
 */
export interface CheckboxGroupProps<E extends EnumSource> extends ControlProps<E>, InputGroupProps {
  /** The chosen members. Once given, the control stays controlled. */
  value?: readonly NoInfer<ValueOf<E>>[] | null | undefined;
  /**
   * What an uncontrolled control starts with, and returns to when its form is reset.
   * @default []
   */
  defaultValue?: readonly NoInfer<ValueOf<E>>[] | null | undefined;
  /** Gets the chosen members in the enum's order, then any values that are not among the options. */
  onChange?: ((value: NoInfer<ValueOf<E>>[]) => void) | undefined;
  /**
   * Stacks the checkboxes, or sets them in a row that wraps.
   * @default 'vertical'
   */
  orientation?: Orientation | undefined;
}

/**
 * Native checkboxes over an enum, for picking several members. `required` means at least one.
 *
 * @example
 * const Extra = { GiftWrap: 'wrap', Monogram: 'monogram' } as const;
 * <CheckboxGroup label="Extras" name="extras" options={Extra} defaultValue={[Extra.GiftWrap]} />;
 */
export const CheckboxGroup = forwardRef(function CheckboxGroup(
  props: Omit<CheckboxGroupProps<EnumSource>, 'ref'>,
  ref: ForwardedRef<HTMLFieldSetElement>,
): ReactElement {
  const { name, form, readOnly } = props;
  const control = useNativeControl<HTMLFieldSetElement>(props, ref, {
    write: writeInputs,
    toValue,
  });
  const { element, options, chosen, value } = control;
  const kept = notAmongOptions(value, props.options);

  // HTML can only require a given box. Requiring them all while none is checked is the same, with
  // the browser's own message; in server markup it would block a form that has no JavaScript.
  const missing = !!props.required && !readOnly && chosen.length + kept.length === 0;
  useCommitEffect(() => {
    for (const box of element.current!.querySelectorAll<HTMLInputElement>('.union-input')) {
      box.required = missing;
    }
  }, [element, options, missing]);

  // The role of the <fieldset> supports neither of these states, so each box carries them.
  const invalid = !!props.error;
  const inputs = useMemo(
    () => ({
      type: 'checkbox',
      name,
      form,
      'aria-readonly': readOnly || undefined,
      'aria-invalid': invalid || undefined,
    }),
    [name, form, readOnly, invalid],
  );

  return useInputGroup(props, control, {
    groupClass: 'union-checkbox-group',
    choiceClass: 'union-choice',
    inputs,
    missing,
    children: kept.map((item, index) => (
      <input key={index} type="hidden" name={name} form={form} value={wireOf(item)} />
    )),
  });
  // `forwardRef`, which React 18 needs, cannot keep a type parameter.
}) as <const E extends EnumSource>(props: CheckboxGroupProps<E>) => ReactElement;

function toValue(
  picked: readonly Option[],
  former: unknown,
  props: BehaviourProps,
): unknown[] | undefined {
  const before = new Set(asList(former));
  const after = new Set<unknown>([
    ...picked.map(({ value }) => value),
    ...notAmongOptions(former, props.options),
  ]);
  const touchesDisabled = props.disabledValues?.some(
    (value) => before.has(value) !== after.has(value),
  );
  return touchesDisabled ? undefined : [...after];
}

function notAmongOptions(value: unknown, source: EnumSource): unknown[] {
  return [...new Set(asList(value))].filter((item) => !findMember(readEnum(source), item));
}

function asList(value: unknown): unknown[] {
  return value == null ? [] : [value].flat();
}
