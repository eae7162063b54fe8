import { match, matchBy, parseEnum } from 'union-kit/core';
import { is } from './contract/expect';
import { Day, Fruit, Plan, Size, dark, light, some } from './fixtures';
import type { Circle, Dot, Shape, Square } from './fixtures';

const size = some<Size>();
const shape = some<Shape>();

// Each case gets its own member, whatever the kind of enum.
match(size, { s: (v) => is<'s'>()(v), m: () => {}, [Size.Large]: (v) => is<'l'>()(v) });
match(some<Day>(), { [Day.Fri]: (v) => is<Day.Fri>()(v), 1: (v) => is<Day.Sat>()(v) });
match(some<Fruit>(), { [Fruit.Apple]: () => {}, mango: (v) => is<Fruit.Mango>()(v) });
match(some<boolean>(), { true: (v) => is<true>()(v), false: (v) => is<false>()(v) });
match(some<Plan>(), { free: (v) => is<typeof Plan.Free>()(v), pro: () => {} });
match(some<typeof dark | typeof light>(), {
  [dark]: (v) => is<typeof dark>()(v),
  [light]: () => {},
});

// The result is the union of the cases' results, and keeps literals where they are wanted.
is<number | string | null>()(
  match(size, { s: () => size.length, m: () => String(size), l: () => null }),
);
export const next: Size = match(size, { s: () => 'm', m: () => 'l', l: () => 'l' });
export const rest: Size = match(size, { s: () => 'm' }, () => 'l');
export const grown: Shape = matchBy(
  shape,
  'kind',
  { dot: () => ({ kind: 'circle', radius: 1 }) },
  (other) => other,
);
// @ts-expect-error one case gives no size
export const wrong: Size = match(size, { s: () => 'm', m: () => 'l', l: () => 'xl' });
// @ts-expect-error a case is a function
match(size, { s: 1, m: 2, l: 3 });

// `otherwise` gets what is left.
is<number | boolean>()(match(size, { s: () => size.length }, (v) => v === 'm'));
match(size, { s: (v) => is<'s'>()(v) }, (v) => is<'m' | 'l'>()(v));
match(size, {}, (v) => is<Size>()(v));
match(some<Day>(), { [Day.Fri]: () => {} }, (v) => is<Day.Sat>()(v));
match(size, some<{ s?: () => void; m: () => void }>(), (v) => is<'s' | 'l'>()(v));
match(parseEnum(Size, ''), { s: () => {} }, (v) => is<'m' | 'l' | undefined>()(v));
match(some<string>(), { s: () => {} }, (v) => is<string>()(v));
match(some<number>(), { 404: () => {} }, (v) => is<number>()(v));
// @ts-expect-error a case for no member
match(size, { s: () => {}, xl: () => {} }, () => {});

// No list of cases covers these.
// @ts-expect-error any string
match(some<string>(), { s: () => {} });
// @ts-expect-error any number
match(some<number>(), { 0: () => {} });
// @ts-expect-error null
match(some<Size | null>(), { s: () => {}, m: () => {}, l: () => {} });
// @ts-expect-error an object, which is for matchBy
match(shape, { circle: () => {}, square: () => {}, dot: () => {} });

matchBy(shape, 'kind', {
  circle: (v) => is<Circle>()(v),
  square: (v) => is<Square>()(v),
  dot: (v) => is<Dot>()(v),
});
matchBy(shape, 'kind', { circle: () => {} }, (v) => is<Square | Dot>()(v));
matchBy(some<{ ok: true; n: number } | { ok: false }>(), 'ok', {
  true: ({ n }) => is<number>()(n),
  false: () => {},
});
// @ts-expect-error a property of one variant is no tag
matchBy(shape, 'radius', {});
// @ts-expect-error a case for no variant
matchBy(shape, 'kind', { circle: () => {}, square: () => {}, dot: () => {}, line: () => {} });
// @ts-expect-error the tag may be absent
matchBy(some<{ kind?: 'a' }>(), 'kind', { a: () => {} });

