/** The names under which frameworks put their words, the most telling first. */
export const NAMES = [
  'detail',
  'error_description',
  'message',
  'Message',
  'msg',
  'errors',
  'title',
  'description',
  'error',
  'reason',
];
export const MAX_DEPTH = 8;
export const MAX_MEMBERS = 100;

/**
 * Whether a value under `name` is a list, or a table of field errors. Anywhere else, an unknown name
 * may hold a stack trace or a token.
 */
export function isTable(value: object, name: string | undefined): boolean {
  return (
    Array.isArray(value) ||
    name === 'errors' ||
    Object.values(value).every((member) => typeof member === 'object')
  );
}

/** The first sentence that an error's JSON body has for people. `name` is what `value` is under. */
export function findServerMessage(value: unknown, name?: string, depth = 0): string | undefined {
  if (typeof value === 'string') return value.trim() ? value : undefined;
  if (!value || depth > MAX_DEPTH) return undefined;
  const others = isTable(value, name) ? Object.keys(value).slice(0, MAX_MEMBERS) : [];
  for (const key of new Set([...NAMES, ...others])) {
    const text = findServerMessage((value as Record<string, unknown>)[key], key, depth + 1);
    if (text) return text;
  }
  return undefined;
}
