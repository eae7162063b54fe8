/** A list of ids or classes, without those that are falsy. */
export function joinWords(...words: unknown[]): string | undefined {
  return words.filter(Boolean).join(' ') || undefined;
}
