import { forwardRef } from 'react';
import type { ElementType, ForwardedRef, ReactElement } from 'react';
import { defineControl } from '../defineControl.js';
import type { ViewProps } from '../defineControl.js';
import type { OptionItem } from '../../options/optionTypes.js';
import { useOptions } from '../../options/useOptions.js';
import type { Option, OptionProps } from '../../options/useOptions.js';
import { useStableList } from '../../options/useStableList.js';

/** What a view needs to show a value that `options` lack. */
export interface Unlisted {
  knownOptions: readonly Option[];
  lockedValues: readonly unknown[];
}

/** What a combobox's view gets, given its own props. */
export type SearchViewProps<Props> = ViewProps<Omit<Props, 'knownOptions'>, HTMLInputElement> &
  Unlisted;

const NONE: readonly never[] = [];

/** `defineControl` for a combobox, whose `knownOptions` are read as its `options` are. */
export function defineSearchControl<Props>(view: (props: Props) => ReactElement): unknown {
  const Control = defineControl(view) as ElementType;
  return forwardRef(function SearchControl(
    props: OptionProps & { knownOptions?: readonly OptionItem[] | undefined },
    ref: ForwardedRef<unknown>,
  ): ReactElement {
    const { knownOptions, labels, disabledValues } = props;
    return (
      <Control
        {...props}
        ref={ref}
        knownOptions={useOptions(knownOptions ?? NONE, labels, undefined)}
        lockedValues={useStableList(disabledValues ?? NONE)}
      />
    );
  });
}
