import type { AriaAttributes, CSSProperties, ReactNode } from 'react';
import type { EnumSource } from '../enum/types.js';
import type { FieldProps, PickerProps } from './controlProps.js';

type SharedProps = FieldProps & AriaAttributes & { [K in NotForTheElement]?: unknown };
type NotForTheElement = Exclude<keyof PickerProps<EnumSource, boolean>, keyof FieldProps>;
type LaidOut = 'label' | 'description' | 'error' | 'size' | 'className' | 'style' | 'readOnly';

export interface FieldParts<Props> {
  /** Attributes for the outermost element. */
  root: { className: string; style: CSSProperties | undefined; [data: `data-${string}`]: unknown };
  /** Attributes for the native element: the caller's own, and the ties to the parts below. */
  attributes: Omit<Props, NotForTheElement | LaidOut>;
  description: ReactNode;
  error: ReactNode;
}

/** Splits a control's props into what surrounds its native element and what goes on it. */
export function fieldParts<Props extends SharedProps>(
  props: Props,
  id: string,
  kindClass: string,
): FieldParts<Props> {
  const {
    options,
    labels,
    disabledValues,
    value,
    defaultValue,
    onChange,
    placeholder,
    clearable,
    label,
    description,
    error,
    size,
    className,
    style,
    readOnly,
    ...attributes
  } = props;
  const descriptionId = `${id}-description`;
  const errorId = `${id}-error`;
  return {
    root: {
      className: joinWords('union-field', kindClass, className)!,
      style,
      'data-size': size,
      'data-required': props.required || undefined,
      'data-readonly': readOnly || undefined,
    },
    attributes: {
      ...attributes,
      'aria-invalid': error ? true : props['aria-invalid'],
      'aria-describedby': joinWords(
        description && descriptionId,
        error && errorId,
        props['aria-describedby'],
      ),
    },
    description: !!description && (
      <div id={descriptionId} className="union-description">
        {description}
      </div>
    ),
    error: !!error && (
      <div id={errorId} className="union-error">
        {error}
      </div>
    ),
  };
}

function joinWords(...words: unknown[]): string | undefined {
  return words.filter(Boolean).join(' ') || undefined;
}
