import { readEnum } from './readEnum.js';
import type { EnumSource } from './types.js';

/** Gives the function that turns each key of `source` into its default label. */
export function defaultLabeller(source: EnumSource): (key: string) => string {
  // All keys decide together, so that a list is never half codes (USD) and half words (Euro).
  const keepKeys =
    Array.isArray(source) ||
    [...readEnum(source).values()].every(({ key }) => /^[A-Z\d]{1,4}$/.test(key));
  return keepKeys ? String : splitIntoWords;
}

function splitIntoWords(key: string): string {
  if (/\W/.test(key)) return key;
  const shouted = key === key.toUpperCase();
  const words = key
    .replace(/([a-z\d](?=[A-Z][a-z])|[a-z](?=[A-Z])|[A-Z](?=[A-Z][a-z]))/g, '$1_')
    .match(/[^_]+/g);
  return (
    words
      ?.map((word) => word.charAt(0).toUpperCase() + (shouted ? word.toLowerCase() : word).slice(1))
      .join(' ') ?? key
  );
}
