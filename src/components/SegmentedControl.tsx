'use client';

import type { ReactElement } from 'react';
import type { OptionsRemedy } from '../enum/types.js';
import type { MarkupProps, Options, OptionSource } from '../options/optionTypes.js';
import type { SingleChoiceProps } from '../field/controlProps.js';
import { defineControl } from '../field/defineControl.js';
import type { ViewProps } from '../field/defineControl.js';
import type { InputGroupProps, Orientation } from '../field/group/InputGroup.js';
import { Radios } from '../field/group/Radios.js';

/**
 * The props of `SegmentedControl`.
 *
 * @example
 * const SizeSwitch = (props: Omit<SegmentedControlProps<typeof Size>, 'options'>) => (
 *   <SegmentedControl options={Size} {...props} />
 * );
 */
export interface SegmentedControlProps<E extends OptionSource>
  extends SingleChoiceProps<E>, MarkupProps<E>, InputGroupProps {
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
export const SegmentedControl = defineControl(SegmentedControlView) as <
  const E extends Options<OptionsRemedy>,
>(
  props: SegmentedControlProps<E>,
) => ReactElement;

function SegmentedControlView({
  fullWidth,
  iconOnly,
  ...props
}: ViewProps<SegmentedControlProps<OptionSource>, HTMLFieldSetElement>): ReactElement {
  return (
    <Radios
      {...props}
      groupClass="union-segmented"
      choiceClass="union-segment"
      data-full-width={fullWidth || undefined}
      data-icon-only={iconOnly || undefined}
    />
  );
}
