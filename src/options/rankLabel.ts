import { dropApostrophes } from './fold.js';
import { spellings } from './spellings.js';
import type { Option } from './readOptions.js';

// How typed text can lie in a label. Each beats those below it.
const WHOLE_LABEL = 7;
const LABEL_START = 6;
const WORD_START = 5;
const SCATTERED_WORDS = 4;
const SCATTERED_STARTS = 3;
const INSIDE = 2;
const SCATTERED_INSIDE = 1;
const NO_FIT = 0;

// Not all punctuation: the "#" of "C#" is part of its word.
const SEPARATORS = /[\s\p{Pd}\p{Pc}\p{Ps}\p{Pe}/\\|,.:;·、。・]+/u;

/**
 * Gives the function that ranks each of `options` against typed text. Higher is
 * better, and 0 is no match. Among labels that fit alike, the one that is spelled as typed wins.
 */
export function labelRanker(
  options: readonly Option[],
  query: string,
): (option: Option, index: number) => number {
  const [plain, other] = spellings(options, query).map(spellingFitter);
  const typed = query.trim().normalize();
  const lowered = typed.toLowerCase();
  const [typedWords, loweredWords] = [wordsOf(typed), wordsOf(lowered)];

  return ({ label }, index) => {
    const fit = other ? Math.max(plain!(index), other(index)) : plain!(index);
    if (!fit) return 0;
    const spelled = String(label).normalize();
    const sameAccents = hasAll(spelled.toLowerCase(), loweredWords);
    // People type in lower case without meaning it, unless nothing else tells two labels apart.
    const caseCounts = typed !== lowered || fit === WHOLE_LABEL;
    const sameCase = caseCounts && hasAll(spelled, typedWords);
    return 3 * fit + Number(sameAccents) + Number(sameCase);
  };
}

/** An apostrophe may be left out, in the text or in a label. */
function spellingFitter([text, labels]: [string, string[]]): (index: number) => number {
  const bare = dropApostrophes(text);
  const [fit, fitBare] = [textFitter(text), textFitter(bare)];
  return (index) => {
    const label = labels[index]!;
    if (bare === text && !label.includes("'")) return fit(label);
    return Math.max(fit(label), fitBare(dropApostrophes(label)));
  };
}

function textFitter(wanted: string): (label: string) => number {
  const words = wordsOf(wanted);
  if (!wanted) return () => NO_FIT;
  return (label) =>
    fitWhole(label, wanted) || (words[0] === wanted ? NO_FIT : fitWords(label, words));
}

function wordsOf(text: string): string[] {
  return [...new Set(text.split(SEPARATORS))].filter(Boolean);
}

function hasAll(label: string, words: string[]): boolean {
  return words.every((word) => label.includes(word));
}

function fitWhole(label: string, text: string): number {
  if (!label.includes(text)) return NO_FIT;
  if (label.startsWith(text)) return label === text ? WHOLE_LABEL : LABEL_START;
  return wordStarts(label, text).length ? WORD_START : INSIDE;
}

/** Words in any order fit as well as the worst of them. */
function fitWords(label: string, words: string[]): number {
  if (!words.length || !hasAll(label, words)) return NO_FIT;
  return Math.min(...words.map((word) => fitWord(label, word)));
}

function fitWord(label: string, word: string): number {
  const starts = wordStarts(label, word);
  if (starts.some((at) => !isLetter(label[at + word.length]))) return SCATTERED_WORDS;
  if (starts.length) return SCATTERED_STARTS;
  // A lone Latin letter or digit is inside nearly any label, so it has to start a word.
  return /^\w$/.test(word) ? NO_FIT : SCATTERED_INSIDE;
}

/** The places at which `text` starts a word of the label. */
function wordStarts(label: string, text: string): number[] {
  const starts: number[] = [];
  for (let at = label.indexOf(text); at !== -1; at = label.indexOf(text, at + 1)) {
    if (!isLetter(label[at - 1])) starts.push(at);
  }
  return starts;
}

function isLetter(character = ''): boolean {
  return /[\p{L}\p{N}]/u.test(character);
}
