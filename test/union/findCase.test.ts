import { expect, test } from 'vitest';
import { findCase } from '../../src/union/findCase.js';

test('null is a case, and a fallback', () => {
  expect(findCase('idle', { idle: null }, 'other')).toBe(null);
  expect(findCase('done', { idle: 'idle' }, null)).toBe(null);
});

test.each(['toString', 'constructor', '__proto__'])('%s is a case only where written', (tag) => {
  expect(findCase(tag, {}, 'other')).toBe('other');
  expect(findCase(tag, { [tag]: 'own' }, 'other')).toBe('own');
});

test('a tag with no case throws, naming the tag and the cases', () => {
  expect(() => findCase('xl', { s: 1, m: 2 })).toThrow('no case for "xl" among s, m. Add one.');
  expect(() => findCase(Symbol('dark'), { [Symbol('light')]: 1 })).toThrow(
    'no case for "Symbol(dark)" among Symbol(light).',
  );
});
