import { useState } from 'react';
import type { FocusEvent, FocusEventHandler, ReactElement, ReactNode, Ref } from 'react';
import type { FieldProps, NativeProps } from '../controlProps.js';
import { joinWords } from '../../dom/joinWords.js';
import { fieldParts } from '../fieldParts.js';
import { composeHandlers } from '../../dom/composeHandlers.js';
import type { MarkupProps, OptionSource } from '../../options/optionTypes.js';
import { lendNames } from '../lendName.js';
import { useCommitEffect } from '../../dom/useCommitEffect.js';
import type { NativeControl } from '../useNativeControl.js';
import type { BehaviourProps } from '../viewProps.js';
import { Choices } from './Choices.js';
import type { InputAttributes } from './Choices.js';
import { forwardToInputs } from './forwardToInputs.js';

/** The props that every group of inputs adds. */
export interface InputGroupProps extends NativeProps<'fieldset'> {
  /** Goes on every input. `'off'` keeps the browser from restoring a pick after going back. */
  autoComplete?: string | undefined;
  /** Gets the `<fieldset>`. Its `focus()` reaches the checked input, else the first enabled one. */
  ref?: Ref<HTMLFieldSetElement> | undefined;
}

/** Which way a group's members are laid out. */
export type Orientation = 'horizontal' | 'vertical';

/** The props of a group that lists radios or checkboxes. */
export interface ChoiceLayoutProps {
  /**
   * Stacks the members, or sets them in a row that wraps. The `'bare'` variant is a row by default.
   * @default 'vertical'
   */
  orientation?: Orientation | undefined;
  /**
   * `'card'` makes each member a bordered box. `'bare'` draws only the focus ring, for swatches,
   * stars and chips that show the choice themselves.
   * @default 'list'
   */
  variant?: 'list' | 'card' | 'bare' | undefined;
}

/** A group's own props, with the enum's type erased, and what tells its kind. */
export interface GroupProps
  extends
    BehaviourProps<HTMLFieldSetElement>,
    FieldProps,
    ChoiceLayoutProps,
    MarkupProps<OptionSource>,
    Omit<InputGroupProps, 'ref'> {
  /** The class of the `<fieldset>`, and of each member's `<label>`. */
  groupClass: string;
  choiceClass: string;
}

interface GroupParts extends GroupProps {
  control: NativeControl;
  /** Goes on every input. */
  inputs: InputAttributes;
  /** Whether the group is required and has no value. */
  missing: boolean | undefined;
  children?: ReactNode;
}

/** The `<fieldset>` of radios or checkboxes that `RadioGroup` and its siblings share. */
export function InputGroup(parts: GroupParts): ReactElement {
  const { control, groupClass, choiceClass, inputs, missing, children, ...own } = parts;
  const { orientation, variant, renderOption, name, required, autoFocus, autoComplete, ...props } =
    own;
  const { options, elementRef, classNames } = props;
  const { box, chosen, defaults, report } = control;
  const { id, attach } = box;
  const { root, attributes, description, error, errorId } = fieldParts(props, control, groupClass);
  const labelId = props.label ? `${id}-label` : undefined;

  const [focused] = useState(() =>
    autoFocus ? (chosen[0] ?? options.find(({ disabled }) => !disabled)?.wire) : undefined,
  );

  useCommitEffect(() => {
    lendNames(elementRef.current!);
    forwardToInputs(elementRef.current!, () => box.find()!);
  }, [elementRef, box]);

  return (
    <fieldset
      // Pressing on a label then moves focus to the group, where it would else leave it for a moment.
      tabIndex={-1}
      {...attributes}
      {...root}
      ref={elementRef}
      aria-labelledby={props['aria-labelledby'] ?? labelId}
      data-required={required || undefined}
      data-orientation={orientation}
      data-union-name={name}
      onFocus={onFocusWithin(props.onFocus)}
      onBlur={onFocusWithin(props.onBlur)}
      onFocusCapture={composeHandlers(root.onFocusCapture, props.onFocusCapture)}
      onBlurCapture={composeHandlers(root.onBlurCapture, props.onBlurCapture)}
      onChange={report}
      // React has no change event for a pick that it failed to track, as after a cancelled click.
      onInput={composeHandlers(report, props.onInput)}
    >
      {labelId && (
        <legend id={labelId} className={joinWords('union-label', classNames?.label)}>
          {props.label}
        </legend>
      )}
      {description}
      <div
        id={id}
        ref={attach}
        className={joinWords('union-choices', classNames?.control)}
        data-variant={variant}
      >
        <Choices
          {...inputs}
          {...{ id, options, chosen, defaults, focused, autoComplete, renderOption }}
          errorId={props.error ? errorId : undefined}
          choiceClass={joinWords(choiceClass, classNames?.option)}
          allDisabled={props.disabled}
        />
      </div>
      {children}
      {missing && options.every(({ disabled }) => disabled) && (
        // With no input to pick, as while options load, nothing else would block the form.
        <input hidden required form={props.form} />
      )}
      {error}
    </fieldset>
  );
}

/** Keeps moves of focus within the group from a handler. */
function onFocusWithin<T extends Element>(
  handler: FocusEventHandler<T> | undefined,
): FocusEventHandler<T> | undefined {
  return (
    handler &&
    ((event: FocusEvent<T>) => {
      if (!event.currentTarget.contains(event.relatedTarget)) handler(event);
    })
  );
}
