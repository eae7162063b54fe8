import { fromEntries, readEntries } from '../entries.js';
import type { Entry, EntryOf, FromEntries } from '../entries.js';
import { readEnum } from '../readEnum.js';
import { showValue } from '../showValue.js';
import type { EnumSource, TextOf } from '../types.js';

/**
 * One enum from several named ones, whose members stay apart even where their keys or values are
 * equal. Each key gets its enum's name in front, and each value is `name:wireForm`.
 *
 * @example
 * const Dialog = combineEnums({ shirt: { Orange: 'orange' }, fruit: { Orange: 'orange' } });
 * // { ShirtOrange: 'shirt:orange', FruitOrange: 'fruit:orange' }
 */
export function combineEnums<const Named extends { readonly [name: string]: EnumSource }>(
  enums: Named,
): FromEntries<{ [Name in keyof Named]: Prefixed<Name, EntryOf<Named[Name]>> }[keyof Named]>;
export function combineEnums(enums: Record<string, EnumSource>): unknown {
  if (typeof enums !== 'object' || !enums || Symbol.iterator in enums) {
    throw new TypeError(
      `union-kit: combineEnums received ${showValue(enums)}. Name each enum, as in { shirt: Shirt }.`,
    );
  }
  const valueByKey = new Map<string, string>();
  const nameByValue = new Map<string, string>();
  for (const [name, source] of Object.entries(enums)) {
    const wires = new Map(Array.from(readEnum(source), ([wire, { value }]) => [value, wire]));
    for (const [ownKey, member] of readEntries(source)) {
      const key = capitalize(name) + capitalize(ownKey);
      const value = `${name}:${wires.get(member)}`;
      if ((valueByKey.get(key) ?? value) !== value) {
        refuse(`"${valueByKey.get(key)}" and "${value}" would share the key "${key}"`);
      }
      if ((nameByValue.get(value) ?? name) !== name) {
        refuse(`"${nameByValue.get(value)}" and "${name}" would share the value "${value}"`);
      }
      valueByKey.set(key, value);
      nameByValue.set(value, name);
    }
  }
  return fromEntries([...valueByKey]);
}

// The same rule as TypeScript's `Capitalize`.
function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function refuse(clash: string): never {
  throw new TypeError(`union-kit: cannot combine enums where ${clash}. Rename one.`);
}

type Prefixed<Name, P> = Name extends string | number
  ? P extends Entry
    ? [`${Capitalize<`${Name}`>}${Capitalize<P[0]>}`, `${Name}:${Wire<P[0], TextOf<P[1]>>}`]
    : never
  : never;

type Wire<Key extends string, Text> = Text extends string ? Text : Key;
