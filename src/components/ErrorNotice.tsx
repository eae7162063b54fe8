import type { HTMLAttributes, ReactElement } from 'react';

/**
 * The props of `ErrorNotice`. Other attributes go on its element.
 *
 * @example
 * const props: ErrorNoticeProps = { message: 'The shop is closed.' };
 */
export interface ErrorNoticeProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** What went wrong. It is shown as text. */
  message: string;
  /** Called, with no arguments, by the retry button. Without it there is no button. */
  onRetry?: (() => unknown) | undefined;
  /**
   * The text of the retry button.
   * @default 'Try again'
   */
  retryLabel?: string | undefined;
}

/**
 * A ready-made `error` branch, which screen readers announce at once.
 *
 * @example
 * <ErrorNotice message={state.message} onRetry={state.refetch} />
 */
export function ErrorNotice({
  message,
  onRetry,
  retryLabel = 'Try again',
  className,
  ...attributes
}: ErrorNoticeProps): ReactElement {
  return (
    <div role="alert" {...attributes} className={`union-error-notice ${className ?? ''}`.trim()}>
      <span>{message}</span>
      {onRetry && (
        <button type="button" className="union-retry" onClick={() => onRetry()}>
          {retryLabel}
        </button>
      )}
    </div>
  );
}
