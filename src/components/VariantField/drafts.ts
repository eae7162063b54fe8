import { holdsSame } from './holdsSame.js';

/** A variant, with its union's type erased. */
export type Variant = Record<PropertyKey, unknown>;

/** What tells a field from its neighbours when it mounts again. */
export interface FieldIdentity {
  name: string | undefined;
  value: Variant | null | undefined;
}

/** A `VariantField` among the fields of a variant. */
export interface NestedField extends FieldIdentity {
  drafts: Drafts;
}

/** The variants that the user has left, by tag, for as long as the field edits the same record. */
export interface Drafts {
  byTag: Map<unknown, Variant>;
  /** The nested fields that are mounted. Each keeps its own entry up to date. */
  nested: Map<Drafts, NestedField>;
  /** The user moves from one tag to another. */
  picked(from: unknown, to: unknown): void;
  /** The user edits the variant that is shown. */
  edited(): void;
  /** The parent shows a tag. */
  shown(tag: unknown): void;
  /** Keeps the drafts of the nested fields, at any depth, which are about to unmount. */
  keepNested(): void;
  /** Gives a nested field the drafts that it had when the variant with this tag was left. */
  takeNested(tag: unknown, field: FieldIdentity): Drafts | undefined;
  clear(): void;
}

/**
 * A parent may answer a pick late, or roll it back, so the tags on both sides of it are expected.
 * Any other is the parent's own doing, such as a reset or another record, and ends the drafts:
 *
 *     user     picks cash              picks card    types
 *     parent   card         cash                card         cash
 *     expected {card, cash}            {cash, card}  {}      drafts are dropped
 */
export function createDrafts(): Drafts {
  const byTag = new Map<unknown, Variant>();
  const nested = new Map<Drafts, NestedField>();
  const nestedByTag = new Map<unknown, NestedField[]>();
  const expected = new Set<unknown>();
  let lastPicked: unknown;
  let lastShown: unknown;

  // Once the parent has followed the last pick, the user's next step makes that pick a past one.
  function moveOn(): void {
    if (lastShown === lastPicked) expected.clear();
  }

  function keepNested(): void {
    nestedByTag.set(lastShown, [...nested.values()]);
    for (const drafts of nested.keys()) drafts.keepNested();
  }

  function clear(): void {
    byTag.clear();
    nestedByTag.clear();
  }

  return {
    byTag,
    nested,
    keepNested,
    clear,
    picked(from, to) {
      moveOn();
      keepNested();
      expected.add(from).add(to);
      lastPicked = to;
    },
    edited: moveOn,
    shown(tag) {
      if (tag !== lastShown && !expected.has(tag)) {
        clear();
        expected.clear();
      }
      // Its fields have mounted and taken theirs. One that mounts later is for another record.
      if (tag !== lastShown) nestedByTag.delete(tag);
      lastShown = tag;
    },
    takeNested(tag, { name, value }) {
      const left = nestedByTag.get(tag) ?? [];
      const named = left.filter((field) => field.name === name);
      // A form library hands back a copy. Fields that look alike come back in their order.
      const found =
        named.find((field) => field.value === value) ??
        named.find((field) => holdsSame(value, field.value));
      if (found) left.splice(left.indexOf(found), 1);
      return found?.drafts;
    },
  };
}
