import type { HTMLAttributes, ReactElement } from 'react';
import { Message } from '../../messages/Message.js';
import { explain } from '../../state/explain.js';
import { RetryButton } from './RetryButton.js';

/**
 * The props of `ErrorNotice`. Other attributes go on its element.
 *
 * @example
 * const props: ErrorNoticeProps = { message: 'The shop is closed.' };
 */
export interface ErrorNoticeProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** What went wrong, in your own words. It is shown as text, and wins over `error`. */
  message: string;
  /** Any library's error, or a whole `error` state. It is worded as by `useErrorText`. */
  error?: unknown;
  /** Called, with no arguments, by the retry button. Without it there is no button. */
  onRetry?: (() => unknown) | undefined;
  /**
   * The text of the retry button.
   * @default 'Try again'
   */
  retryLabel?: string | undefined;
}

interface PropsWithError extends Omit<ErrorNoticeProps, 'message' | 'error'> {
  /** Any library's error, or a whole `error` state. It is worded as by `useErrorText`. */
  error: unknown;
  /** What went wrong, in your own words. It is shown as text, and wins over `error`. */
  message?: string | undefined;
}

/**
 * A ready-made `error` branch, which words an error for an end user. Screen readers announce it at
 * once.
 *
 * @example
 * <ErrorNotice error={state} onRetry={state.refetch} />
 */
export function ErrorNotice(props: PropsWithError): ReactElement;
/**
 * A ready-made `error` branch, with words of your own. Screen readers announce it at once.
 *
 * @example
 * <ErrorNotice message="Your orders could not be loaded." onRetry={state.refetch} />
 */
export function ErrorNotice(props: ErrorNoticeProps): ReactElement;
export function ErrorNotice({
  error,
  message,
  onRetry,
  retryLabel,
  className,
  ...attributes
}: Partial<PropsWithError>): ReactElement {
  // An error loses its fields on the way from a Server Component, so it is read here.
  const { reason, text } = explain(error);
  return (
    <div role="alert" {...attributes} className={`union-error-notice ${className ?? ''}`.trim()}>
      <Message name={reason} text={message ?? text} />
      {onRetry && <RetryButton {...{ onRetry, retryLabel }} />}
    </div>
  );
}
