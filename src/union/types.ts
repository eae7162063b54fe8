import type { Flat, KeysOfAny } from '../enum/shapes.js';

/**
 * A tagged union from a table of each variant's fields. Each variant declares the others' fields as
 * `?: undefined`, so the union can be destructured. Write `object` for a variant with no fields.
 *
 * @example
 * type Upload = DiscriminatedUnion<'status', { sending: { progress: number }; done: { url: string } }>;
 * const describe = ({ status, progress, url }: Upload) =>
 *   status === 'sending' ? progress.toFixed() : url;
 */
export type DiscriminatedUnion<Tag extends PropertyKey, Fields> = Destructurable<
  { [Name in keyof Fields]-?: Record<Tag, Name> & Declared<Fields[Name]> }[keyof Fields]
>;

/**
 * `A | B`, where each declares the other's fields as `?: undefined`, so that it can be destructured.
 * Either may be a union itself.
 *
 * @example
 * type Parsed = MergedUnion<{ ok: true; value: number }, { ok: false; reason: string }>;
 * const show = ({ ok, value, reason }: Parsed) => (ok ? value.toFixed() : reason);
 */
export type MergedUnion<A, B> = Destructurable<A | B>;

type Destructurable<U, Keys extends PropertyKey = KeysOfAny<U>> = U extends unknown
  ? Flat<U & { [K in Exclude<Keys, keyof U>]?: undefined }>
  : never;

// `Record<string, never>` is a common way to say "no fields", but it would forbid the tag too.
type Declared<Fields> = string extends keyof Fields
  ? Fields[keyof Fields] extends never
    ? unknown
    : Fields
  : Fields;
