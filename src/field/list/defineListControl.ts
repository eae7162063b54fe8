import type { ReactElement } from 'react';
import { defineControl } from '../defineControl.js';
import type { ViewProps } from '../defineControl.js';
import type { OptionItem } from '../../options/optionTypes.js';
import { readOptions, type Option, type OptionProps } from '../../options/readOptions.js';
import { sameContent } from '../../options/sameContent.js';
import { useStableList } from '../../options/useStableList.js';

/** What a view needs to show a value that `options` lack. */
export interface Unlisted {
  knownOptions: readonly Option[];
  lockedValues: readonly unknown[];
}

/** What the view of a combobox or a picker gets, given its own props. */
export type ListViewProps<Props, Native = HTMLInputElement> = ViewProps<
  Omit<Props, 'knownOptions'>,
  Native
> &
  Unlisted;

const NONE: readonly never[] = [];

/** `defineControl` for a combobox or a picker, whose `knownOptions` are read as its `options` are. */
export function defineListControl<Props>(view: (props: Props) => ReactElement): unknown {
  return defineControl(view, useUnlisted);
}

function useUnlisted(
  props: OptionProps & { knownOptions?: readonly OptionItem[] | undefined },
): Unlisted {
  return {
    knownOptions: useStableList(readOptions(props.knownOptions ?? NONE, props.labels), sameContent),
    lockedValues: useStableList(props.disabledValues ?? NONE),
  };
}
