'use client';

import { forwardRef } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import type { EnumSource } from '../enum/types.js';
import type { SingleChoiceProps } from './controlProps.js';
import type { InputGroupProps, Orientation } from './useInputGroup.js';
import { useRadios } from './useRadios.js';

/**
 * The props of `SegmentedControl`.
 *
 * @example
 * const SizeSwitch = (props: Omit<SegmentedControlProps<typeof Size>, 'options'>) => (
 *   <SegmentedControl options={Size} {...props} />
 * );
 */
export interface SegmentedControlProps<E extends EnumSource>
  extends SingleChoiceProps<E>, InputGroupProps {
  /**
   * Sets the segments in a row, or stacks them.
   * @default 'horizontal'
   */
  orientation?: Orientation | undefined;
  /**
   * Stretches the control over the width of its container.
   * @default false
   */
  fullWidth?: boolean | undefined;
  /**
   * Shows only the icon of a segment that has one. Its label stays as the accessible name.
   * @default false
   */
  iconOnly?: boolean | undefined;
}

/**
 * A row of segments over an enum, with a highlight that slides. Underneath it is native radios.
 *
 * @example
 * const View = { List: 'list', Grid: 'grid' } as const;
 * const [view, setView] = useState<ValueOf<typeof View>>(View.List);
 * <SegmentedControl label="View" options={View} value={view} onChange={setView} />;
 */
export const SegmentedControl = forwardRef(function SegmentedControl(
  { fullWidth, iconOnly, ...props }: Omit<SegmentedControlProps<EnumSource>, 'ref'>,
  ref: ForwardedRef<HTMLFieldSetElement>,
): ReactElement {
  const looks = {
    'data-full-width': fullWidth || undefined,
    'data-icon-only': iconOnly || undefined,
  };
  return useRadios({ ...props, ...looks }, ref, 'union-segmented', 'union-segment');
  // `forwardRef`, which React 18 needs, cannot keep a type parameter.
}) as <const E extends EnumSource>(props: SegmentedControlProps<E>) => ReactElement;
