import { useRef } from 'react';
import type { ComponentProps, ReactElement } from 'react';
import type { FieldProps } from '../controlProps.js';
import { fieldParts, renderLabel } from '../fieldParts.js';
import type { OptionSource } from '../../options/optionTypes.js';
import { lendNames } from '../lendName.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { useHydrated } from '../../dom/useHydrated.js';
import type { BehaviourProps } from '../viewProps.js';
import type { Unlisted } from '../list/defineListControl.js';
import { withoutListProps } from '../list/listProps.js';
import type { Members } from '../list/useMembers.js';
import { FormEntry } from '../entry/FormEntry.js';
import { forward, VALIDITY } from '../entry/forward.js';
import type { SearchProps } from './searchProps.js';
import type { SearchSetup } from '../../search/useSearch.js';

interface SearchFieldProps
  extends
    BehaviourProps<HTMLInputElement>,
    FieldProps,
    Unlisted,
    Omit<SearchProps<OptionSource>, 'ref' | 'knownOptions'> {
  members: Members;
  multiple?: boolean;
  /** Gives the component that holds the typed text, so that a keystroke renders no more than that. */
  children: (setup: SearchSetup) => ReactElement;
}

/** What is around the text box of either combobox: its label, its messages and its form entry. */
export function SearchField({
  members: { control, onSelect },
  multiple,
  children,
  name,
  ...rest
}: SearchFieldProps): ReactElement {
  const props = withoutListProps(rest);
  const { elementRef, form, clearable, required, readOnly, disabled } = props;
  const { box, chosen, report } = control;
  const { id, attach } = box;
  const { root, attributes, description, error } = fieldParts(props, control, 'union-select-field');
  const inputId = props.id ?? `${id}-control`;
  // Until JavaScript runs nothing can be picked, so the text is fixed and blocks nothing.
  const hydrated = useHydrated();
  const entry = useRef<HTMLSelectElement>(null);
  useCommitEffect(() => {
    lendNames(elementRef.current!);
    forward(entry.current!, elementRef.current!, ['focus', ...VALIDITY]);
  }, [elementRef]);

  return (
    <div id={id} ref={attach} {...root}>
      {renderLabel(props, inputId)}
      {description}
      {children({
        ...rest,
        opener: elementRef,
        listId: `${id}-list`,
        locked: !!(readOnly || disabled || !hydrated),
        onSelect,
        attributes: {
          ...attributes,
          id: inputId,
          readOnly: readOnly || !hydrated,
          required: required && hydrated && !readOnly,
          'aria-required': required || undefined,
          'data-union-name': name,
        },
      })}
      <FormEntry
        {...{ name, form, disabled, clearable, multiple, chosen }}
        opener={elementRef}
        selectRef={entry}
        autoComplete={props.autoComplete === 'off' ? 'off' : undefined}
        onChange={report}
        // The app's handler hears of a pick too, whose event is this element's.
        onInput={props.onInput as ComponentProps<'select'>['onInput']}
      />
      {error}
    </div>
  );
}
