import { oncePer } from '../enum/once.js';
import { fold, foldWithDigraphs } from './fold.js';
import type { Option } from './readOptions.js';

const labelsBy = (spell: (text: string) => string): ((options: readonly Option[]) => string[]) =>
  oncePer((options: readonly Option[]) => options.map(({ label }) => spell(String(label))));

export const foldedLabels = /* @__PURE__ */ labelsBy(fold);
const labelsWithDigraphs = /* @__PURE__ */ labelsBy(foldWithDigraphs);

/** Typed text and the labels of a list, in each spelling in which they are to be compared. */
export function spellings(options: readonly Option[], query: string): [string, string[]][] {
  const folded: [string, string[]] = [fold(query).trim(), foldedLabels(options)];
  const withDigraphs = foldWithDigraphs(query).trim();
  // Only for text that has one, or else an "e" would find Zürich.
  return /[aou]e|aa/.test(withDigraphs)
    ? [folded, [withDigraphs, labelsWithDigraphs(options)]]
    : [folded];
}
