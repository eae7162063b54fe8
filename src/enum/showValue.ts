const MAX_LENGTH = 200;
const MAX_LISTED = 20;

/** Any value as short text for an error message. It never throws. */
export function showValue(value: unknown): string {
  const text = toText(value);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

/** Values as a list for an error message. A long list is cut short. */
export function showValues(values: readonly unknown[]): string {
  const listed = values.slice(0, MAX_LISTED).map(showValue).join(', ');
  const left = values.length - MAX_LISTED;
  return left > 0 ? `${listed} and ${left} more` : listed || '(none)';
}

function toText(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' && typeof value !== 'string') return String(value);
  try {
    return JSON.stringify(value) ?? 'an object';
  } catch {
    // It has a cycle, a bigint or a getter that throws.
    return 'an object';
  }
}
