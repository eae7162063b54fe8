'use client';

import type { ReactElement } from 'react';
import type { OptionsRemedy, ValueOf } from '../../enum/types.js';
import type { MultipleChoiceProps } from '../../field/controlProps.js';
import type { Options, OptionSource } from '../../options/optionTypes.js';
import { sameContent } from '../../options/sameContent.js';
import { defineListControl } from '../../field/list/defineListControl.js';
import type { ListViewProps } from '../../field/list/defineListControl.js';
import { entryItems } from '../../field/entry/entryItems.js';
import { SearchField } from '../../field/combobox/SearchField.js';
import type { SearchProps } from '../../field/combobox/searchProps.js';
import { useSeveralMembers } from '../../field/list/useMembers.js';
import { setRequired } from '../../dom/setRequired.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { useStableList } from '../../options/useStableList.js';
import { ChipsInput } from './ChipsInput.js';

/**
 * The props of `MultiCombobox`.
 *
 * @example
 * const TagBox = (props: Omit<MultiComboboxProps<typeof Tag>, 'options'>) => (
 *   <MultiCombobox options={Tag} {...props} />
 * );
 */
export interface MultiComboboxProps<E extends OptionSource>
  extends MultipleChoiceProps<E>, Omit<SearchProps<E>, 'max'> {
  /** Gets the chosen members in the order picked, once for each change that the user makes. */
  onChange?: ((value: NoInfer<ValueOf<E>>[]) => void) | undefined;
  /** Shown while nothing is chosen. */
  placeholder?: string | undefined;
  /**
   * Adds a button that removes every member that is not locked.
   * @default false
   */
  clearable?: boolean | undefined;
  /** With this many chosen, the other members are disabled. Without it there is no limit. */
  max?: number | undefined;
  /** Names a chip's button. Without it, the button of a chip "Small" is "Remove Small". */
  removeLabel?: ((label: string) => string) | undefined;
  /**
   * Words what is announced when a member is added or removed. Without it, a member "Small" is
   * announced as "Small added" or "Small removed".
   */
  changeLabel?: ((label: string, added: boolean) => string) | undefined;
}

/**
 * A `Combobox` for several members, which it shows as chips. `required` means at least one.
 *
 * @example
 * const Tag = { Bug: 'bug', Design: 'design', Docs: 'docs' } as const;
 * <MultiCombobox label="Tags" name="tags" options={Tag} defaultValue={[Tag.Bug]} />;
 */
export const MultiCombobox = defineListControl(MultiComboboxView) as <
  const E extends Options<OptionsRemedy>,
>(
  props: MultiComboboxProps<E>,
) => ReactElement;

function MultiComboboxView({
  clearable,
  max,
  removeLabel,
  changeLabel,
  ...props
}: ListViewProps<MultiComboboxProps<OptionSource>>): ReactElement {
  const { elementRef, readOnly, disabled, classNames } = props;
  const required = !!props.required && !readOnly;
  // Ahead of the render, for listeners that ask whether the form is valid.
  const members = useSeveralMembers(props, entryItems, max, (count) =>
    setRequired(elementRef.current, required && !count),
  );
  const { control } = members;
  const selected = useStableList(control.selected, sameContent);
  const missing = required && !selected.length;
  // The parent may not have followed the last pick.
  useCommitEffect(
    () => setRequired(elementRef.current, missing),
    [elementRef, missing, control.lastPick],
  );

  return (
    <SearchField {...props} members={members} multiple>
      {(setup) => (
        <ChipsInput
          {...{ setup, selected, max, clearable, classNames, removeLabel, changeLabel }}
          fixed={!!(readOnly || disabled)}
        />
      )}
    </SearchField>
  );
}
