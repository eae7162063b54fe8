/** A field's dotted name, which is empty for the whole form, and what is wrong there. */
export type Problem = readonly [name: string, message: string];

/** The first message for each name. */
export function errorTable(problems: Iterable<Problem>): Record<string, string> {
  const first = new Map<string, string>();
  for (const [name, message] of problems) {
    // An app hands these names to code that sets values by path.
    const isName = name && !name.split('.').includes('__proto__');
    if (isName && !first.has(name)) first.set(name, message);
  }
  return Object.fromEntries(first);
}
