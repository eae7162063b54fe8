import { useRef, useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import {
  CheckboxGroup,
  Combobox,
  RadioGroup,
  SegmentedControl,
  Select,
  VariantField,
} from 'union-kit';
import type { DiscriminatedUnion, EnumSource, RadioGroupProps, VariantFieldProps } from 'union-kit';
import { is } from './contract/expect';
import { Day, some } from './fixtures';
import type { Circle, Shape } from './fixtures';

const field = some<VariantFieldProps<Shape, 'kind'>>();
const { defaults, cases } = field;
const ignore = () => {};
const InARow = (props: RadioGroupProps<EnumSource>) => (
  <RadioGroup {...props} orientation="horizontal" />
);

export function ShapeField() {
  const [shape, setShape] = useState<Shape>({ kind: 'dot' });
  const ref = useRef<HTMLSelectElement>(null);
  return (
    <VariantField
      label="Shape"
      by="kind"
      ref={ref}
      value={shape}
      onChange={setShape}
      defaults={{ circle: { radius: 1 }, square: { side: 1 }, dot: {} }}
      cases={{
        circle: (circle, update) => {
          is<Circle>()(circle);
          update({ radius: 2 });
          // @ts-expect-error a field keeps its type
          update({ radius: '2' });
          // @ts-expect-error a required field cannot be emptied
          update({ radius: undefined });
          // @ts-expect-error only the control changes the tag
          update({ kind: 'dot' });
          return null;
        },
        square: <p>Fixed</p>,
        dot: null,
      }}
    />
  );
}

export const fine = [
  <VariantField {...field} control={Combobox} />,
  <VariantField {...field} onChange={(next) => is<Shape>()(next)} />,
  <VariantField {...field} control={Select} name="kind" required size="sm" aria-label="Shape" />,
  <VariantField {...field} control={RadioGroup} disabledValues={['dot']} error={undefined} />,
  <VariantField {...field} control={SegmentedControl} labels={(tag) => tag.toUpperCase()} />,
  <VariantField {...field} control={InARow} labels={{ circle: 'O', square: '[]', dot: '.' }} />,
  <VariantField
    by="day"
    value={some<{ day: Day.Fri } | { day: Day.Sat; hours: number }>()}
    onChange={ignore}
    defaults={{ [Day.Fri]: {}, [Day.Sat]: { hours: 4 } }}
    cases={{ [Day.Fri]: null, [Day.Sat]: ({ hours }) => hours }}
  />,
  <VariantField
    by="on"
    value={some<{ on: true; at: string } | { on: false }>()}
    onChange={ignore}
    defaults={{ true: { at: '' }, false: {} }}
    cases={{ true: ({ at }) => at, false: null }}
  />,
  <VariantField
    by="to"
    value={some<DiscriminatedUnion<'to', { home: { street: string }; shop: object }>>()}
    onChange={ignore}
    defaults={{ home: { street: '' }, shop: {} }}
    cases={{ home: ({ street }) => street.length, shop: null }}
  />,
];

// A oneof as protobuf-es generates it, and one as ts-proto does.
type Contact =
  | { case: 'email'; value: string }
  | { case: 'phone'; value: number }
  | { case: undefined; value?: undefined };
type Optional = { $case: 'email'; email: string } | { $case: 'none' };
export const oneofs = [
  <VariantField
    by="case"
    value={some<Contact>()}
    onChange={some<(contact: Contact) => void>()}
    defaults={{ email: { value: '' }, phone: { value: 0 } }}
    labels={(tag) => tag.toUpperCase()}
    disabledValues={['phone']}
    cases={{ email: ({ value }) => value.trim(), phone: ({ value }) => value.toFixed() }}
  />,
  <VariantField
    by="$case"
    value={some<Optional | undefined>()}
    onChange={ignore}
    defaults={{ email: { email: '' }, none: {} }}
    cases={{ email: ({ email }) => email, none: null }}
  />,
  <VariantField {...field} unknown={(value) => (is<unknown>()(value), null)} />,
];

const unset = {
  by: 'id',
  value: some<{ id: 1 } | { id: undefined }>(),
  onChange: ignore,
  cases: { 1: null },
} as const;
const mixedTags = some<{ id: 1 } | { id: 'a' }>();
const mixed = {
  by: 'id',
  value: mixedTags,
  onChange: ignore,
  cases: { 1: null, a: null },
} as const;
export const mistakes = [
  // @ts-expect-error `unknown` stands in for no case
  <VariantField {...field} cases={{ circle: null, square: null }} unknown={null} />,
  // @ts-expect-error without a tag, nothing tells that the tags are numbers
  <VariantField {...unset} defaults={{ 1: {} }} />,
  // @ts-expect-error a case is missing
  <VariantField {...field} cases={{ circle: null, square: null }} />,
  // @ts-expect-error a case for no variant
  <VariantField {...field} cases={{ ...cases, line: null }} />,
  // @ts-expect-error a default lacks a field
  <VariantField {...field} defaults={{ ...defaults, circle: {} }} />,
  // @ts-expect-error a default has another variant's field
  <VariantField {...field} defaults={{ ...defaults, circle: { radius: 1, side: 1 } }} />,
  // @ts-expect-error a label is missing
  <VariantField {...field} labels={{ circle: 'O', square: '[]' }} />,
  // @ts-expect-error not a tag
  <VariantField {...field} disabledValues={['line']} />,
  // @ts-expect-error the control has to pick one member
  <VariantField {...field} control={CheckboxGroup} />,
  // @ts-expect-error the handler takes one variant only
  <VariantField {...field} onChange={(circle: Circle) => circle} />,
  // @ts-expect-error the keys of `defaults` cannot tell 1 from '1'
  <VariantField {...mixed} defaults={{ 1: {}, a: {} }} />,
];

export interface HintedProps extends Omit<VariantFieldProps<Shape, 'kind'>, 'by'> {
  hint: string;
}

export function TeamField<U extends object, By extends keyof U>(props: VariantFieldProps<U, By>) {
  return <VariantField {...props} control={Select} />;
}

export function HookForm() {
  const { control } = useForm<{ shape: Shape }>();
  return (
    <Controller
      control={control}
      name="shape"
      render={({ field }) => (
        <VariantField {...field} by="kind" defaults={defaults} cases={cases} />
      )}
    />
  );
}
