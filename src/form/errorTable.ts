import type { FieldName } from './fieldName.js';

export type ErrorTable<Input> = { [Name in FieldName<Input>]?: string };

/** A field's dotted name, which is empty for the whole form, and what is wrong there. */
export type Problem = readonly [name: string, message: string];

/** The first message for each name. */
export function errorTable<Input>(problems: Iterable<Problem>): ErrorTable<Input> {
  const first = new Map<string, string>();
  for (const [name, message] of problems) {
    // An app hands these names to code that sets values by path.
    const isName = name && !name.split('.').includes('__proto__');
    if (isName && !first.has(name)) first.set(name, message);
  }
  // It may have further names, which the type only keeps from being read.
  return Object.fromEntries(first) as ErrorTable<Input>;
}
