import { fromEntries, listEntries, readEntries } from '../entries.js';
import type { Entry, EntryOf, FromEntries, IsWide } from '../entries.js';
import type { Mistake } from '../shapes.js';
import { showValue } from '../showValue.js';
import type { EnumMember, EnumSource, TextOf, ValueOf } from '../types.js';

/**
 * One enum with the members of all, in order. Arrays alone give an array. A key with two values does
 * not compile, and throws; so that no member is lost, one value under two sources' different keys
 * throws too. `combineEnums` keeps such members apart.
 *
 * @example
 * const Basic = { Red: 'red', Blue: 'blue' } as const;
 * const Colour = mergeEnums(Basic, { Gold: 'gold' }); // { Red: 'red', Blue: 'blue', Gold: 'gold' }
 */
export function mergeEnums<const Sources extends readonly EnumSource[]>(
  ...sources: [Clashes<Sources>] extends [never]
    ? Sources
    : NoInfer<Mistake<'this key has two values, so use combineEnums', Clashes<Sources>>[]>
): Merged<Sources[number]>;
export function mergeEnums(...sources: readonly unknown[]): unknown {
  const all = (sources as EnumSource[]).map(readEntries);
  if (sources.every(Array.isArray)) return listEntries(all.flat());

  const valueByKey = new Map<string, EnumMember>();
  const keyByValue = new Map<EnumMember, string>();
  for (const entries of all) {
    // A member that has a key in common with an earlier source is the same member, by any key.
    const shared = new Set(
      entries.filter(([key]) => valueByKey.has(key)).map(([, value]) => value),
    );
    for (const [key, value] of entries) {
      const earlier = valueByKey.get(key) ?? value;
      // `includes`, unlike `===`, finds NaN.
      if (![earlier].includes(value)) {
        refuse(`key "${key}" is both ${showValue(earlier)} and ${showValue(value)}`);
      }
      if (keyByValue.has(value) && !shared.has(value)) {
        refuse(`${showValue(value)} is both "${keyByValue.get(value)}" and "${key}"`);
      }
      valueByKey.set(key, value);
    }
    for (const [key, value] of entries) keyByValue.set(value, keyByValue.get(value) ?? key);
  }
  return fromEntries([...valueByKey]);
}

function refuse(clash: string): never {
  throw new TypeError(`union-kit: cannot merge enums where ${clash}. Use combineEnums.`);
}

type Merged<E> = [E] extends [readonly unknown[]] ? ValueOf<E>[] : FromEntries<EntryOf<E>>;

/** The keys to which two of the sources give different values. */
type Clashes<Sources> = Sources extends readonly [infer First, ...infer Rest]
  ? Clash<EntryOf<First>, FromEntries<EntryOf<Rest[number]>>> | Clashes<Rest>
  : never;

type Clash<P, Others> = P extends Entry
  ? P[0] extends keyof Others
    ? true extends IsWide<P[0] | keyof Others>
      ? never
      : [TextOf<P[1]> & TextOf<Others[P[0]]>] extends [never]
        ? P[0]
        : never
    : never
  : never;
