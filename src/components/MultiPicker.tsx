'use client';

import type { ReactElement, ReactNode } from 'react';
import { joinWords } from '../dom/joinWords.js';
import type { OptionsRemedy, ValueOf } from '../enum/types.js';
import type { MultipleChoiceProps } from '../field/controlProps.js';
import { defineListControl } from '../field/list/defineListControl.js';
import type { ListViewProps } from '../field/list/defineListControl.js';
import { useSeveralMembers } from '../field/list/useMembers.js';
import { PickerField } from '../field/picker/PickerField.js';
import type { SharedPickerProps } from '../field/picker/pickerProps.js';
import { useLazyEntry } from '../field/picker/useLazyEntry.js';
import { useTranslate } from '../messages/useTranslate.js';
import type { Options, OptionSource, ShownOption } from '../options/optionTypes.js';
import { renderIcon } from '../options/renderIcon.js';
import { isStandIn } from '../options/standIn.js';
import { forApp } from '../options/readOptions.js';
import type { Option } from '../options/readOptions.js';

/**
 * The props of `MultiPicker`.
 *
 * @example
 * const StatusFilter = (props: Omit<MultiPickerProps<typeof Status>, 'options'>) => (
 *   <MultiPicker options={Status} variant="filter" {...props} />
 * );
 */
export interface MultiPickerProps<E extends OptionSource>
  extends MultipleChoiceProps<E>, SharedPickerProps<E> {
  /** Gets the chosen members in the order picked, once for each change that the user makes. */
  onChange?: ((value: NoInfer<ValueOf<E>>[]) => void) | undefined;
  /** The button's content, in place of the first labels and how many more there are. */
  renderValue?: ((chosen: NoInfer<ShownOption<E>>[]) => ReactNode) | undefined;
  /** Lets the user remove at once every member that is not locked. Without it, only a filter does. */
  clearable?: boolean | undefined;
  /** With this many chosen, the other members are disabled. Without it there is no limit. */
  max?: number | undefined;
  /**
   * Adds a first row that chooses every listed, enabled member in one change, up to `max`, or
   * removes them if all are chosen.
   * @default false
   */
  selectAll?: boolean | undefined;
}

/**
 * A `Picker` for several members, which stays open after a pick. `required` means at least one.
 *
 * @example
 * const Status = { Open: 'open', Started: 'started', Done: 'done' } as const;
 * <MultiPicker label="Status" name="status" variant="filter" options={Status} />;
 */
export const MultiPicker = defineListControl(MultiPickerView) as <
  const E extends Options<OptionsRemedy>,
>(
  props: MultiPickerProps<E>,
) => ReactElement;

/** How many labels the button shows. */
const MOST_SHOWN = 2;

function MultiPickerView({
  renderValue,
  clearable,
  max,
  ...props
}: ListViewProps<MultiPickerProps<OptionSource>, HTMLButtonElement>): ReactElement {
  const entry = useLazyEntry({ ...props, clearable });
  const members = useSeveralMembers(props, entry.items, max);
  const { selected, chosen } = members.control;
  const selection = {
    selected,
    max,
    multiple: true,
    picker: true,
    clearable: clearable ?? props.variant === 'filter',
  };
  return (
    <PickerField {...props} {...{ entry, members, selection }}>
      {selected.length > 0 && renderValue && !selected.some(isStandIn) ? (
        <span key={chosen.join()} className="union-content">
          {renderValue(selected.map(forApp))}
        </span>
      ) : (
        <FirstLabels selected={selected} className={props.classNames?.chip} />
      )}
    </PickerField>
  );
}

interface FirstLabelsProps {
  selected: readonly Option[];
  className: string | undefined;
}

function FirstLabels({ selected, className }: FirstLabelsProps): ReactElement {
  const translate = useTranslate();
  // "Loading…" needs saying only once.
  const [first, second] = selected;
  const repeats = second && isStandIn(second) && second.label === first!.label;
  const shown = selected.slice(0, repeats ? 1 : MOST_SHOWN);
  const count = selected.length - shown.length;
  return (
    <span className="union-labels">
      {shown.map(({ wire, icon, label }) => (
        <span key={wire} className={joinWords('union-chip', className)}>
          {renderIcon(icon)}
          <span>{label}</span>
        </span>
      ))}
      {count > 0 && <span className="union-more">{`+${translate('count', { count })}`}</span>}
    </span>
  );
}
