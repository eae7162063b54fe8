// What the types of option lists and own markup promise beyond contract/options.tsx and search.tsx.
import type { ComponentProps } from 'react';
import {
  Combobox,
  MultiCombobox,
  RadioGroup,
  Select,
  VariantField,
  assertEnumValue,
  enumOf,
  enumOptions,
  enumSchema,
  fromSwr,
  isEnumValue,
  pickEnum,
  useApi,
  useStoredEnum,
} from 'union-kit';
import type {
  ApiState,
  ComboboxProps,
  EnumSource,
  MultiComboboxProps,
  OptionItem,
  OptionSource,
  SelectProps,
  ValueOf,
} from 'union-kit';
import { is } from './contract/expect';
import { Day, Plan, Size, some } from './fixtures';
import type { Shape } from './fixtures';

const rows = some<{ value: number; label: string; description: string | null; key: 'k' }[]>();
const ignore = () => {};

export function useListAsEnum(first: unknown, second: unknown) {
  const themes = [
    { value: 'light', label: 'Light', icon: <b /> },
    { value: 'dark', label: 'Dark' },
  ] as const;
  is<'light' | 'dark'>()(useStoredEnum('theme', themes, 'dark')[0]);
  is<number | null>()(useStoredEnum('project', rows, null)[0]);
  is<number | undefined>()(useApi('/project', { schema: enumSchema(rows) }).data);
  if (isEnumValue(themes, first)) is<'light' | 'dark'>()(first);
  assertEnumValue(rows, second);
  is<number>()(second);
  // @ts-expect-error a label is no member
  useStoredEnum('theme', themes, 'Dark');
  // @ts-expect-error rows need a value and a label
  useStoredEnum('project', [{ id: 1, name: 'Atlas' }], null);
}

// A wrapper that takes enums alone can pass them on.
export function useEnumOnly<const E extends EnumSource>(
  source: E,
  first: unknown,
  second: unknown,
) {
  const stored: ValueOf<E> | null = useStoredEnum('key', source, null)[0];
  const fetched: ValueOf<E> | undefined = useApi('/', { schema: enumSchema(source) }).data;
  const guarded: ValueOf<E> | null = isEnumValue(source, first) ? first : null;
  assertEnumValue(source, second);
  const asserted: ValueOf<E> = second;
  return [stored, fetched, guarded, asserted];
}

export const fine = [
  <Select options={some<readonly OptionItem<Day>[]>()} onChange={(v) => is<Day>()(v)} />,
  <Select options={enumOptions(Plan)} value={Plan.Free} />,
  <Select options={enumOptions(Size, (size) => ({ label: size, icon: <b /> }))} />,
  <Select
    options={enumOptions(Size, {
      s: { label: 'S', icon: '★' },
      m: 'M',
      l: { label: 'L', icon: <b /> },
    })}
  />,
  <Select options={rows} labels={(id) => id.toFixed()} disabledValues={[1]} />,
  <Select options={rows} clearable onChange={(v) => is<number | null>()(v)} />,
  <Combobox options={rows} filter={({ key }) => is<'k'>()(key) === undefined} />,
  // `null` arrives as absent.
  <RadioGroup
    options={rows}
    renderOption={({ description }) => void is<string | undefined>()(description)}
  />,
  <Combobox
    options={rows}
    knownOptions={[
      { value: 1, label: 'One', key: 'k' },
      { value: 2, label: 'Two' },
    ]}
  />,
  <MultiCombobox
    options={rows}
    state={some<ApiState<string>>()}
    changeAction={(v) => is<number[]>()(v)}
  />,
  <MultiCombobox options={rows} state={some<ReturnType<typeof fromSwr>>()} />,
];

// A field that may be absent gives its members.
is<'a' | 'b'>()(enumOf<'a' | 'b' | null | undefined>()(['a', 'b'])[some<0 | 1>()]);

export const mistakes = [
  // @ts-expect-error an icon is an element, not a component
  <Select options={[{ value: 1, label: 'One', icon: () => <b /> }]} />,
  // @ts-expect-error a label is text
  <Select options={some<{ value: number; label: string | null }[]>()} />,
  // @ts-expect-error a native option holds no markup of the app's
  <Select options={rows} renderOption={() => null} />,
  // @ts-expect-error an enum's options have no other fields
  <RadioGroup options={Size} renderOption={({ colour }) => colour} />,
  // @ts-expect-error the values are numbers
  <Combobox options={rows} knownOptions={[{ value: '1', label: 'One' }]} />,
  // @ts-expect-error a clearable control also gives null
  <Select options={Size} clearable changeAction={(size: Size) => size} />,
  // @ts-expect-error several members are a list
  <MultiCombobox options={Size} value="s" />,
  // @ts-expect-error composing would lose the labels
  pickEnum(rows, ['1']),
];

// Wrappers, which read the props as well as pass them on.
export function Filtered<E extends EnumSource>(props: ComboboxProps<E>, value: ValueOf<E>) {
  return props.filter?.({ value, label: '' }, '');
}
export const AnySelect = <const E extends OptionSource, C extends boolean>(
  props: SelectProps<E, C>,
) => <Select {...props} />;
export const AnyTags = <const E extends OptionSource>(props: MultiComboboxProps<E>) => (
  <MultiCombobox {...props} />
);
export const Erased = (props: ComponentProps<typeof Select>) => <Select {...props} />;

const shape = {
  by: 'kind',
  defaults: { circle: { radius: 1 }, square: { side: 1 }, dot: {} },
  cases: { circle: null, square: null, dot: null },
} as const;
const numbered = { by: 'n', defaults: { 1: {}, 2: {} }, cases: { 1: null, 2: null } } as const;
type Numbered = { n: 1 } | { n: 2 };

export const variantFields = [
  <VariantField {...shape} value={some<Shape | null>()} changeAction={(v) => is<Shape>()(v)} />,
  <VariantField<Shape, 'kind'> {...shape} defaultValue={{ kind: 'dot' }} />,
  <VariantField
    {...numbered}
    defaultValue={some<Numbered>()}
    onChange={(v) => is<Numbered>()(v)}
  />,
  // @ts-expect-error a value needs a handler
  <VariantField {...shape} value={some<Shape>()} />,
  // @ts-expect-error only a value tells that the tags are numbers
  <VariantField {...numbered} value={some<Numbered | null>()} onChange={ignore} />,
];
