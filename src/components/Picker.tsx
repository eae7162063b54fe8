'use client';

import type { ReactElement, ReactNode } from 'react';
import type { OptionsRemedy } from '../enum/types.js';
import type { DropdownProps, NullRemedy } from '../field/controlProps.js';
import { defineListControl } from '../field/list/defineListControl.js';
import type { ListViewProps } from '../field/list/defineListControl.js';
import { useOneMember } from '../field/list/useMembers.js';
import { PickerField } from '../field/picker/PickerField.js';
import type { SharedPickerProps } from '../field/picker/pickerProps.js';
import { useLazyEntry } from '../field/picker/useLazyEntry.js';
import type { Options, OptionSource, ShownOption } from '../options/optionTypes.js';
import { renderIcon } from '../options/renderIcon.js';
import { isStandIn } from '../options/standIn.js';
import { forApp } from '../options/readOptions.js';

/**
 * The props of `Picker`.
 *
 * @example
 * const RolePicker = (props: Omit<PickerProps<typeof Role>, 'options'>) => (
 *   <Picker options={Role} {...props} />
 * );
 */
export interface PickerProps<E extends OptionSource, Clearable extends boolean = false>
  extends Omit<DropdownProps<E, Clearable>, 'placeholder'>, SharedPickerProps<E> {
  /** The button's content, in place of the chosen option's icon and label. */
  renderValue?: ((option: NoInfer<ShownOption<E>>) => ReactNode) | undefined;
}

/**
 * A button that opens a list, which looks the same in every browser and can be searched. Only Enter,
 * Space or a press picks, so with `value={null}` it is a menu.
 *
 * @example
 * const Role = { Owner: 'owner', Editor: 'editor', Viewer: 'viewer' } as const;
 * <Picker label="Role" name="role" options={Role} defaultValue={Role.Viewer} />;
 */
export const Picker = defineListControl(PickerView) as <
  const E extends Options<OptionsRemedy>,
  Clearable extends boolean = false,
>(
  props: PickerProps<E, Clearable> & NullRemedy<Clearable>,
) => ReactElement;

function PickerView({
  renderValue,
  ...props
}: ListViewProps<PickerProps<OptionSource, boolean>, HTMLButtonElement>): ReactElement {
  const entry = useLazyEntry(props);
  const members = useOneMember(props, entry.items);
  const { selected } = members.control;
  const [chosen] = selected;
  const selection = { selected, clearable: props.clearable, picker: true };
  return (
    <PickerField {...props} {...{ entry, members, selection }}>
      {chosen && renderValue && !isStandIn(chosen) ? (
        <span key={chosen.wire} className="union-content">
          {renderValue(forApp(chosen))}
        </span>
      ) : (
        <>
          {renderIcon(chosen?.icon)}
          <span>{chosen?.label}</span>
        </>
      )}
    </PickerField>
  );
}
