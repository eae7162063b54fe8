import { oncePer } from '../enum/once.js';
import type { OptionSource, ShownOption } from './optionTypes.js';
import { forApp } from './useOptions.js';
import type { Option } from './useOptions.js';
import { fold } from './fold.js';
import { labelRanker } from './rankLabel.js';

/** Rates an option against the typed text: `false` or 0 hides it, and higher numbers come first. */
export type Scorer = (option: ShownOption<OptionSource>, query: string) => boolean | number;

export const foldedLabels = /* @__PURE__ */ oncePer((options: readonly Option[]) =>
  options.map(({ label }) => fold(String(label))),
);
const shownOptions = /* @__PURE__ */ oncePer((options: readonly Option[]) => options.map(forApp));

/** The options that match `query`, best first, and otherwise in their own order. */
export function search(
  options: readonly Option[],
  query: string,
  scorer?: Scorer,
): readonly Option[] {
  if (!fold(query).trim()) return options;
  const scoreOf = scorer ? ownScorer(options, query, scorer) : labelScorer(options, query);

  // Few scores are distinct, so this is linear where sorting the options would not be.
  const byScore = new Map<number, Option[]>();
  options.forEach((option, index) => {
    const score = scoreOf(option, index);
    if (score > 0) (byScore.get(score) ?? byScore.set(score, []).get(score)!).push(option);
  });
  const ranked: Option[] = [];
  for (const [, equals] of [...byScore].sort(([a], [b]) => b - a)) {
    for (const option of equals) ranked.push(option);
  }
  return ranked;
}

function ownScorer(
  options: readonly Option[],
  query: string,
  scorer: Scorer,
): (option: Option, index: number) => number {
  const shown = shownOptions(options);
  return (_, index) => Number(scorer(shown[index]!, query));
}

function labelScorer(
  options: readonly Option[],
  query: string,
): (option: Option, index: number) => number {
  const labels = foldedLabels(options);
  const rank = labelRanker(query);
  return ({ label }, index) => rank(String(label), labels[index]!);
}
