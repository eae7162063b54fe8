import { enumValues } from './list.js';
import { findMember, readEnum, type Member } from './readEnum.js';
import { showValue, showValues } from './showValue.js';
import type { EnumSource, KeyOf, OptionsRemedy, Source, SourceOr, ValueOf } from './types.js';

/**
 * Whether a value is a member of an enum. A wire form such as `'0'` is not: `parseEnum` reads those.
 *
 * @example
 * const Size = { Small: 's', Large: 'l' } as const;
 * const sizes = ['s', 'xl'].filter((text) => isEnumValue(Size, text)); // ['s']
 */
export function isEnumValue<const E extends SourceOr<OptionsRemedy>>(
  source: E,
  value: unknown,
): value is ValueOf<E> {
  return findMember(readEnum(source), value) !== undefined;
}

/**
 * Narrows a value to an enum's members, or throws a `TypeError` that lists them.
 *
 * @example
 * const size: unknown = JSON.parse(text);
 * assertEnumValue(Size, size); // from here on, size is a Size
 */
export function assertEnumValue<const E extends SourceOr<OptionsRemedy>>(
  source: E,
  value: unknown,
): asserts value is ValueOf<E> {
  requireMember(source, value);
}

/**
 * A member's key. Of two keys with one value, it is the first. Throws for what is no member.
 *
 * @example
 * enumKeyOf({ Small: 's', Large: 'l' }, 'l'); // 'Large'
 */
export function enumKeyOf<const E extends EnumSource>(
  source: E,
  value: NoInfer<ValueOf<E>>,
): KeyOf<E> {
  return requireMember(source, value).key as KeyOf<E>;
}

/** The member that is `value`. Throws if there is none. */
export function requireMember(source: Source, value: unknown): Member {
  const member = findMember(readEnum(source), value);
  if (member) return member;
  throw new TypeError(
    `union-kit: expected ${membersAndValue(source, value)}. Pass a member, or read text with parseEnum.`,
  );
}

/** The words that follow "expected" when `value` is no member. */
export function membersAndValue(source: Source, value: unknown): string {
  return `one of ${showValues(enumValues(source))}, received ${showValue(value)}`;
}
