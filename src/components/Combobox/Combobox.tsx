'use client';

import type { ReactElement } from 'react';
import type { OptionsRemedy } from '../../enum/types.js';
import type { NullRemedy, DropdownProps } from '../../field/controlProps.js';
import type { Options, OptionSource } from '../../options/optionTypes.js';
import { defineListControl } from '../../field/list/defineListControl.js';
import type { ListViewProps } from '../../field/list/defineListControl.js';
import { entryItems } from '../../field/entry/entryItems.js';
import { SearchField } from '../../field/combobox/SearchField.js';
import type { SearchProps } from '../../field/combobox/searchProps.js';
import { useOneMember } from '../../field/list/useMembers.js';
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
  extends DropdownProps<E, Clearable>, SearchProps<E> {}

/**
 * A `Select` that can be searched, here or on a server, for lists too long to scroll. It submits
 * the member, never the typed text.
 *
 * @example
 * const zones = Intl.supportedValuesOf('timeZone');
 * <Combobox label="Time zone" name="zone" options={zones} defaultValue="Europe/Zurich" />;
 */
export const Combobox = defineListControl(ComboboxView) as <
  const E extends Options<OptionsRemedy>,
  Clearable extends boolean = false,
>(
  props: ComboboxProps<E, Clearable> & NullRemedy<Clearable>,
) => ReactElement;

function ComboboxView(props: ListViewProps<ComboboxProps<OptionSource, boolean>>): ReactElement {
  const members = useOneMember(props, entryItems);
  return (
    <SearchField {...props} members={members}>
      {(setup) => (
        <SingleInput
          setup={setup}
          selected={members.control.selected}
          clearable={!!props.clearable}
          className={props.classNames?.control}
        />
      )}
    </SearchField>
  );
}
