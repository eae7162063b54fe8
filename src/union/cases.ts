import type { IsWide } from '../enum/entries.js';
import type { Mistake } from '../enum/shapes.js';
import type { TextOf } from '../enum/types.js';

// The cost of these types has to grow linearly with the union. So nothing that is done for each
// case may search the union, as `Extract` does, or take `keyof` a table made with `as`, which
// TypeScript works out anew each time.

/** What tells the members of `V` apart: the property `By` or, with no `By`, the member itself. */
export type TagOf<V, By> = [By] extends [never] ? V : V[By & keyof V];

/** The keys of a complete table of cases. */
export type CaseKeys<V, By> = TextOf<TagOf<V, By>>;

/** The members of `V`, by the key of their case. */
export type ByTag<V, By> = ([By] extends [never]
  ? { [Member in V as TextOf<Member>]: Member }
  : { [Member in V as TextOf<Member[By & keyof V]>]: Member }) &
  // This lets it be indexed with no proof that the key is there.
  Record<PropertyKey, unknown>;

/** The members of `V` that the cases with these keys leave to `otherwise`. */
export type Unhandled<V, By, Keys> = WithoutTags<V, By, ListedOnly<TextOf<Keys>>>;

type WithoutTags<V, By, Handled> = V extends unknown
  ? [Unlisted<TagOf<V, By>>, CaseKeys<V, By>] extends [never, Handled]
    ? never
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
