import type { AriaAttributes, CSSProperties, ReactNode } from 'react';
import type { NativeControl } from './useNativeControl.js';
import type { BehaviourProps } from './viewProps.js';
import type { FieldProps } from './controlProps.js';

type SharedProps = FieldProps & AriaAttributes & BehaviourProps<unknown>;
type LaidOut = 'label' | 'description' | 'error' | 'size' | 'className' | 'classNames' | 'style';

export interface FieldParts<Props> {
  /** Attributes for the outermost element. */
  root: { className: string; style: CSSProperties | undefined; [data: `data-${string}`]: unknown };
  /** Attributes for the native element: the caller's own, and the ties to the parts below. */
  attributes: Omit<Props, keyof BehaviourProps<unknown> | LaidOut>;
  description: ReactNode;
  error: ReactNode;
  /** There while there is an error. */
  errorId: string | undefined;
}

/** Splits a control's props into what surrounds its native element and what goes on it. */
export function fieldParts<Props extends SharedProps>(
  props: Props,
  { box: { id }, pending }: NativeControl,
  kindClass: string,
): FieldParts<Props> {
  const {
    options,
    elementRef,
    handlersRef,
    value,
    defaultValue,
    clearable,
    label,
    description,
    error,
    size,
    className,
    classNames,
    style,
    readOnly,
    ...attributes
  } = props;
  const descriptionId = `${id}-description`;
  const errorId = error ? `${id}-error` : undefined;
  return {
    root: {
      className: joinWords('union-field', kindClass, className)!,
      style,
      'data-size': size,
      'data-required': props.required || undefined,
      'data-readonly': readOnly || undefined,
      'data-pending': pending && true,
    },
    attributes: {
      ...attributes,
      'aria-invalid': error ? true : props['aria-invalid'],
      'aria-describedby': joinWords(
        description && descriptionId,
        errorId,
        props['aria-describedby'],
      ),
    },
    description: !!description && (
      <div id={descriptionId} className={joinWords('union-description', classNames?.description)}>
        {description}
      </div>
    ),
    error: !!error && (
      <div id={errorId} className={joinWords('union-error', classNames?.error)}>
        {error}
      </div>
    ),
    errorId,
  };
}

/** The label of a control that is one native element. A group has a `<legend>` instead. */
export function renderLabel({ label, classNames }: FieldProps, controlId: string): ReactNode {
  return (
    !!label && (
      <label htmlFor={controlId} className={joinWords('union-label', classNames?.label)}>
        {label}
      </label>
    )
  );
}

export function renderIcon(icon: ReactNode): ReactNode {
  return (
    !!icon && (
      <span className="union-icon" aria-hidden>
        {icon}
      </span>
    )
  );
}

/** A list of ids or classes, without those that are falsy. */
export function joinWords(...words: unknown[]): string | undefined {
  return words.filter(Boolean).join(' ') || undefined;
}
