import type { EnumMember, TextOf } from '../enum/types.js';
import type {
  CaseKeyOf,
  CaseKeys,
  Listable,
  NoSuchMember,
  TagName,
  TagOf,
  Unhandled,
} from './cases.js';
import { findCase, tagText } from './findCase.js';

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
 * Calls the case for a value or, if it has none, the fallback. A function gets the members that are
 * left, so cases may be left out. `{ unknown }` gets only a value that the types did not foresee, and
 * every member still needs a case.
 *
 * @example
 * const price = match(size, { l: () => 25 }, (rest) => prices[rest]); // rest is 's' | 'm'
 * const rank = match(plan, { free: () => 0, pro: () => 1 }, { unknown: () => -1 });
 */
export function match<
  V extends Matchable,
  C extends Cases<V, never, R>,
  R,
  Given extends PropertyKey = never,
>(
  value: V & IfUnknown<Given, Listable<V>>,
  cases: C & IfUnknown<Given, EveryCase<CaseKeys<V, never>>> & OnlyMembers<C, CaseKeys<V, never>>,
  fallback: Fallback<V, never, C, R, Given>,
): ResultOf<C[keyof C]> | R;
export function match(value: unknown, cases: object, fallback?: AnyFallback): unknown {
  return callCase(value, cases, value, fallback);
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
 * Calls the case for a variant or, if it has none, the fallback. A function gets the variants that
 * are left, and an absent value. `{ unknown }` gets only a value that the types did not foresee, and
 * every variant still needs a case.
 *
 * @example
 * const width = matchBy(shape, 'kind', { circle: ({ radius }) => radius * 2 }, (rest) => rest.side);
 * const sides = matchBy(shape, 'kind', { circle: () => 0, square: () => 4 }, { unknown: () => NaN });
 */
export function matchBy<
  V extends object | null | undefined,
  By extends TagName<V>,
  C extends Cases<V, By, R>,
  R,
  Given extends PropertyKey = never,
>(
  value: V,
  by: By & IfUnknown<Given, Listable<TagOf<V, By>>>,
  cases: C & IfUnknown<Given, EveryCase<CaseKeys<V, By>>> & OnlyMembers<C, CaseKeys<V, By>>,
  fallback: Fallback<V, By, C, R, Given>,
): ResultOf<C[keyof C]> | R;
export function matchBy(
  value: Record<PropertyKey, unknown> | undefined,
  by: PropertyKey,
  cases: object,
  fallback?: AnyFallback,
): unknown {
  return callCase(value?.[by], cases, value, fallback);
}

function callCase(tag: unknown, cases: object, value: unknown, fallback?: AnyFallback): unknown {
  const otherwise = typeof fallback === 'function' ? fallback : undefined;
  // A partial table may hold `undefined` for a case that it leaves out.
  const found = findCase(tag, cases, otherwise ?? Object(fallback).unknown) ?? otherwise;
  if (typeof found === 'function') return found(value);
  throw new TypeError(`union-kit: the case for "${tagText(tag)}" is no function. Use () => value.`);
}

/**
 * `Given` gets the names of the fallback's properties, which are inferred before any function is
 * typed. So one signature serves both kinds, and a mistake gets one message.
 */
type Fallback<V, By, C, R, Given extends PropertyKey> =
  | ((rest: Unhandled<V, By, GivenKeys<C>>) => R)
  | ({ unknown: (value: unknown) => R } & { [Name in Given]?: unknown });

type AnyFallback = ((rest: never) => unknown) | { unknown: unknown };

// A fallback of type `any` has every name, and is taken for a function.
type IfUnknown<Given, Check> = string extends Given
  ? unknown
  : 'unknown' extends Given
    ? Check
    : unknown;

type Matchable = EnumMember | null | undefined;

/**
 * Gives each case its parameter. `Wanted` is the result that the caller expects, and only a hint:
 * with it, `() => 'm'` gives `'m'` where a `Size` is expected, and not `string`.
 */
type Cases<V, By, Wanted> = {
  [Member in V as CaseKeyOf<Member, By>]?: (value: Member) => Wanted | Anything;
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
