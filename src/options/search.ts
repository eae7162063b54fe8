import { oncePer } from '../enum/once.js';
import type { OptionSource, ShownOption } from './optionTypes.js';
import { forApp } from './readOptions.js';
import type { Option } from './readOptions.js';
import { fold } from './fold.js';
import { groupBy } from './groupBy.js';
import { labelRanker } from './rankLabel.js';

/** Rates an option against the typed text: `false` or 0 hides it, and higher numbers come first. */
export type Scorer = (option: ShownOption<OptionSource>, query: string) => boolean | number;

const shownOptions = /* @__PURE__ */ oncePer((options: readonly Option[]) => options.map(forApp));

/** A Japanese keyboard shows a kana's consonants as Latin letters until its vowel is typed. */
const UNFINISHED_KANA = /([ぁ-ー])[a-zａ-ｚ]{1,2}$/;

/** The options that match `query`, best first, and otherwise in their own order. */
export function search(
  options: readonly Option[],
  query: string,
  scorer?: Scorer,
): readonly Option[] {
  if (!fold(query).trim()) return options;
  const scoreOf = scorer ? ownScorer(options, query, scorer) : labelRanker(options, query);

  // Few scores are distinct, so this is linear where sorting the options would not be.
  const byScore = [...groupBy(options, scoreOf)].filter(([score]) => score > 0);
  const ranked: Option[] = [];
  for (const [, equals] of byScore.sort(([a], [b]) => b - a)) {
    for (const option of equals) ranked.push(option);
  }
  const settled = query.replace(UNFINISHED_KANA, '$1');
  return ranked.length || scorer || settled === query ? ranked : search(options, settled);
}

function ownScorer(
  options: readonly Option[],
  query: string,
  scorer: Scorer,
): (option: Option, index: number) => number {
  const shown = shownOptions(options);
  return (_, index) => Number(scorer(shown[index]!, query));
}
