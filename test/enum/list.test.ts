import { describe, expect, test } from 'vitest';
import { enumEntries, enumKeys, enumValues } from 'union-kit/core';

enum Day {
  Fri,
  Sat,
}
enum Fruit {
  Apple = 'apple',
  Mango = 'mango',
}
enum Mixed {
  No = 0,
  Yes = 'YES',
  Minus = -1.5,
}
enum Tone {
  Warm,
  Cool,
}
namespace Tone {
  export const parse = () => Tone.Warm;
}
const dark = Symbol('dark');

describe('enumEntries', () => {
  test.each([
    [
      'a const object',
      { Small: 's', Large: 'l' },
      [
        ['Small', 's'],
        ['Large', 'l'],
      ],
    ],
    [
      'a numeric enum',
      Day,
      [
        ['Fri', 0],
        ['Sat', 1],
      ],
    ],
    [
      'a string enum',
      Fruit,
      [
        ['Apple', 'apple'],
        ['Mango', 'mango'],
      ],
    ],
    [
      'a mixed enum',
      Mixed,
      [
        ['No', 0],
        ['Yes', 'YES'],
        ['Minus', -1.5],
      ],
    ],
    [
      'an enum merged with a namespace',
      Tone,
      [
        ['Warm', 0],
        ['Cool', 1],
      ],
    ],
    [
      'an array',
      [25, 'all', 25],
      [
        ['25', 25],
        ['all', 'all'],
      ],
    ],
    [
      'booleans',
      { Yes: true, No: false },
      [
        ['Yes', true],
        ['No', false],
      ],
    ],
    ['symbols', { Dark: dark, Night: dark }, [['Dark', dark]]],
    [
      'a value that only looks like a reverse mapping',
      { A: 1, B: 'A' },
      [
        ['A', 1],
        ['B', 'A'],
      ],
    ],
    ['two keys with one value', { Ok: 'ok', Fine: 'ok' }, [['Ok', 'ok']]],
    ['an empty object', {}, []],
  ])('reads %s', (_, source, entries) => {
    expect(enumEntries(source)).toEqual(entries);
  });
});

describe('enumValues', () => {
  test('gives a new array each time', () => {
    enumValues(Day).pop();
    expect(enumValues(Day)).toEqual([0, 1]);
  });

  test('takes 100,000 members, in an array or a numeric enum', () => {
    const numbers = Array.from({ length: 100_000 }, (_, index) => index);
    const compiled = Object.fromEntries(
      numbers.flatMap((n) => [
        [`K${n}`, n],
        [n, `K${n}`],
      ]),
    );
    expect(enumValues(numbers)).toHaveLength(100_000);
    expect(enumValues(compiled)).toHaveLength(100_000);
  });

  test.each([
    [undefined, /must be an object or an array, not undefined\. Pass \[\] while it loads/],
    [null, /not null/],
    ['abc', /not abc/],
    [new Set(['a']), /not \[object Set\]/],
    [
      { Skis: { label: 'Skis' } },
      /"Skis" must be a string, number, boolean or symbol\. Pass enumKeys/,
    ],
    [['a', null], /"null" must be a string/],
    [[() => 1], /must be a string/],
    [{ Big: 1n }, /"Big" must be a string/],
    [{ One: 1, Text: '1' }, /One \(number\) and Text \(string\) are both "1"/],
    [{ Dark: dark, Other: 'Dark' }, /Dark \(symbol\) and Other \(string\) are both "Dark"/],
    [new Array(1e9), /over 100000 members\. Filter it first/],
    [Object.fromEntries(Array.from({ length: 100_001 }, (_, n) => [`K${n}`, n])), /over 100000/],
  ])('names the cause and the remedy for bad source %#', (source, message) => {
    expect(() => enumValues(source)).toThrow(message);
  });
});

describe('enumKeys', () => {
  test('leaves out reverse mappings and functions', () => {
    expect(enumKeys(Tone)).toEqual(['Warm', 'Cool']);
  });

  test('lists every key of a table, numeric ones as strings', () => {
    expect(enumKeys({ 404: { label: 'Gone' }, skis: 90, boots: 90 })).toEqual([
      '404',
      'skis',
      'boots',
    ]);
  });
});
