// Must compile under `strict`. Each @ts-expect-error marks a mistake that the kit must catch.
import { useState } from 'react';
import {
  CheckboxGroup,
  Match,
  Select,
  VariantField,
  combineEnums,
  isEnumValue,
  match,
  matchBy,
  mergeEnums,
  parseEnum,
  useStoredEnum,
  variants,
} from 'union-kit';
import type { DiscriminatedUnion, MergedUnion, ValueOf } from 'union-kit';
import { is } from './expect';

const Shirt = { Yellow: 'yellow', Orange: 'orange' } as const;
type Shirt = ValueOf<typeof Shirt>;
const Fruit = { Orange: 'orange', Lemon: 'lemon' } as const;
type Fruit = ValueOf<typeof Fruit>;

declare const input: unknown;
is<Shirt | undefined>()(parseEnum(Shirt, input));
if (isEnumValue(Shirt, input)) is<Shirt>()(input);

const Dialog = combineEnums({ shirt: Shirt, fruit: Fruit });
export const dialog: 'shirt:yellow' = Dialog.ShirtYellow;
is<'shirt:yellow' | 'shirt:orange' | 'fruit:orange' | 'fruit:lemon' | undefined>()(
  parseEnum(Dialog, input),
);

const Colour = mergeEnums(Shirt, Fruit);
is<'yellow' | 'orange' | 'lemon' | undefined>()(parseEnum(Colour, input));
// @ts-expect-error one key, two values
mergeEnums(Shirt, { Yellow: 'gold' });

declare const shirt: Shirt;
const mixed = match(shirt, { yellow: (v) => v.length, orange: (v) => v.toUpperCase() });
is<number | string>()(mixed);
match(shirt, { yellow: () => {} }, (rest) => is<'orange'>()(rest));
match(Math.random() > 0.5, { true: () => 1, false: () => 0 });
// @ts-expect-error a case is missing
match(shirt, { yellow: () => 1 });
// @ts-expect-error a case for no member
match(shirt, { yellow: () => 1, orange: () => 2, blue: () => 3 });

type Shape =
  { kind: 'circle'; radius: number } | { kind: 'square'; side: number } | { kind: 'dot' };
declare const shape: Shape;
export const width: number = matchBy(shape, 'kind', {
  circle: ({ radius }) => radius * 2,
  square: ({ side }) => side,
  dot: () => 0,
});
matchBy(shape, 'kind', { circle: () => {}, dot: () => {} }, (rest) => is<number>()(rest.side));
// @ts-expect-error a case is missing
matchBy(shape, 'kind', { circle: () => 1, dot: () => 0 });

const Shape = variants<Shape>('kind');
export const shapes: Shape[] = [Shape.circle({ radius: 5 }), Shape.dot()];
is<number[]>()(shapes.filter(Shape.square.is).map((square) => square.side));
// @ts-expect-error a field of no variant
Shape.circle({ radius: 5, colour: 'red' });

type Result<T, E> = { tag: 'ok'; value: T } | { tag: 'err'; error: E };
const Result = variants<Result<unknown, unknown>>('tag');
export const result: Result<number, string> = Result.ok({ value: 1 });

type Upload = DiscriminatedUnion<
  'status',
  { sending: { progress: number }; done: { url: string } }
>;
export function describe({ status, progress, url }: Upload): string {
  return status === 'sending' ? progress.toFixed() : url;
}
export function read({
  ok,
  value,
  reason,
}: MergedUnion<{ ok: true; value: number }, { ok: false; reason: string }>): string {
  return ok ? value.toFixed() : reason;
}

export const views = (
  <>
    <Match value={shirt} cases={{ yellow: <b />, orange: () => <i /> }} />
    <Match
      value={shape}
      by="kind"
      cases={{ circle: ({ radius }) => radius, square: ({ side }) => side, dot: null }}
    />
    {/* @ts-expect-error a case is missing */}
    <Match value={shape} by="kind" cases={{ circle: null, dot: null }} />
    <CheckboxGroup
      label="Fruit"
      options={Fruit}
      defaultValue={['lemon']}
      onChange={(v) => is<Fruit[]>()(v)}
    />
    {/* @ts-expect-error not a member */}
    <CheckboxGroup label="Fruit" options={Fruit} value={['yellow']} />
  </>
);

type Item = { kind: 'shirt'; colour: Shirt } | { kind: 'fruit'; fruit: Fruit };
export function ItemField({ item, onChange }: { item: Item; onChange: (item: Item) => void }) {
  const [stored] = useStoredEnum('shirt', Shirt, Shirt.Yellow);
  is<Shirt>()(stored);
  const [own, setOwn] = useState(item);
  return (
    <>
      <VariantField
        label="Item"
        by="kind"
        value={own}
        onChange={setOwn}
        defaults={{ shirt: { colour: 'yellow' }, fruit: { fruit: 'lemon' } }}
        cases={{
          shirt: ({ colour }, update) => (
            <Select
              label="Colour"
              options={Shirt}
              value={colour}
              onChange={(next) => update({ colour: next })}
            />
          ),
          // @ts-expect-error a field of the other variant
          fruit: (_, update) => <button onClick={() => update({ colour: 'yellow' })} />,
        }}
      />
      <VariantField
        label="Item"
        by="kind"
        value={item}
        onChange={onChange}
        // @ts-expect-error a variant has no default
        defaults={{ shirt: { colour: 'yellow' } }}
        cases={{ shirt: null, fruit: null }}
      />
    </>
  );
}
