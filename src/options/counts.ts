import type { EnumMember, MemberKey } from '../enum/types.js';

/** A number for some of the members: a table keyed by value, or a function of the value. */
export type Counts<V> =
  { readonly [K in MemberKey<V>]?: number | undefined } | ((value: V) => number | undefined);

export function countOf(counts: Counts<EnumMember>, value: EnumMember): number | undefined {
  const count = typeof counts === 'function' ? counts(value) : counts[value as string];
  // A table inherits `constructor`, and one from a server may hold `null`.
  return typeof count === 'number' ? count : undefined;
}
