// What the controls' types promise beyond contract/controls.tsx.
import { createRef } from 'react';
import {
  CheckboxGroup,
  Combobox,
  RadioGroup,
  SegmentedControl,
  Select,
  combineEnums,
  defineEnum,
  mergeEnums,
  omitEnum,
} from 'union-kit';
import type {
  CheckboxGroupProps,
  ComboboxProps,
  EnumSource,
  Label,
  Labels,
  RadioGroupProps,
  SegmentedControlProps,
  SelectProps,
  ValueOf,
} from 'union-kit';
import { is } from './contract/expect';
import { Answer, Day, Fruit, Plan, Size, some } from './fixtures';

export const composed = [
  <Select options={defineEnum({ On: 1 })} onChange={(v) => is<1>()(v)} />,
  <RadioGroup options={omitEnum(Size, ['Small'])} onChange={(v) => is<'m' | 'l'>()(v)} />,
  <RadioGroup options={omitEnum(Size, some<'Small'[]>())} onChange={(v) => is<Size>()(v)} />,
  <CheckboxGroup options={mergeEnums(Size, Fruit)} onChange={(v) => is<(Size | Fruit)[]>()(v)} />,
  <SegmentedControl options={combineEnums({ day: Day })} labels={{ 'day:0': 'F', 'day:1': 'S' }} />,
  <CheckboxGroup options={Plan} value={[Plan.Free]} labels={(v) => v.toUpperCase()} />,
  <CheckboxGroup options={Answer} value={some<readonly boolean[]>()} />,
];

export const natives = [
  <Combobox options={Day} ref={createRef<HTMLInputElement>()} onChange={(v) => is<Day>()(v)} />,
  <Combobox options={Size} clearable onChange={(v) => is<Size | null>()(v)} />,
  <Select options={Size} ref={createRef<HTMLSelectElement>()} autoComplete="off" />,
  <RadioGroup options={Size} ref={createRef<HTMLFieldSetElement>()} aria-label="Size" />,
  <Select options={Size} clearable={some<boolean>()} onChange={(v) => is<Size | null>()(v)} />,
  <Select options={Size} clearable={false} onChange={(v) => is<Size>()(v)} />,
];

/** The optional props that refuse `undefined`, which matters under `exactOptionalPropertyTypes`. */
type Refusing<P> = {
  [K in keyof P]-?: { [_ in K]: undefined } extends Pick<P, K> ? never : K;
}[keyof P];
is<'options'>()(some<Refusing<SelectProps<typeof Size>>>());
is<'options'>()(some<Refusing<ComboboxProps<typeof Size>>>());
is<'options'>()(some<Refusing<RadioGroupProps<typeof Size>>>());
is<'options'>()(some<Refusing<SegmentedControlProps<typeof Size>>>());
is<'options'>()(some<Refusing<CheckboxGroupProps<typeof Size>>>());

const roomy: Label = { label: 'Large', description: 'Roomy', icon: <b />, group: 'Adults' };
export const sizeLabels: Labels<Size> = { s: 'Small', m: 'Medium', l: roomy };

export const mistakes = [
  // @ts-expect-error not a member
  <Combobox options={Size} value="xl" />,
  // @ts-expect-error labels are keyed by value, not by key
  <Select options={Size} labels={{ Small: 'S', Medium: 'M', Large: 'L' }} />,
  // @ts-expect-error a label is text
  <RadioGroup options={Size} labels={() => <b />} />,
  // @ts-expect-error only a picker can be cleared
  <RadioGroup options={Size} clearable />,
  // @ts-expect-error several members are for CheckboxGroup
  <Select options={Size} multiple />,
  // @ts-expect-error which takes an array
  <CheckboxGroup options={Size} value="s" />,
  // @ts-expect-error a handler gets the member, not an event
  <Select options={Size} onChange={(event) => event.target} />,
  // @ts-expect-error a wire form is not the member
  <Select options={Day} value="0" />,
  // @ts-expect-error the options come from the enum
  <Select options={Size} children={<option />} />,
];

export function Both<const E extends EnumSource>(props: {
  options: E;
  value: ValueOf<E>;
  onChange: (value: ValueOf<E>) => void;
}) {
  return [<Select {...props} />, <SegmentedControl {...props} />];
}
