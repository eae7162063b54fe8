import type { Mistake, Single } from '../enum/shapes.js';
import { showValue } from '../enum/showValue.js';
import type { EnumMember, TextOf } from '../enum/types.js';
import type { ByTag, Unlisted } from './cases.js';

/**
 * A constructor and a guard for each variant of a union whose tags are strings. For a generic union,
 * put `unknown` for its parameters: each constructor then takes them from its argument.
 *
 * @example
 * type Shape = { kind: 'circle'; radius: number } | { kind: 'dot' };
 * const Shape = variants<Shape>('kind');
 * const shapes: Shape[] = [Shape.circle({ radius: 5 }), Shape.dot()];
 * const circles = shapes.filter(Shape.circle.is);
 */
export function variants<U extends object, By extends keyof U = TagNames<U>>(
  by: NoInfer<OneTagName<U, By>>,
): Variants<U, By>;
export function variants(by: unknown): object {
  if (typeof by !== 'string' && typeof by !== 'symbol') {
    throw new TypeError(
      `union-kit: variants received ${showValue(by)}. Pass the name of the tag, such as 'kind'.`,
    );
  }
  const made = new Map<string, object>();
  // The tags exist in the type only, so each constructor is made when it is first asked for.
  return new Proxy(
    {},
    {
      get(_, tag) {
        // With a `then`, `await` would take this object for a promise, and wait for ever.
        if (typeof tag !== 'string' || tag === 'then') return undefined;
        if (!made.has(tag)) made.set(tag, makeConstructor(by, tag));
        return made.get(tag);
      },
    },
  );
}

/** A variant from its tag and its fields. */
export function makeVariant(
  by: PropertyKey,
  tag: unknown,
  fields: object | undefined,
): Record<PropertyKey, unknown> {
  const tagged = { [by]: tag };
  // The tag comes first for a reader, and last so that `fields` cannot replace it.
  return { ...tagged, ...fields, ...tagged };
}

function makeConstructor(by: PropertyKey, tag: string): object {
  const construct = (fields?: object): object => makeVariant(by, tag, fields);
  construct.is = (value?: Record<PropertyKey, unknown> | null): boolean => value?.[by] === tag;
  return construct;
}

/**
 * What `variants` gives: for each tag, a constructor that has a guard, `is`.
 *
 * @example
 * const Shape: Variants<Shape, 'kind'> = variants<Shape>('kind');
 */
export type Variants<U, By extends keyof U = TagNames<U>> = {
  readonly [Tag in U[By] as Exclude<TextOf<Tag>, 'then'>]: Constructor<
    WithTag<ByTag<U, By>[TextOf<Tag>], By, Tag>,
    By
  > & {
    /** Whether a value of the union is this variant. It looks at the tag alone. */
    readonly is: <V extends U | null | undefined>(value: V) => value is V & Record<By, Tag>;
  };
};

/** One variant, with one tag even where it is declared with several. */
type WithTag<Variant, By, Tag> = { [K in keyof Variant]: K extends By ? Tag : Variant[K] };

/** A variant without its tag. */
export type FieldsOf<Variant, By> = { [K in keyof Variant as Exclude<K, By>]: Variant[K] } & {};

type Constructor<Variant, By, Fields = FieldsOf<Variant, By>> =
  Record<never, never> extends Fields
    ? <Given extends Fields = never>(fields?: Exactly<Given, Variant>) => Made<Variant, Given>
    : <Given extends Fields>(fields: Exactly<Given, Variant>) => Made<Variant, Given>;

// An app may export a constructor, so its type uses no name that the kit keeps to itself.
type Exactly<Given, Variant> = Given &
  NoInfer<{
    [K in Exclude<keyof Given, keyof Variant>]: { noSuchField: K };
  }>;

/** The variant as declared, but that a field which may hold a type parameter has its given type. */
type Made<Variant, Given> = {
  [K in keyof Variant]: Variant[K] extends EnumMember | null | undefined
    ? Variant[K]
    : K extends keyof Given
      ? Given[K]
      : never;
} & {};

/** The properties whose string literals tell the variants of `U` apart. */
type TagNames<U, K extends keyof U = keyof U> = K extends unknown
  ? [U[K], Unlisted<U[K]>, Shared<TextOf<U[K]>, ByTag<U, K>>] extends [string, never, never]
    ? K
    : never
  : never;

/** The tags that more than one variant has. */
type Shared<
  Tag extends PropertyKey,
  Table extends Record<PropertyKey, unknown>,
> = Tag extends unknown ? ([Single<Table[Tag]>] extends [never] ? Tag : never) : never;

// With `U` written out, TypeScript infers no other type argument, so `by` cannot choose between tags.
type OneTagName<U, By extends keyof U> = [By] extends [never]
  ? Mistake<'variants<Union> needs a union with a different string tag on each variant'>
  : [Single<By>] extends [never]
    ? Mistake<"several properties could be the tag: name it twice, as in variants<Union, 'kind'>('kind')">
    : [U[By]] extends [string]
      ? By
      : Mistake<'variants needs tags that are strings'>;
