import { fromEntries, listEntries, readEntries } from '../entries.js';
import type { Entry, EntryOf, FromEntries, IsWide } from '../entries.js';
import { showValue, showValues } from '../showValue.js';
import type { Flat, Single } from '../shapes.js';
import type { EnumSource, KeyOf } from '../types.js';

/**
 * The members that have these keys, in the source's order. An array gives an array.
 *
 * @example
 * const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
 * pickEnum(Size, ['Small', 'Large']); // { Small: 's', Large: 'l' }
 */
export function pickEnum<const E extends EnumSource, const Keys extends readonly KeyOf<E>[]>(
  source: E,
  keys: Keys,
): Subset<E, SureKeys<Keys>, Keys[number]>;
export function pickEnum(source: EnumSource, keys: readonly string[]): unknown {
  return subset(source, keys, true);
}

/**
 * The members that do not have these keys, in the source's order. An array gives an array.
 *
 * @example
 * const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
 * omitEnum(Size, ['Medium']); // { Small: 's', Large: 'l' }
 */
export function omitEnum<const E extends EnumSource, const Keys extends readonly KeyOf<E>[]>(
  source: E,
  keys: Keys,
): Subset<E, Exclude<KeyOf<E>, Keys[number]>, Exclude<KeyOf<E>, SureKeys<Keys>>>;
export function omitEnum(source: EnumSource, keys: readonly string[]): unknown {
  return subset(source, keys, false);
}

function subset(source: EnumSource, keys: readonly string[], keep: boolean): EnumSource {
  const entries = readEntries(source);
  if (!Array.isArray(keys)) {
    throw new TypeError(`union-kit: expected keys, received ${showValue(keys)}. Pass an array.`);
  }
  const known = new Set(entries.map(([key]) => key));
  const named = new Set(keys.map(String));
  for (const key of named) {
    if (known.has(key)) continue;
    throw new TypeError(
      `union-kit: the enum has no key ${showValue(key)}. Use one of ${showValues([...known])}.`,
    );
  }
  const kept = entries.filter(([key]) => named.has(key) === keep);
  return Array.isArray(source) ? listEntries(kept) : fromEntries(kept);
}

/** `E` with the keys that are `Sure` to be left and, as optional, those that are only `Possible`. */
type Subset<E, Sure, Possible> = E extends readonly unknown[]
  ? WithKey<EntryOf<E>, Possible>[1][]
  : true extends IsWide<KeyOf<E>>
    ? FromEntries<WithKey<EntryOf<E>, Possible>>
    : Flat<
        FromEntries<WithKey<EntryOf<E>, Sure>> &
          Partial<FromEntries<WithKey<EntryOf<E>, Exclude<Possible, Sure>>>>
      >;

type WithKey<P, Keys> = P extends Entry
  ? true extends IsWide<P[0]> | (P[0] extends Keys ? true : false)
    ? P
    : never
  : never;

/** The keys that a list is known to hold. A list that is built at run time may hold none. */
type SureKeys<Keys extends readonly unknown[]> = number extends Keys['length']
  ? never
  : { [I in keyof Keys]: Single<Keys[I]> }[number];
