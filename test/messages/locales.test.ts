import * as locales from 'union-kit/locales';
import { describe, expect, test } from 'vitest';
import { createTranslate } from '../../src/messages/createTranslate';
import { english } from '../../src/messages/english';

const placeholdersOf = (text) => text.match(/{.*?}/g) ?? [];

test('there are eight locales', () => {
  expect(Object.keys(locales).sort()).toEqual(['ar', 'de', 'es', 'fr', 'it', 'ja', 'pt', 'zh']);
});

describe.each(Object.entries(locales))('%s', (name, table) => {
  const { locale, results, ...texts } = table;

  test('is plain data with every key, under its own tag', () => {
    expect(JSON.parse(JSON.stringify(table))).toStrictEqual(table);
    expect([locale, ...Object.keys(table)]).toEqual([name, 'locale', ...Object.keys(english)]);
  });

  test('has its own words, with the placeholders of the English', () => {
    for (const [key, text] of Object.entries(texts)) {
      expect(placeholdersOf(text), key).toEqual(placeholdersOf(english[key]));
      expect(text, key).not.toBe(english[key]);
    }
    expect(new Set(Object.values(texts)).size).toBe(Object.keys(texts).length);
  });

  test('has each plural form of its language', () => {
    const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
    expect(Object.keys(results).sort()).toEqual(pluralCategories.sort());
    // Arabic says these three numbers by the word's form alone.
    const inWords = name === 'ar' ? ['zero', 'one', 'two'] : [];
    for (const [category, text] of Object.entries(results)) {
      expect(placeholdersOf(text), category).toEqual(inWords.includes(category) ? [] : ['{count}']);
    }
  });
});

test.each([
  [1, 'نتيجة واحدة'],
  [2, 'نتيجتان'],
  [3, '٣ نتائج'],
  [11, '١١ نتيجةً'],
  [100, '١٠٠ نتيجة'],
  [103, '١٠٣ نتائج'],
])('%i results in Egypt are "%s"', (count, text) => {
  expect(createTranslate([{ locale: 'ar-EG' }, locales.ar])('results', { count })).toBe(text);
});

test.each([
  [[locales.de], '10.000 Ergebnisse'],
  [[{ results: '{count} hits' }], '10000 hits'],
  [[{ locale: 'de_DE', results: '{count} Treffer' }], '10.000 Treffer'],
])('a count is written as its locale has it: %#', (tables, text) => {
  expect(createTranslate(tables)('results', { count: 10_000 })).toBe(text);
});
