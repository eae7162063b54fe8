'use client';

import { forwardRef } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import type { EnumSource } from '../enum/types.js';
import type { SingleChoiceProps } from './controlProps.js';
import type { InputGroupProps, Orientation } from './useInputGroup.js';
import { useRadios } from './useRadios.js';

/**
 * The props of `RadioGroup`.
 *
 * @example
 * const SizeRadios = (props: Omit<RadioGroupProps<typeof Size>, 'options'>) => (
 *   <RadioGroup options={Size} {...props} />
 * );
 */
export interface RadioGroupProps<E extends EnumSource>
  extends SingleChoiceProps<E>, InputGroupProps {
  /**
   * Stacks the radios, or sets them in a row that wraps.
   * @default 'vertical'
   */
  orientation?: Orientation | undefined;
}

/**
 * Native radios over an enum, for a few choices that should all be in sight.
 *
 * @example
 * const Delivery = { Standard: 'standard', Express: 'express' } as const;
 * <RadioGroup label="Delivery" name="delivery" options={Delivery} required />;
 */
export const RadioGroup = forwardRef(function RadioGroup(
  props: Omit<RadioGroupProps<EnumSource>, 'ref'>,
  ref: ForwardedRef<HTMLFieldSetElement>,
): ReactElement {
  return useRadios(props, ref, 'union-radio-group', 'union-choice');
  // `forwardRef`, which React 18 needs, cannot keep a type parameter.
}) as <const E extends EnumSource>(props: RadioGroupProps<E>) => ReactElement;
