'use client';

import type { ReactElement } from 'react';
import type { OptionsRemedy } from '../../enum/types.js';
import type { NullRemedy, PickerProps } from '../../field/controlProps.js';
import type { Options, OptionSource } from '../../options/optionTypes.js';
import { defineSearchControl } from '../../field/combobox/defineSearchControl.js';
import type { SearchViewProps } from '../../field/combobox/defineSearchControl.js';
import { entryItems } from '../../field/entry/entryItems.js';
import { SearchField } from '../../field/combobox/SearchField.js';
import type { SearchProps } from '../../field/combobox/searchProps.js';
import { useOptionsOf } from '../../field/combobox/useOptionsOf.js';
import { useNativeControl } from '../../field/useNativeControl.js';
import { SingleInput } from './SingleInput.js';

/**
 * The props of `Combobox`.
 *
 * @example
 * const ZoneBox = (props: Omit<ComboboxProps<string[]>, 'options'>) => (
 *   <Combobox options={Intl.supportedValuesOf('timeZone')} {...props} />
 * );
 */
export interface ComboboxProps<E extends OptionSource, Clearable extends boolean = false>
  extends PickerProps<E, Clearable>, SearchProps<E> {}

/**
 * A `Select` that can be searched, here or on a server, for lists too long to scroll. It submits
 * the member, never the typed text.
 *
 * @example
 * const zones = Intl.supportedValuesOf('timeZone');
 * <Combobox label="Time zone" name="zone" options={zones} defaultValue="Europe/Zurich" />;
 */
export const Combobox = defineSearchControl(ComboboxView) as <
  const E extends Options<OptionsRemedy>,
  Clearable extends boolean = false,
>(
  props: ComboboxProps<E, Clearable> & NullRemedy<Clearable>,
) => ReactElement;

function ComboboxView(props: SearchViewProps<ComboboxProps<OptionSource, boolean>>): ReactElement {
  // Form libraries start an empty field with '', which must not pass for a result.
  const { optionsOf, remember } = useOptionsOf(props, (value) => !!props.onSearch && value !== '');
  const control = useNativeControl(props, entryItems, undefined, optionsOf);
  return (
    <SearchField {...props} {...{ control, remember }}>
      {(setup) => (
        <SingleInput
          setup={setup}
          selected={control.selected}
          clearable={!!props.clearable}
          className={props.classNames?.control}
        />
      )}
    </SearchField>
  );
}
