// Must compile under `strict`. Each @ts-expect-error marks a mistake that the kit must catch.
import { useState } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { z } from 'zod';
import { RadioGroup, SegmentedControl, Select, brandEnum, enumKeys, pickEnum } from 'union-kit';
import type { EnumSource, SelectProps, ValueOf } from 'union-kit';
import { is } from './expect';

const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
type Size = ValueOf<typeof Size>;

export function Basics() {
  const [size, setSize] = useState<Size>(Size.Medium);
  const [maybe, setMaybe] = useState<Size | null>(null);
  return (
    <>
      <Select label="Size" options={Size} value={size} onChange={setSize} />
      <RadioGroup label="Size" options={Size} value={maybe} onChange={setMaybe} />
      <SegmentedControl label="Size" options={Size} onChange={(v) => is<Size>()(v)} />
      <Select label="Size" options={Size} value={null} onChange={(v) => is<Size>()(v)} />
      <Select label="Size" options={Size} clearable onChange={(v) => is<Size | null>()(v)} />
      {/* @ts-expect-error not a member */}
      <Select label="Size" options={Size} value="xl" />
      {/* @ts-expect-error not a member */}
      <RadioGroup label="Size" options={Size} defaultValue="xl" />
      {/* @ts-expect-error a plain string must not widen the inferred type */}
      <SegmentedControl label="Size" options={Size} value={String(size)} />
      {/* @ts-expect-error the handler cannot take null */}
      <Select label="Size" options={Size} clearable value={size} onChange={setSize} />
      {/* @ts-expect-error the handler is narrower than the enum */}
      <Select label="Size" options={Size} onChange={(v: 's') => v} />
      {/* @ts-expect-error not a member */}
      <Select label="Size" options={Size} disabledValues={['xl']} />
    </>
  );
}

const german: Record<Size, string> = { s: 'Klein', m: 'Mittel', l: 'Groß' };
export const labels = (
  <>
    <Select label="Size" options={Size} labels={german} />
    <Select
      label="Size"
      options={[Size.Large, Size.Small]}
      labels={german}
      onChange={(v) => is<'s' | 'l'>()(v)}
    />
    <Select label="Size" options={pickEnum(Size, ['Small'])} onChange={(v) => is<'s'>()(v)} />
    <Select label="Size" options={Size} labels={(v) => german[v]} />
    <RadioGroup
      label="Size"
      options={Size}
      labels={{ s: 'S', m: 'M', l: { label: 'L', description: 'Roomy' } }}
    />
    {/* @ts-expect-error a label is missing */}
    <Select label="Size" options={Size} labels={{ s: 'S', m: 'M' }} />
    {/* @ts-expect-error a label for no member */}
    <Select label="Size" options={Size} labels={{ s: 'S', m: 'M', l: 'L', xl: 'XL' }} />
  </>
);

enum Day {
  Fri,
  Sat,
}
enum Fruit {
  Apple = 'apple',
  Mango = 'mango',
}
enum Mixed {
  No = 0,
  Yes = 'YES',
}
enum Tone {
  Warm,
  Cool,
}
namespace Tone {
  export const parse = (text: string): Tone => (text ? Tone.Warm : Tone.Cool);
}
const dark: unique symbol = Symbol('dark');
const light: unique symbol = Symbol('light');
const Theme = { Dark: dark, Light: light } as const;
const Answer = { Yes: true, No: false } as const;
const Plan = brandEnum('Plan', { Free: 'free', Pro: 'pro' });
const Tier = brandEnum('Tier', { Free: 'free' });
const stock = {
  skis: { label: 'Skis', price: 300 },
  boots: { label: 'Boots', price: 90 },
} as const;
const role = z.enum(['admin', 'guest']);
declare const fromServer: string[];

export const sources = (
  <>
    <Select
      label="x"
      options={Day}
      labels={{ [Day.Fri]: 'F', [Day.Sat]: 'S' }}
      onChange={(v) => is<Day>()(v)}
    />
    <Select label="x" options={Fruit} value={Fruit.Apple} onChange={(v) => is<Fruit>()(v)} />
    <Select label="x" options={Mixed} onChange={(v) => is<Mixed>()(v)} />
    <Select label="x" options={Tone} onChange={(v) => is<Tone>()(v)} />
    <Select label="x" options={Theme} labels={{ [dark]: 'D', [light]: 'L' }} value={Theme.Dark} />
    <Select
      label="x"
      options={Answer}
      labels={{ true: 'Ja', false: 'Nein' }}
      onChange={(v) => is<boolean>()(v)}
    />
    <Select label="x" options={[10, 25]} onChange={(v) => is<10 | 25>()(v)} />
    <Select label="x" options={{ On: 1, Off: 0 }} onChange={(v) => is<0 | 1>()(v)} />
    <Select label="x" options={Plan} value={Plan.Free} labels={{ free: 'Free', pro: 'Pro' }} />
    <Select
      label="x"
      options={enumKeys(stock)}
      labels={stock}
      onChange={(v) => is<'skis' | 'boots'>()(v)}
    />
    <Select label="x" options={role.options} onChange={(v) => is<'admin' | 'guest'>()(v)} />
    <Select label="x" options={role.enum} onChange={(v) => is<'admin' | 'guest'>()(v)} />
    <Select label="x" options={fromServer} onChange={(v) => is<string>()(v)} />
    {/* @ts-expect-error a string enum stays nominal */}
    <Select label="x" options={Fruit} value="apple" />
    {/* @ts-expect-error a branded enum refuses the bare literal */}
    <Select label="x" options={Plan} value="free" />
    {/* @ts-expect-error and another brand's equal value */}
    <Select label="x" options={Plan} value={Tier.Free} />
    {/* @ts-expect-error members must be primitives */}
    <Select label="x" options={stock} />
  </>
);

// A team's own wrapper keeps the inference.
function TeamSelect<const E extends EnumSource>(props: SelectProps<E>) {
  return <Select {...props} required />;
}
export const wrapped = <TeamSelect label="Size" options={Size} onChange={(v) => is<Size>()(v)} />;

export const SizeSelect = (props: Omit<SelectProps<typeof Size>, 'options'>) => (
  <Select options={Size} {...props} />
);
export interface HintedSelectProps extends SelectProps<typeof Size> {
  hint: string;
}

export function HookForm() {
  const { control } = useForm<{ size: Size; day: Day | null }>();
  return (
    <>
      <Controller
        control={control}
        name="size"
        render={({ field }) => <Select label="Size" options={Size} {...field} />}
      />
      <Controller
        control={control}
        name="day"
        render={({ field }) => <RadioGroup label="Day" options={Day} {...field} />}
      />
    </>
  );
}
