/**
 * Whether a parent's value holds all that was sent to it. It may have been through a server, so it
 * can have more fields, and its objects are copies.
 */
export function holdsSame(given: unknown, sent: unknown, depth = 0): boolean {
  if (given === sent || depth > MAX_DEPTH) return true;
  if (!isObject(given) || !isObject(sent)) return Object.is(given ?? null, sent ?? null);
  if (Array.isArray(sent) && sent.length !== given.length) return false;
  if (sent instanceof Date) return String(given) === String(sent);
  return Object.keys(sent).every((key) => holdsSame(given[key], sent[key], depth + 1));
}

/** It ends a walk around a cycle. */
const MAX_DEPTH = 8;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