// A variant may have several tags, and variants may share one.
type Key = { type: 'down' | 'up'; key: string };
type Input = Key | { type: 'click'; x: number } | { type: 'click'; x: null };
matchBy(some<Input>(), 'type', {
  down: (v) => is<Key>()(v),
  up: () => {},
  click: ({ x }) => is<number | null>()(x),
});
matchBy(some<Input>(), 'type', { down: () => {}, click: () => {} }, (v) => is<Key>()(v));

type Result<T, E> = { tag: 'ok'; value: T } | { tag: 'err'; error: E };
export function valueOr<T, E>(result: Result<T, E>, fallback: (error: E) => T): T {
  return matchBy(result, 'tag', { ok: ({ value }) => value, err: ({ error }) => fallback(error) });
}
export function errorOf<T, E>(result: Result<T, E>): E | null {
  return matchBy(result, 'tag', { ok: () => null }, ({ error }) => error);
}

// What the caller wants guides the cases, and never constrains them or replaces their result.
export async function inContext() {
  const { n } = match(size, { s: () => ({ n: 1 }), m: () => ({ n: 2 }), l: () => ({ n: 3 }) });
  is<number>()(n);
  is<number>()(await match(size, { s: async () => 1 }, () => 2));
  match(size, { s: () => some<unknown>(), m: () => {}, l: () => null });
  return match(size, { s: () => some<string>(), m: () => 'm', l: () => 'l' }) as Size;
}

// `{ unknown }` leaves no case out, and gets a value of which nothing is known.
const sizes = { s: () => 1, m: () => 2, l: () => 3 };
is<number | null>()(match(size, sizes, { unknown: (v) => (is<unknown>()(v), null) }));
export const kept: Size = match(
  size,
  { s: (v) => v, m: () => 'l', l: () => 'l' },
  { unknown: () => 'm' },
);
const lenient = { unknown: () => 0 };
is<number>()(match(size, sizes, lenient));
// @ts-expect-error a case is missing
match(size, { s: () => 1 }, lenient);
// @ts-expect-error a case is missing, though `unknown` has a parameter to be typed
match(size, { s: (v) => v }, { unknown: (v) => v });
// @ts-expect-error a variant is missing
matchBy(shape, 'kind', { dot: () => 0 }, lenient);
// @ts-expect-error a case for no member
match(size, { ...sizes, xl: () => 4 }, lenient);
// @ts-expect-error the types foresee null, so it needs `otherwise`
match(some<Size | null>(), sizes, lenient);
// @ts-expect-error a fallback is a function
match(size, sizes, { unknown: 0 });
// @ts-expect-error a misspelt option
match(size, sizes, { unkown: () => 0 });
// A function with properties, such as a mock, is still an `otherwise`.
match(size, { s: () => 1 }, some<(() => number) & { calls: number }>());
// eslint-disable-next-line @typescript-eslint/no-explicit-any
match(size, { s: () => 1 }, some<any>());

// A oneof that is not set: ts-proto leaves it out, and protobuf-es gives it no tag.
matchBy(some<Shape | undefined>(), 'kind', { circle: (v) => is<Circle>()(v) }, (v) =>
  is<Square | Dot | undefined>()(v),
);
matchBy(some<Circle | null>(), 'kind', { circle: () => {} }, (v) => is<null>()(v));
matchBy(some<Circle | { kind: undefined }>(), 'kind', { circle: () => {} }, (v) =>
  is<{ kind: undefined }>()(v),
);
// @ts-expect-error no case covers an absent value
matchBy(some<Circle | undefined>(), 'kind', { circle: () => {} });
// @ts-expect-error nor does `unknown`
matchBy(some<Circle | undefined>(), 'kind', { circle: () => {} }, lenient);
// @ts-expect-error a case for no variant
matchBy(some<Circle | undefined>(), 'kind', { dot: () => {} }, () => {});
