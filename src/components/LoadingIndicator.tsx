import type { HTMLAttributes, ReactElement } from 'react';
import { Message } from '../messages/Message.js';

/**
 * The props of `LoadingIndicator`. Other attributes go on its element.
 *
 * @example
 * const props: LoadingIndicatorProps = { label: 'Loading orders…' };
 */
export interface LoadingIndicatorProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /**
   * The text beside the spinner.
   * @default 'Loading…'
   */
  label?: string | undefined;
}

/**
 * A ready-made `loading` branch. It fades in late, so that a fast reply does not flash it.
 *
 * @example
 * <LoadingIndicator label="Loading orders…" />
 */
export function LoadingIndicator({
  label,
  className,
  ...attributes
}: LoadingIndicatorProps): ReactElement {
  return (
    <div role="status" {...attributes} className={`union-loading ${className ?? ''}`.trim()}>
      <Message name="loading" text={label} />
    </div>
  );
}
