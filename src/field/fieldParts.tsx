import type { AriaAttributes, CSSProperties, DOMAttributes, FocusEvent, ReactNode } from 'react';
import { joinWords } from '../dom/joinWords.js';
import type { FieldProps } from './controlProps.js';
import type { NativeControl } from './useNativeControl.js';
import type { BehaviourProps } from './viewProps.js';

type SharedProps = FieldProps & AriaAttributes & BehaviourProps<unknown>;
type LaidOut = 'label' | 'description' | 'error' | 'size' | 'className' | 'classNames' | 'style';

interface RootAttributes extends Pick<DOMAttributes<Element>, 'onFocusCapture' | 'onBlurCapture'> {
  className: string;
  style: CSSProperties | undefined;
  [data: `data-${string}`]: unknown;
}

export interface FieldParts<Props> {
  /** Attributes for the outermost element. */
  root: RootAttributes;
  /** Attributes for the native element: the caller's own, and the ties to the parts below. */
  attributes: Omit<Props, keyof BehaviourProps<unknown> | LaidOut>;
  description: ReactNode;
  /** It has to be a child of the outermost element. */
  error: ReactNode;
  errorId: string;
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
  const errorId = `${id}-error`;

  // The error's element is there from the start, and is live while the user is in the field. So an
  // error that comes then is announced, and the ten that a submit brings elsewhere are not.
  function setErrorLive({ currentTarget, type }: FocusEvent): void {
    // React leaves a server's id in place where it differs from the browser's.
    const element = currentTarget.children.namedItem(errorId);
    element?.setAttribute('aria-live', type === 'focus' ? 'polite' : 'off');
  }

  return {
    root: {
      className: joinWords('union-field', kindClass, className)!,
      style,
      'data-size': size,
      'data-required': props.required || undefined,
      'data-readonly': readOnly || undefined,
      'data-pending': pending || undefined,
      onFocusCapture: setErrorLive,
      onBlurCapture: setErrorLive,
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
      <div id={descriptionId} className={joinWords('union-description', classNames?.description)}>
        {description}
      </div>
    ),
    error: error ? (
      <div id={errorId} className={joinWords('union-error', classNames?.error)}>
        {/* React could not remove bare text nodes, once a translator has replaced them. */}
        {typeof error === 'string' ? error : <div style={{ display: 'contents' }}>{error}</div>}
      </div>
    ) : (
      <div id={errorId} data-no-error="" />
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
