import type { Flat } from '../enum/shapes.js';
import type { Whole } from './fieldName.js';

/**
 * A value as a form holds it before it is valid. Tags stay, other fields are optional, a number may
 * be text, and `true` may be `false`. Members stay members, so a control takes them.
 *
 * @example
 * type Line = { kind: 'item'; count: number; checked: true } | { kind: 'note'; text: string };
 * const started: Draft<Line> = { kind: 'item', count: 'two', checked: false };
 */
export type Draft<T> = DraftOf<T, Exclude<T, Whole | readonly unknown[]>>;

/** `Variants` are the objects of the union that `T` is one member of. */
type DraftOf<T, Variants> = T extends number
  ? NumberDraft<T>
  : T extends boolean
    ? boolean
    : T extends Whole
      ? T
      : T extends readonly unknown[]
        ? ListDraft<T>
        : T extends object
          ? ObjectDraft<T, TagsOf<T, Variants>>
          : T;

// `number extends T` would hold for a numeric `enum` too.
type NumberDraft<T extends number> = `${number}` extends `${T}` ? T | string : T;

type ListDraft<T extends readonly unknown[]> = T[number][] extends T
  ? T extends unknown[]
    ? Draft<T[number]>[]
    : readonly Draft<T[number]>[]
  : { [Index in keyof T]?: Draft<T[Index]> };

type ObjectDraft<T, Tags extends keyof T> = [Tags] extends [never]
  ? FieldsDraft<T>
  : Flat<Pick<T, Tags> & FieldsDraft<Omit<T, Tags>>>;

type FieldsDraft<T> = { [Key in keyof T]?: Draft<T[Key]> | undefined };

/** The keys that every variant has, and whose literals tell `T` from another. */
type TagsOf<T, Variants, Key = keyof Variants> = Key extends keyof T & keyof Variants
  ? [Variants[Key]] extends [T[Key]]
    ? never
    : [NotLiteral<Variants[Key]>] extends [never]
      ? Key
      : never
  : never;

type NotLiteral<T> = T extends boolean | null | undefined
  ? never
  : T extends string | number
    ? string extends T
      ? T
      : `${number}` extends `${T}`
        ? T
        : never
    : T;
