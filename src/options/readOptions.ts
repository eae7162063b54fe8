import type { ReactNode } from 'react';
import { describeAll, relabel } from '../enum/options.js';
import type { Described } from '../enum/options.js';
import type { OptionSource, ShownOption } from './optionTypes.js';

/** A member, as a control shows it. */
export type Option = Described<ReactNode>;

/** The props that decide a control's options, with the enum's type erased. */
export interface OptionProps {
  options: OptionSource;
  labels?: object | undefined;
  disabledValues?: readonly unknown[] | undefined;
}

/** A control's options, read with no hook, as a Server Component has to. */
export function readOptions(
  source: OptionSource,
  labels: OptionProps['labels'],
  disabledValues?: OptionProps['disabledValues'],
): readonly Option[] {
  let options = describeAll(source);
  if (labels || disabledValues) {
    const disabled = new Set(disabledValues);
    options = options.map((option) => ({
      ...relabel(option, labels),
      disabled: option.disabled || disabled.has(option.value),
    }));
  }
  // The types of `options` and `labels` hold each icon to a React node.
  return options as Option[];
}

/** An option as the app's `renderOption` and `filter` get it, with its item's own fields. */
export function forApp({ item, wire, ...shown }: Option): ShownOption<OptionSource> {
  const { description, icon, group } = shown;
  return {
    ...item,
    ...shown,
    description: description ?? undefined,
    icon: icon ?? undefined,
    group: group ?? undefined,
  };
}

/** Whether two options are the same element of a list, whatever they show. */
export function samePlace(a: Option, b: Option): boolean {
  return a.wire === b.wire && a.group === b.group;
}

/** The options that a value holds, be it one member or a list. */
export function optionsIn(options: readonly Option[], value: unknown): Option[] {
  const values = new Set([value].flat());
  return options.filter((option) => values.has(option.value));
}
