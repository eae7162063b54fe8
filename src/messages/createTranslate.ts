import { fill, inEnglish } from './english.js';
import type { Messages, Translate } from './messages.js';

/**
 * Translates by the first of `tables` that has a usable text, and else into English. The tables may
 * come from JSON, so nothing in them is trusted.
 */
export function createTranslate(tables: readonly Messages[]): Translate {
  const locale = tables.map((table) => readLocale(table.locale)).find(Boolean);
  // English stands in for a language that the engine does not know, whatever the machine's is.
  const locales = locale ? [locale, 'en'] : 'en';
  const plurals = new Intl.PluralRules(locales);
  const numbers = new Intl.NumberFormat(locales, { useGrouping: !!locale });

  return (key, values = {}) => {
    const { label, count } = values;
    if (key === 'count') return numbers.format(count!);
    const category = count === undefined ? 'other' : plurals.select(count);
    const text = tables.flatMap((table) => formsOf(table[key], category)).find(isText);
    if (text === undefined) return inEnglish(key, values);
    return fill(text, { label, count: count === undefined ? count : numbers.format(count) });
  };
}

/** What a message may be for a plural category, the best first. */
function formsOf(message: unknown, category: Intl.LDMLPluralRule): unknown[] {
  const forms = Object(message);
  return [message, forms[category], forms.other];
}

/** Translation tools export a blank for what is not yet translated. */
export function isText(text: unknown): text is string {
  return typeof text === 'string' && text.trim() !== '';
}

/** A valid language tag, also for one that is written as `pt_BR`. */
export function readLocale(locale: unknown): string | undefined {
  try {
    return isText(locale) ? Intl.getCanonicalLocales(locale.replaceAll('_', '-'))[0] : undefined;
  } catch {
    return undefined;
  }
}
