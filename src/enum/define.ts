import { fromEntries, readEntries, type EntryOf, type FromEntries } from './entries.js';
import type { Brand, EnumMember, EnumObject, Unbranded } from './types.js';

/**
 * A frozen enum whose members keep their literal types, with no `as const`.
 *
 * @example
 * const Size = defineEnum({ Small: 's', Large: 'l' });
 * type Size = ValueOf<typeof Size>; // 's' | 'l'
 */
export function defineEnum<const E extends EnumObject>(members: E): Readonly<E> {
  // This throws for what is no enum.
  readEntries(members);
  return Object.freeze({ ...members });
}

/**
 * A frozen, nominal enum: its type refuses bare literals and the members of other brands. The brand
 * is in the type only, so the members are plain values at run time.
 *
 * @example
 * const Plan = brandEnum('Plan', { Free: 'free', Pro: 'pro' });
 * type Plan = ValueOf<typeof Plan>;
 * const plan: Plan = Plan.Free; // 'free' would not compile
 */
export function brandEnum<Name extends string, const E extends EnumObject>(
  name: Name,
  members: E,
): FromEntries<Branded<Name, EntryOf<E>>>;
export function brandEnum(name: string, members: EnumObject): object {
  if (typeof name !== 'string') {
    throw new TypeError(
      "union-kit: brandEnum needs a name first, as in brandEnum('Plan', members).",
    );
  }
  return Object.freeze(fromEntries(readEntries(members)));
}

type Branded<Name extends string, P> = P extends [infer K extends string, infer V]
  ? [K, Extract<Unbranded<V>, EnumMember> & Brand<Name, Unbranded<V>>]
  : never;
