import { expect, test } from 'vitest';
import { defaultLabeller } from '../../src/enum/defaultLabels';

test.each([
  ['XLarge', 'X Large'],
  ['inProgress', 'In Progress'],
  ['NOT_FOUND', 'Not Found'],
  ['HTTPError', 'HTTP Error'],
  ['parseURL', 'Parse URL'],
  ['snake_case', 'Snake Case'],
  ['Base64Url', 'Base64 Url'],
  ['MP3_FILE', 'Mp3 File'],
  ['__proto__', 'Proto'],
  ['_', '_'],
  ['en-US', 'en-US'],
  ['größe', 'größe'],
  ['two words', 'two words'],
])('the key %s is labelled %s', (key, label) => {
  expect(defaultLabeller({ [key]: 'a', LongerKey: 'b' })(key)).toBe(label);
});

test('short capitals stay only where every key is one', () => {
  expect(defaultLabeller({ USD: 1, EUR: 2 })('USD')).toBe('USD');
  expect(defaultLabeller({ RED: 1, GREEN: 2 })('RED')).toBe('Red');
});

test("an array's values stay as they are", () => {
  expect(defaultLabeller(['inProgress'])('inProgress')).toBe('inProgress');
});
