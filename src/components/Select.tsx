'use client';

import { forwardRef, useMemo } from 'react';
import type { ForwardedRef, ReactElement, Ref } from 'react';
import { readEnum } from '../enum/readEnum.js';
import type { EnumSource } from '../enum/types.js';
import { writeSelect } from '../hooks/nativeItems.js';
import { toSingleValue, useNativeControl } from '../hooks/useNativeControl.js';
import type { Option } from '../hooks/useOptions.js';
import type { NativeProps, PickerProps } from './controlProps.js';
import { fieldParts } from './fieldParts.js';
import { groupOptions } from './groupOptions.js';
import { inTurn } from './inTurn.js';

/**
 * The props of `Select`.
 *
 * @example
 * const SizeSelect = (props: Omit<SelectProps<typeof Size>, 'options'>) => (
 *   <Select options={Size} {...props} />
 * );
 */
export interface SelectProps<E extends EnumSource, Clearable extends boolean = false>
  extends PickerProps<E, Clearable>, Omit<NativeProps<'select'>, 'multiple'> {
  /** Gets the `<select>`. */
  ref?: Ref<HTMLSelectElement> | undefined;
}

/**
 * A native `<select>` over an enum. Its props take their types from `options`.
 *
 * @example
 * const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
 * <Select label="Size" name="size" options={Size} defaultValue={Size.Medium} />;
 */
export const Select = forwardRef(function Select(
  props: Omit<SelectProps<EnumSource, boolean>, 'ref'>,
  ref: ForwardedRef<HTMLSelectElement>,
): ReactElement {
  const { label, placeholder, clearable, readOnly = false } = props;
  const { id, element, options, chosen, defaults, report } = useNativeControl(props, ref, {
    write: writeSelect,
    toValue: toSingleValue,
  });
  const { root, attributes, description, error } = fieldParts(props, id, 'union-select-field');
  const selectId = props.id ?? `${id}-control`;

  // A disabled option is not submitted, so the chosen one is spared.
  const spared = readOnly || props.disabledValues ? chosen[0] : undefined;
  const items = useMemo(
    () => renderOptions(options, readOnly, spared),
    [options, readOnly, spared],
  );

  // `required` refuses a first option whose value is '', so a member '' needs the blank before it.
  const hasEmptyMember = readEnum(props.options).has('');
  const hasBlank = clearable || hasEmptyMember || !chosen.length || !defaults.length;
  // React selects by value and would take that member for the blank. An option with no value
  // attribute goes by its text: a tab to React, and '' to the browser, which trims it.
  const blankKey = hasEmptyMember ? '\t' : '';

  return (
    <div id={id} {...root}>
      {!!label && (
        <label htmlFor={selectId} className="union-label">
          {label}
        </label>
      )}
      {description}
      <select
        {...attributes}
        ref={element}
        id={selectId}
        className="union-select"
        required={props.required && !readOnly}
        aria-readonly={readOnly || undefined}
        defaultValue={defaults[0] ?? blankKey}
        onChange={report}
        // WebKit sends no change for a key that picks the same option as the last one, though a
        // reset or the parent has moved the select since.
        onKeyUp={inTurn(report, props.onKeyUp)}
      >
        {hasBlank && (
          <option
            data-blank=""
            {...(blankKey ? { label: placeholder } : { value: '' })}
            hidden={!clearable}
            disabled={!clearable || (readOnly && chosen.length > 0)}
          >
            {blankKey || placeholder}
          </option>
        )}
        {items}
      </select>
      {error}
    </div>
  );
  // `forwardRef`, which React 18 needs, cannot keep a type parameter.
}) as <const E extends EnumSource, Clearable extends boolean = false>(
  props: SelectProps<E, Clearable>,
) => ReactElement;

function renderOptions(
  options: readonly Option[],
  readOnly: boolean,
  spared: string | undefined,
): ReactElement[] {
  const renderOption = ({ wire, label, description, disabled }: Option): ReactElement => (
    <option
      key={`=${wire}`}
      value={wire}
      disabled={(readOnly || disabled) && wire !== spared}
      data-description={description}
    >
      {label}
    </option>
  );
  return groupOptions(options).map((section) => {
    const { group } = section[0];
    return group ? (
      <optgroup key={`#${group}`} label={group}>
        {section.map(renderOption)}
      </optgroup>
    ) : (
      renderOption(section[0])
    );
  });
}
