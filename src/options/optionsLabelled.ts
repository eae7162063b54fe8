import { dropApostrophes } from './fold.js';
import { spellings } from './spellings.js';
import type { Option } from './readOptions.js';

/**
 * The options whose whole label is `text`: those that have it as written, else in another case,
 * else in any spelling that the search accepts.
 */
export function optionsLabelled(options: readonly Option[], text: string): readonly Option[] {
  const spelled = spellings(options, text);
  let found = options.filter((_, index) =>
    spelled.some(
      ([typed, labels]) => dropApostrophes(typed) === dropApostrophes(labels[index]!).trim(),
    ),
  );
  for (const form of [inAnyCase, tidy]) {
    const closer = found.filter(({ label }) => form(label) === form(text));
    if (closer.length) found = closer;
  }
  return found;
}

function tidy(label: string): string {
  return String(label).trim().normalize();
}

/** A label as it is compared where accents count, and case does not. */
export function inAnyCase(label: string): string {
  return tidy(label).toLowerCase();
}
