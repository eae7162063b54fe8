import { useState } from 'react';
import type { EnumMember, EnumSource } from '../../enum/types.js';

/**
 * The tags as an enum. Keys are always text, and only a value tells of what type the tags are, so
 * that is kept while there is none. A tag that is unknown tells it too, but only until a known one has.
 */
export function useTags(defaults: object, tag: unknown, isKnown: boolean): EnumSource {
  const keys = Object.keys(defaults);
  const [knownType, setKnownType] = useState(isKnown ? typeof tag : undefined);
  if (isKnown && typeof tag !== knownType) setKnownType(typeof tag);
  const type = knownType ?? typeof tag;
  const fits = keys.every((key) => String(toTag(key, type)) === key);
  return Object.fromEntries(keys.map((key) => [key, fits ? toTag(key, type) : key]));
}

function toTag(key: string, type: string): EnumMember {
  if (type === 'number') return Number(key);
  return type === 'boolean' ? key === 'true' : key;
}
