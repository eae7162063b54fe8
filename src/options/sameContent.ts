import { isValidElement } from 'react';

/** Deep enough for an icon of a few nested elements. It also ends a walk around a cycle. */
const MAX_DEPTH = 16;

/**
 * Whether two values would render alike: arrays, plain objects and React elements go by what is in
 * them, and anything else by identity.
 */
export function sameContent(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (depth > MAX_DEPTH || !isPlain(a) || !isPlain(b)) return false;
  if (a.constructor !== b.constructor) return false;
  // An element's other fields tell where it was made.
  if (isValidElement(a) && a.type !== b.type) return false;
  const keys = isValidElement(a) ? ['key', 'props'] : Object.keys({ ...a, ...b });
  return keys.every((key) => sameContent(a[key], b[key], depth + 1));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || value?.constructor === Object;
}
