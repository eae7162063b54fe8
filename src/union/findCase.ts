/**
 * Whether `cases` has one for `tag`. Only own properties are cases, so that a tag such as
 * `toString` never finds what every object inherits.
 */
export function hasCase(tag: unknown, cases: object): tag is PropertyKey {
  // A boolean reads the property "true" or "false", as in any object literal. So would `['true']`.
  return Object(tag) !== tag && Object.hasOwn(cases, tag as PropertyKey);
}

/** The case for `tag`, else `fallback`. Throws where there is neither. */
export function findCase(tag: unknown, cases: object, fallback?: unknown): unknown {
  if (hasCase(tag, cases)) return (cases as Record<PropertyKey, unknown>)[tag];
  if (fallback !== undefined) return fallback;
  throw new TypeError(
    process.env.NODE_ENV === 'production'
      ? `union-kit: no case for "${tagText(tag)}". Add one, or pass \`unknown\`.`
      : `union-kit: no case for "${tagText(tag)}" among ${Reflect.ownKeys(cases).map(String).join(', ')}. Add one. For a value that the types did not foresee, pass \`unknown\`.`,
  );
}

/** A tag as text. `String` throws for some objects. */
export function tagText(tag: unknown): string {
  return Object(tag) === tag ? '[object]' : String(tag);
}
