import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { useHydrated } from '../../dom/useHydrated.js';
import type { Selection } from '../../listbox/listContext.js';
import type { OptionSource } from '../../options/optionTypes.js';
import type { FieldProps } from '../controlProps.js';
import { fieldParts, renderLabel } from '../fieldParts.js';
import type { Unlisted } from '../list/defineListControl.js';
import { withoutListProps } from '../list/listProps.js';
import type { Members } from '../list/useMembers.js';
import type { BehaviourProps } from '../viewProps.js';
import { PickerButton } from './PickerButton.js';
import { PickerEntry } from './PickerEntry.js';
import type { SharedPickerProps } from './pickerProps.js';
import type { LazyEntry } from './useLazyEntry.js';
import type { ButtonSetup } from './usePicker.js';

interface PickerFieldProps
  extends
    BehaviourProps<HTMLButtonElement>,
    FieldProps,
    Unlisted,
    Omit<SharedPickerProps<OptionSource>, 'ref' | 'knownOptions'> {
  entry: LazyEntry;
  members: Members;
  selection: Selection;
  selectAll?: boolean | undefined;
  /** What the button shows of the choice, if there is one. */
  children: ReactNode;
}

/** What is around the button of either picker: its label, its messages and its form entry. */
export function PickerField(given: PickerFieldProps): ReactElement {
  const { entry, members, selection, selectAll, children, name, autoComplete, ...rest } = given;
  const {
    variant = 'field',
    placeholder,
    searchable,
    counts,
    open,
    onOpenChange,
    align,
    onInput,
    onInvalid,
    ...props
  } = withoutListProps(rest);
  const { elementRef, form, clearable, required, readOnly, disabled } = props;
  const { control, onSelect } = members;
  const { box, chosen, report, lastPick } = control;
  const { id, attach } = box;
  const parts = fieldParts(props, control, 'union-select-field union-picker');
  const { required: _, ...attributes } = parts.attributes;
  const buttonId = props.id ?? `${id}-control`;
  // Until JavaScript runs nothing can be picked, so it blocks nothing.
  const hydrated = useHydrated();

  const setup: ButtonSetup = {
    ...rest,
    variant,
    selectAll,
    onSelect,
    opener: elementRef,
    listId: `${id}-list`,
    onOpenChange: composeHandlers(entry.mount, onOpenChange),
    locked: !!(readOnly || disabled || !hydrated),
    attributes: {
      ...attributes,
      id: buttonId,
      'aria-required': required || undefined,
      'aria-readonly': readOnly || undefined,
      'data-union-name': name,
    },
  };
  return (
    <div id={id} ref={attach} {...parts.root} data-variant={variant}>
      {variant === 'field' && renderLabel(props, buttonId)}
      {parts.description}
      <PickerButton {...{ setup, selection }}>{children}</PickerButton>
      {entry.exists && (
        <PickerEntry
          {...{ name, form, disabled, clearable, chosen, lastPick }}
          // The app's handlers hear of this element's events.
          {...({ onInput, onInvalid } as Pick<ComponentProps<'select'>, 'onInput' | 'onInvalid'>)}
          opener={elementRef}
          multiple={selection.multiple}
          required={!!required && hydrated && !readOnly}
          autoComplete={autoComplete === 'off' ? 'off' : undefined}
          onChange={report}
        />
      )}
      {parts.error}
    </div>
  );
}
