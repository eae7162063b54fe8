import type { IsWide } from '../enum/entries.js';
import type { Mistake } from '../enum/shapes.js';
import type { TextOf } from '../enum/types.js';

// The cost of these types has to grow linearly with the union. So nothing that is done for each
// case may search the union, as `Extract` does, or take `keyof` a table made with `as`, which
// TypeScript works out anew each time.

/** The properties that may hold the tag of `V`, which may be absent. */
export type TagName<V> = keyof NonNullable<V>;

/** What tells the members of `V` apart: the property `By` or, with no `By`, the member itself. */
export type TagOf<V, By> = [By] extends [never]
  ? V
  : NonNullable<V>[By & TagName<V>] | (V & (null | undefined));

/** The keys of a complete table of cases. */
export type CaseKeys<V, By> = TextOf<TagOf<V, By>>;

/** `CaseKeys` of one member, which costs less. */
export type CaseKeyOf<Member, By> = TextOf<
  [By] extends [never] ? Member : Member[By & keyof Member]
>;

/** The members of `V`, by the key of their case. */
export type ByTag<V, By> = ([By] extends [never]
  ? { [Member in V as TextOf<Member>]: Member }
  : { [Member in NonNullable<V> as TextOf<Member[By & TagName<V>]>]: Member }) &
  // This lets it be indexed with no proof that the key is there.
  Record<PropertyKey, unknown>;

/** The members of `V` that the cases with these keys leave to `otherwise`. */
export type Unhandled<V, By, Keys> = WithoutTags<
  V,
  By,
  [Unlisted<TagOf<V, By>>] extends [never] ? TextOf<Keys> : ListedOnly<TextOf<Keys>>,
  Unlisted<TagOf<V, By>>
>;

type WithoutTags<V, By, Handled, Unlistable> = V extends unknown
  ? CaseKeyOf<V, By> extends Handled
    ? [Unlistable] extends [never]
      ? never
      : [Unlisted<TagOf<V, By>>] extends [never]
        ? never
        : V
    : V
  : never;

type ListedOnly<Key> = Key extends unknown ? (true extends IsWide<Key> ? never : Key) : never;

/** The part of a tag's type that no list of cases can cover, such as `string` or `null`. */
export type Unlisted<Tag> = Tag extends unknown
  ? Record<never, never> extends { [K in TextOf<Tag>]: true }
    ? Tag
    : never
  : never;

/** Refuses a tag for which no list of cases is complete. */
export type Listable<Tag> = [Unlisted<Tag>] extends [never]
  ? unknown
  : Mistake<'no cases cover this type: narrow it with parseEnum, or add otherwise', Unlisted<Tag>>;

/** The type of a case whose key is no member. */
export type NoSuchMember<Key> = Mistake<'this case is for no member, so remove it', Key>;
