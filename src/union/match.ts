import type { EnumMember, TextOf } from '../enum/types.js';
import type { CaseKeys, Listable, NoSuchMember, TagOf, Unhandled } from './cases.js';
import { findCase } from './findCase.js';

/**
 * Calls the case for a value, and gives its result. Every member needs a case.
 *
 * @example
 * const price = match(size, { s: () => 20, m: () => 22, l: () => 25 });
 */
export function match<V extends Matchable, C extends Cases<V, never, Wanted>, Wanted>(
  value: V & Listable<V>,
  cases: C & EveryCase<CaseKeys<V, never>> & OnlyMembers<C, CaseKeys<V, never>>,
): Result<C, Wanted>;
/**
 * Calls the case for a value or, if it has none, `otherwise`, which gets the members that are left.
 *
 * @example
 * const price = match(size, { l: () => 25 }, (rest) => prices[rest]); // rest is 's' | 'm'
 */
export function match<V extends Matchable, C extends Cases<V, never, R>, R>(
  value: V,
  cases: C & OnlyMembers<C, CaseKeys<V, never>>,
  otherwise: (rest: Unhandled<V, never, GivenKeys<C>>) => R,
): ResultOf<C[keyof C]> | R;
export function match(value: unknown, cases: object, otherwise?: unknown): unknown {
  return callCase(value, cases, value, otherwise);
}

/**
 * Calls the case for a variant of a tagged union, and gives its result. Every variant needs a case.
 *
 * @example
 * const width = matchBy(shape, 'kind', {
 *   circle: ({ radius }) => radius * 2,
 *   square: ({ side }) => side,
 * });
 */
export function matchBy<
  V extends object,
  By extends keyof V,
  C extends Cases<V, By, Wanted>,
  Wanted,
>(
  value: V,
  by: By & Listable<TagOf<V, By>>,
  cases: C & EveryCase<CaseKeys<V, By>> & OnlyMembers<C, CaseKeys<V, By>>,
): Result<C, Wanted>;
/**
 * Calls the case for a variant or, if it has none, `otherwise`, which gets the variants that are left.
 *
 * @example
 * const width = matchBy(shape, 'kind', { circle: ({ radius }) => radius * 2 }, (rest) => rest.side);
 */
export function matchBy<V extends object, By extends keyof V, C extends Cases<V, By, R>, R>(
  value: V,
  by: By,
  cases: C & OnlyMembers<C, CaseKeys<V, By>>,
  otherwise: (rest: Unhandled<V, By, GivenKeys<C>>) => R,
): ResultOf<C[keyof C]> | R;
export function matchBy(
  value: Record<PropertyKey, unknown> | undefined,
  by: PropertyKey,
  cases: object,
  otherwise?: unknown,
): unknown {
  return callCase(value?.[by], cases, value, otherwise);
}

function callCase(tag: unknown, cases: object, value: unknown, otherwise: unknown): unknown {
  // A partial table may hold `undefined` for a case that it leaves out.
  const found = findCase(tag, cases, otherwise) ?? otherwise;
  if (typeof found === 'function') return found(value);
  throw new TypeError(`union-kit: the case for "${String(tag)}" is no function. Use () => value.`);
}

type Matchable = EnumMember | null | undefined;

/**
 * Gives each case its parameter. `Wanted` is the result that the caller expects, and only a hint:
 * with it, `() => 'm'` gives `'m'` where a `Size` is expected, and not `string`.
 */
type Cases<V, By, Wanted> = {
  [Member in V as CaseKeys<Member, By>]?: (value: Member) => Wanted | Anything;
};

// Like `unknown`, but it does not swallow the other members of a union.
type Anything = NonNullable<unknown> | null | undefined | void;

type EveryCase<Keys extends PropertyKey> = { [K in Keys]: object };

type OnlyMembers<C, Keys> = [TextOf<keyof C>] extends [Keys]
  ? unknown
  : { [K in keyof C as TextOf<K> extends Keys ? never : K]: NoSuchMember<K> };

type GivenKeys<C> = { [K in keyof C]-?: undefined extends C[K] ? never : K }[keyof C];

// Where the cases do not compile, `C` is all of `Cases`. `Wanted` then spares a second error.
type Result<C, Wanted> = Record<never, never> extends C ? Wanted : ResultOf<C[keyof C]>;

type ResultOf<Case> = Case extends (value: never) => infer R ? R : never;
