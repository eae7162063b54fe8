/** What an enum may hold. */
export type EnumMember = string | number | boolean | symbol;

/** A function beside the members, as a namespace merged with an `enum` adds. It is no member. */
export type EnumHelper = (...args: never[]) => unknown;

/** An enum source with keys: a const object or a TypeScript `enum`. */
export interface EnumObject {
  readonly [key: string]: EnumMember | EnumHelper;
}

/**
 * Anything that declares a set of choices: an `as const` object, a TypeScript `enum` or an array.
 *
 * @example
 * function TeamSelect<const E extends EnumSource>(props: SelectProps<E>) {
 *   return <Select {...props} size="sm" />;
 * }
 */
export type EnumSource = readonly EnumMember[] | EnumObject;

/**
 * The union of an enum's members.
 *
 * @example
 * const Size = { Small: 's', Large: 'l' } as const;
 * type Size = ValueOf<typeof Size>; // 's' | 'l'
 */
export type ValueOf<E> = E extends readonly (infer Member)[]
  ? Extract<Member, EnumMember>
  : Extract<E[keyof E], EnumMember>;

/**
 * The union of an enum's keys, as strings. An array's members are their own keys.
 *
 * @example
 * const Size = { Small: 's', Large: 'l' } as const;
 * type SizeKey = KeyOf<typeof Size>; // 'Small' | 'Large'
 */
export type KeyOf<E> = E extends readonly (infer Member)[]
  ? AsText<Unbranded<Member>>
  : {
      [K in keyof E]-?: E[K] extends EnumHelper ? never : K extends symbol ? never : AsText<K>;
    }[keyof E];

type AsText<T> = T extends string | number | boolean ? Printed<T> : string;

// A boolean stays out of the template: TypeScript 7.1 crashes on comparing two such types.
type Printed<T> = T extends string | number
  ? `${T}`
  : T extends true
    ? 'true'
    : T extends false
      ? 'false'
      : never;

/**
 * The mark that makes a member of a `brandEnum` nominal. It exists in the type only.
 *
 * @example
 * const Plan = brandEnum('Plan', { Free: 'free' });
 * const free: 'free' & Brand<'Plan', 'free'> = Plan.Free;
 */
export interface Brand<Name extends string, Raw> {
  readonly __brand: Name;
  readonly __raw: Raw;
}

/** A member without its brand. */
export type Unbranded<V> = V extends Brand<string, infer Raw> ? Raw : V;

/** The property that stands for a member in a table of labels or cases. */
export type MemberKey<V> = AsProperty<Unbranded<V>>;

type AsProperty<V> = V extends boolean ? Printed<V> : Extract<V, PropertyKey>;

/** A member as text, without its brand. A symbol stays as it is. */
export type TextOf<V> = V extends symbol ? V : Printed<Unbranded<V>>;
