import type { ComponentPropsWithoutRef, CSSProperties, ElementType, ReactNode } from 'react';
import type { Remedy } from '../enum/shapes.js';
import type { ValueOf } from '../enum/types.js';
import type { Labels, OptionSource } from '../options/optionTypes.js';

/** Classes that are added to a control's parts. */
export interface ClassNames {
  label?: string | undefined;
  description?: string | undefined;
  error?: string | undefined;
  /** The `.union-select`, a picker's button, or the box around a group's members or around chips. */
  control?: string | undefined;
  /** Each member: its `<option>`, its `<label>`, or its row in the list. */
  option?: string | undefined;
  /** The open list of a combobox, or the popup of a picker. */
  list?: string | undefined;
  /** Each chosen member of a `MultiCombobox`, and each that a `MultiPicker`'s button shows. */
  chip?: string | undefined;
}

/** The props of every control that do not depend on its enum. */
export interface FieldProps {
  /** Names the control, on screen and for assistive technology. */
  label?: ReactNode;
  /** Help text under the label. */
  description?: ReactNode;
  /** A message under the control. It also sets `aria-invalid`. */
  error?: ReactNode;
  /** The name under which the member's wire form is submitted. */
  name?: string | undefined;
  /** The id of the form that the control belongs to, when it stands outside it. */
  form?: string | undefined;
  /**
   * Blocks submission while nothing is chosen.
   * @default false
   */
  required?: boolean | undefined;
  /**
   * Not focusable, not changeable and not submitted.
   * @default false
   */
  disabled?: boolean | undefined;
  /**
   * Focusable and submitted, but not changeable.
   * @default false
   */
  readOnly?: boolean | undefined;
  /**
   * Takes focus when it mounts.
   * @default false
   */
  autoFocus?: boolean | undefined;
  /**
   * Scales the text and the control.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg' | undefined;
  /** Goes on the outermost element. */
  className?: string | undefined;
  /** Classes for the parts: `label`, `description`, `error`, `control`, `option`, `list`, `chip`. */
  classNames?: ClassNames | undefined;
  /** Goes on the outermost element. */
  style?: CSSProperties | undefined;
}

/** The props of every control. Only `options` decides the type of the others. */
export interface ControlProps<E extends OptionSource> extends FieldProps {
  /** The choices: an `as const` object, a TypeScript `enum`, an array, or `{ value, label }` items. */
  options: E;
  /**
   * A table keyed by value that covers every member, or a function of the value. An entry is a
   * string or `{ label, description?, icon?, group? }`. Without it, the keys are split into words.
   */
  labels?: Labels<NoInfer<ValueOf<E>>> | undefined;
  /** Members that the user cannot pick. One that is already in the value stays, and is submitted. */
  disabledValues?: readonly NoInfer<ValueOf<E>>[] | undefined;
}

/** The props of a control that holds one member. `Cleared` is `null` where it can be emptied. */
export interface SingleChoiceProps<
  E extends OptionSource,
  Cleared = never,
> extends ControlProps<E> {
  /** The chosen member, or `null` for none. Once given, the control stays controlled. */
  value?: NoInfer<ValueOf<E>> | null | undefined;
  /**
   * What an uncontrolled control starts with, and returns to when its form is reset.
   * @default null
   */
  defaultValue?: NoInfer<ValueOf<E>> | null | undefined;
  /** Gets the member, once for each change that the user makes. */
  onChange?: ((value: NoInfer<ValueOf<E> | Cleared>) => void) | undefined;
  /**
   * For a parent that answers late, such as a router or a write. It runs in a transition, and the
   * control shows the pick until that and any promise that it returns have ended.
   */
  changeAction?: ((value: NoInfer<ValueOf<E> | Cleared>) => unknown) | undefined;
}

/** The props of a control that holds several members. */
export interface MultipleChoiceProps<E extends OptionSource> extends ControlProps<E> {
  /** The chosen members. Once given, the control stays controlled. */
  value?: readonly NoInfer<ValueOf<E>>[] | null | undefined;
  /**
   * What an uncontrolled control starts with, and returns to when its form is reset.
   * @default []
   */
  defaultValue?: readonly NoInfer<ValueOf<E>>[] | null | undefined;
  /**
   * For a parent that answers late, such as a router or a write. It runs in a transition, and the
   * control shows the picks until that and any promise that it returns have ended.
   */
  changeAction?: ((value: NoInfer<ValueOf<E>>[]) => unknown) | undefined;
}

/** The props of a control that shows one member and keeps the rest in a list. */
export interface DropdownProps<
  E extends OptionSource,
  Clearable extends boolean,
> extends SingleChoiceProps<E, Clearable extends true ? null : never> {
  /** Shown while nothing is chosen. */
  placeholder?: string | undefined;
  /**
   * Lets the user go back to nothing chosen. `onChange` then gets `null`, and `''` is submitted.
   * @default false
   */
  clearable?: Clearable | undefined;
}

/** Changes no type, but puts the remedy in the message for a handler that does not take `null`. */
export type NullRemedy<Clearable> = Clearable extends true
  ? { onChange?: Remedy<TakeNull> | undefined; changeAction?: Remedy<TakeNull> | undefined }
  : unknown;

type TakeNull = 'Let the handler take null, or drop clearable';

/** The attributes of a native element that a control passes on to it. */
export type NativeProps<Tag extends ElementType> = Omit<
  ComponentPropsWithoutRef<Tag>,
  | keyof DropdownProps<OptionSource, boolean>
  | 'children'
  | 'dangerouslySetInnerHTML'
  | 'defaultChecked'
>;
