'use client';

import type { ReactElement } from 'react';
import type { OptionsRemedy } from '../enum/types.js';
import type { MarkupProps, Options, OptionSource } from '../options/optionTypes.js';
import type { SingleChoiceProps } from '../field/controlProps.js';
import { defineControl } from '../field/defineControl.js';
import type { ViewProps } from '../field/defineControl.js';
import type { ChoiceLayoutProps, InputGroupProps } from '../field/group/InputGroup.js';
import { Radios } from '../field/group/Radios.js';

/**
 * The props of `RadioGroup`.
 *
 * @example
 * const SizeRadios = (props: Omit<RadioGroupProps<typeof Size>, 'options'>) => (
 *   <RadioGroup options={Size} {...props} />
 * );
 */
export interface RadioGroupProps<E extends OptionSource>
  extends SingleChoiceProps<E>, MarkupProps<E>, ChoiceLayoutProps, InputGroupProps {}

/**
 * Native radios over an enum, for a few choices that should all be in sight.
 *
 * @example
 * const Delivery = { Standard: 'standard', Express: 'express' } as const;
 * <RadioGroup label="Delivery" name="delivery" options={Delivery} required />;
 */
export const RadioGroup = defineControl(RadioGroupView) as <const E extends Options<OptionsRemedy>>(
  props: RadioGroupProps<E>,
) => ReactElement;

function RadioGroupView(
  props: ViewProps<RadioGroupProps<OptionSource>, HTMLFieldSetElement>,
): ReactElement {
  return <Radios {...props} groupClass="union-radio-group" choiceClass="union-choice" />;
}
