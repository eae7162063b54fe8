'use client';

import type { ReactElement, Ref } from 'react';
import type { OptionsRemedy } from '../../enum/types.js';
import type { Options, OptionSource } from '../../options/optionTypes.js';
import { useNativeControl } from '../../field/useNativeControl.js';
import type { NativeProps, NullRemedy, DropdownProps } from '../../field/controlProps.js';
import { defineControl } from '../../field/defineControl.js';
import type { ViewProps } from '../../field/defineControl.js';
import { joinWords } from '../../dom/joinWords.js';
import { fieldParts, renderLabel } from '../../field/fieldParts.js';
import { renderIcon } from '../../options/renderIcon.js';
import { optionItems } from '../../field/optionItems.js';
import { composeHandlers } from '../../dom/composeHandlers.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import { isolateListEvents } from './isolateListEvents.js';
import { MemberOptions } from './MemberOptions.js';
import { useStyledList } from './useStyledList.js';

/**
 * The props of `Select`.
 *
 * @example
 * const SizeSelect = (props: Omit<SelectProps<typeof Size>, 'options'>) => (
 *   <Select options={Size} {...props} />
 * );
 */
export interface SelectProps<E extends OptionSource, Clearable extends boolean = false>
  extends DropdownProps<E, Clearable>, Omit<NativeProps<'select'>, 'multiple'> {
  /** Gets the `<select>`. */
  ref?: Ref<HTMLSelectElement> | undefined;
}

/**
 * A native `<select>` over an enum or an option list. Its props take their types from `options`.
 *
 * @example
 * const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
 * <Select label="Size" name="size" options={Size} defaultValue={Size.Medium} />;
 */
export const Select = defineControl(SelectView) as <
  const E extends Options<OptionsRemedy>,
  Clearable extends boolean = false,
>(
  props: SelectProps<E, Clearable> & NullRemedy<Clearable>,
) => ReactElement;

function SelectView({
  placeholder,
  ...props
}: ViewProps<SelectProps<OptionSource, boolean>, HTMLSelectElement>): ReactElement {
  const { options, elementRef, clearable, readOnly, classNames } = props;
  const control = useNativeControl(props, optionItems);
  const { box, selected, chosen, defaults, report } = control;
  const { id, attach } = box;
  const { root, attributes, description, error } = fieldParts(props, control, 'union-select-field');
  const selectId = props.id ?? `${id}-select`;
  useCommitEffect(() => isolateListEvents(elementRef.current!), [elementRef]);
  const { withIcons, withDescriptions } = useStyledList(elementRef, options);

  // React selects by value, and would take a member '' for the blank. An option with no value
  // attribute goes by its text: a tab to React, and '' to the browser, which trims it.
  const blankKey = options.some(({ wire }) => !wire) ? '\t' : '';
  // That member also needs the blank before it, as `required` refuses a first option of ''.
  const hasBlank = clearable || blankKey || !chosen.length || !defaults.length;

  return (
    <div id={id} ref={attach} {...root}>
      {renderLabel(props, selectId)}
      {description}
      {renderIcon(selected[0]?.icon)}
      <select
        {...attributes}
        ref={elementRef}
        id={selectId}
        className={joinWords('union-select', classNames?.control)}
        required={props.required && !readOnly}
        aria-readonly={readOnly || undefined}
        defaultValue={defaults[0] ?? blankKey}
        onChange={report}
        // WebKit sends no change for a key that picks the same option as the last one, though a
        // reset or the parent has moved the select since.
        onKeyUp={composeHandlers(report, props.onKeyUp)}
      >
        {/* Else the field would also show any text that is in the option's icon. */}
        {withIcons && <button>{selected[0]?.label ?? placeholder}</button>}
        {hasBlank && (
          <option
            data-blank=""
            className={classNames?.option}
            {...(blankKey ? { label: placeholder } : { value: '' })}
            hidden={!clearable}
            disabled={!clearable || (readOnly && chosen.length > 0)}
          >
            {blankKey || placeholder}
          </option>
        )}
        <MemberOptions
          {...{ options, readOnly, withIcons, withDescriptions }}
          keptEnabled={readOnly || selected[0]?.disabled ? chosen[0] : undefined}
          className={classNames?.option}
        />
      </select>
      {error}
    </div>
  );
}
