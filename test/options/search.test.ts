import { expect, test } from 'vitest';
import { move } from '../../src/options/move';
import { search } from '../../src/options/search';

const find = (labels, query, scorer) =>
  search(
    labels.map((label) => ({ label })),
    query,
    scorer,
  ).map(({ label }) => label);

test.each([
  ['zu', 'Zürich'],
  ['ZÜ', 'Zurich'],
  ['zu\u0308', 'Zürich'],
  ['lodz', 'Łódź'],
  ['strasse', 'Straße'],
  ['straße', 'STRASSE'],
  ['tromso', 'Tromsø'],
  ['istanbul', 'İstanbul'],
  ['diyarbakir', 'Diyarbakır'],
  ['da nang', 'Đà Nẵng'],
  ['αθηνα', 'Αθήνα'],
  ["d'iv", 'Côte d’Ivoire'],
  ['ｕｓｄ', 'USD'],
  [' new y ', 'New York'],
  ['c++ (', 'C++ (ISO)'],
  ["nuku'a", 'Nuku‘alofa'],
  ['nukualofa', 'Nuku‘alofa'],
  ['nuku’a', 'Nukuʻalofa'],
  ['o`brien', "O'Brien"],
  ["hawai'i", 'Hawaii'],
  ['donaudampf', 'Donau\u00addampf\u00adschiff'],
  ['میخواهم', 'می\u200cخواهم'],
  ['\u200fbern', 'Bern'],
  ['محمد', 'محـــمد'],
  ['muenchen', 'München'],
  ['muenchen', 'Mu\u0308nchen'],
  ['munchen', 'München'],
  ['münchen', 'Muenchen'],
  ['bonn koeln', 'Köln/Bonn'],
  ['aarhus', 'Århus'],
  ['tromsoe', 'Tromsø'],
  ['とうきょう', 'トウキョウ'],
  ['とうｋ', 'とうきょう'],
])('%s finds %s', (query, label) => {
  expect(find(['Other', label], query)).toEqual([label]);
});

test.each([
  ['부산', 'ㅂ 부 붓 부사 부산'],
  ['광주', 'ㄱ 고 과 광 광ㅈ 광주'],
  ['울산', 'ㅇ 우 울 욼 울사 울산'],
  ['의정부', 'ㅇ 으 의 읮 의저 의정 의정ㅂ 의정부'],
])('%s is found at each step of a Korean keyboard: %s', (label, steps) => {
  for (const step of steps.split(' ')) expect(find(['Other', label], step)).toEqual([label]);
});

test('other spellings find no more than they should, and rank as before', () => {
  expect(find(['Zürich', 'Köln'], 'e')).toEqual([]);
  expect(find(['Bern', "L'Aquila"], "'")).toEqual(["L'Aquila"]);
  expect(find(['Divoire', 'Côte d’Ivoire'], 'ivoire')).toEqual(['Côte d’Ivoire', 'Divoire']);
  expect(find(['ビタミンA', 'ビタミンC'], 'ビタミンc')).toEqual(['ビタミンC']);
});

test('the typed text is no pattern', () => {
  expect(find(['abc', 'a.c'], 'a.c')).toEqual(['a.c']);
  expect(find(['abc'], '[\\')).toEqual([]);
});

test("ranks the whole label, its start, a word's start, then the rest, each in order", () => {
  const labels = ['Iceland', 'Poland', 'Bland Land', 'Landau', 'Land', 'Landshut'];
  expect(find(labels, 'land')).toEqual([
    'Land',
    'Landau',
    'Landshut',
    'Bland Land',
    'Iceland',
    'Poland',
  ]);
});

test.each([
  ['Pena', 'Peña'],
  ['mW', 'MW'],
  ['us', 'US'],
  ['かき', 'かぎ'],
  ['a-b', 'a b'],
])('of %s and %s, the one that is typed ranks first', (...labels) => {
  for (const typed of labels) {
    for (const order of [labels, labels.toReversed()]) {
      expect(find(order, typed)[0]).toBe(typed);
      expect(find(order, typed.normalize('NFD'))[0]).toBe(typed);
    }
  }
});

test.each([
  ['peñ', ['Pena', 'Peña']],
  ['かき', ['かぎや', 'かきね']],
  ['MW', ['mWh', 'MWh']],
  ['josé peña', ['Pena, Jose', 'Peña, José']],
])('a part as typed, %s, ranks first too', (typed, labels) => {
  expect(find(labels, typed)).toEqual(labels.toReversed());
});

test.each([
  'new york',
  'york new',
  'new-york',
  'york, new',
  'america new y',
  'ork  ameri',
  'America/New York',
  'new\u00a0york',
])('every word of %s is found', (query) => {
  const zones = ['America/North_Dakota/New_Salem', 'America/New_York', 'Europe/York'];
  expect(find(zones, query)).toEqual(['America/New_York']);
});

test('the text as a whole ranks first, then whole words, their starts, and their insides', () => {
  const labels = ['Renew_Yorker', 'Newer_Yorkshire', 'York, New', 'Old New York'];
  expect(find(labels, 'new york')).toEqual(labels.toReversed());
});

test('signs that belong to a word separate nothing', () => {
  expect(find(['C', 'C++', 'C#', 'Clojure'], 'c#')).toEqual(['C#']);
  expect(find(['C', 'C++', 'C#', 'Clojure'], 'c++')).toEqual(['C++']);
});

test('a scorer hides with false or 0, and ranks with numbers', () => {
  expect(find(['a', 'bb', 'c'], 'x', ({ label }) => label !== 'bb')).toEqual(['a', 'c']);
  expect(find(['a', 'bb', 'ccc'], 'x', ({ label }) => label.length - 1)).toEqual(['ccc', 'bb']);
});

const isDisabled = ({ disabled }) => disabled;

test.each([
  [-1, 1, 1],
  [-1, -1, 23],
  [23, 1, 1],
  [1, -1, 23],
  [1, 10, 12],
  [20, 10, 23],
  [5, -10, 1],
])('from option %i, a step of %i reaches %i, past disabled ones', (from, step, to) => {
  const options = Array.from({ length: 25 }, (_, index) => ({
    index,
    disabled: [0, 11, 24].includes(index),
  }));
  expect(move(options, from, step, isDisabled).index).toBe(to);
});

test('there is nowhere to move among no enabled options', () => {
  expect([move([], -1, 1, isDisabled), move([{ disabled: true }], -1, 10, isDisabled)]).toEqual([
    undefined,
    undefined,
  ]);
});
