import type { ArgTypes } from '@storybook/react-vite';
import { enumValues } from 'union-kit';
import type { EnumSource } from 'union-kit';

const typed = (summary: string): object => ({ table: { type: { summary } } });

/** The controls panel and the readable types that every control's page shares. */
export function controlArgTypes(options: EnumSource, { multiple = false } = {}): Partial<ArgTypes> {
  const members = { options: enumValues(options) };
  const value = multiple ? 'V[]' : 'V';
  const choice = {
    ...members,
    control: multiple ? 'check' : 'select',
    ...typed(`${value} | null`),
  } as const;
  return {
    options: { control: false, ...typed('Record<string, V> | V[] | OptionItem<V>[]') },
    value: choice,
    defaultValue: choice,
    disabledValues: { ...members, control: 'check', ...typed('V[]') },
    labels: { control: false, ...typed('Record<V, Label> | (value: V) => Label') },
    onChange: { control: false, ...typed(`(value: ${value}) => void`) },
    changeAction: { control: false, ...typed(`(value: ${value}) => unknown`) },
    label: { control: 'text' },
    description: { control: 'text' },
    error: { control: 'text' },
    ref: { control: false },
  };
}

/** The same for `renderOption`, which `Select` lacks. */
export const markupArgTypes: Partial<ArgTypes> = {
  renderOption: {
    control: false,
    ...typed('(option: { value: V, label, … }, state: OptionState) => ReactNode'),
  },
};

/** The same for the props of the comboboxes. */
export const searchArgTypes: Partial<ArgTypes> = {
  ...markupArgTypes,
  filter: {
    control: false,
    ...typed('(option: { value: V, label, … }, query: string) => boolean | number'),
  },
  state: { control: false, ...typed('ApiState<unknown>') },
  knownOptions: { control: false, ...typed('OptionItem<V>[]') },
  knownState: { control: false, ...typed('ApiState<unknown>') },
  actions: { control: false, ...typed('{ label, icon?, onSelect(text) }[]') },
  onCreate: {
    control: false,
    ...typed('(text: string) => OptionItem<V> | undefined | Promise<…>'),
  },
};

/** The same for the props of the pickers. */
export const pickerArgTypes: Partial<ArgTypes> = {
  ...searchArgTypes,
  placeholder: { control: 'text' },
  clearable: { control: 'boolean', ...typed('boolean') },
  open: { control: false },
  counts: { control: false, ...typed('{ [value]: number } | (value: V) => number') },
};
