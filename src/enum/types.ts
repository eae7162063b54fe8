import type { Mistake } from './shapes.js';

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

/** A label with more than text. What an icon is, only the controls know. */
export interface Details<Icon = unknown> {
  /** The text, which is also the accessible name. */
  label: string;
  /** A line under the label. */
  description?: string | undefined;
  /** Shown before the label, and hidden from assistive technology. */
  icon?: Icon;
  /** The heading under which `Select`, the pickers and the comboboxes list the member. */
  group?: string | undefined;
}

/** A label for every member, keyed by value. */
export type LabelTable<V, Label> = { readonly [K in MemberKey<V>]: Label };

/** An item of an option list. `null` counts as absent. */
export interface Item<V = EnumMember, Icon = unknown> {
  /** What `onChange` gets, and whose wire form is submitted. */
  readonly value: V;
  /** The text, which is also the accessible name. */
  readonly label: string;
  /** A line under the label. */
  readonly description?: string | null | undefined;
  /** Shown before the label, and hidden from assistive technology. */
  readonly icon?: Icon;
  /** The heading under which `Select`, the pickers and the comboboxes list the item. */
  readonly group?: string | null | undefined;
  /** Keeps the user from picking it. */
  readonly disabled?: boolean | null | undefined;
}

/** An enum or an option list. */
export type Source = EnumSource | readonly Item[];

/** `Source`, under a name that gives the remedy when the compiler refuses one. */
export type SourceOr<Text extends string> = Source | Refused<Text, Item>;
export type OptionsRemedy =
  'Use .map to give rows a value and a label. Of a schema, pass .enum or .options';

/**
 * Adds no source. The compiler explains a refusal by the closest member of a union, and these are
 * closer to rows and to a schema than `EnumObject` is, with its talk of an index signature.
 */
export type Refused<Text extends string, Entry> = Entry[] | (Mistake<Text> & Record<string, never>);

/**
 * The union of an enum's members, or of an option list's values.
 *
 * @example
 * const Size = { Small: 's', Large: 'l' } as const;
 * type Size = ValueOf<typeof Size>; // 's' | 'l'
 */
export type ValueOf<E> = E extends readonly (infer Member)[]
  ? Extract<ValueIn<Member>, EnumMember>
  : Extract<E[keyof E], EnumMember>;

type ValueIn<Entry> = Entry extends { readonly value: infer V } ? V : Entry;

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
export type TextOf<V> = V extends Brand<string, unknown> | symbol | boolean
  ? V extends symbol
    ? V
    : Printed<Unbranded<V>>
  : V extends string | number
    ? `${V}`
    : never;
