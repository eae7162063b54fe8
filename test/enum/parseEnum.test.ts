import { describe, expect, test } from 'vitest';
import { enumSchema, parseEnum } from 'union-kit/core';

enum Day {
  Fri,
  Sat,
}
const Size = { Small: 's', Medium: 'm', Large: 'l' } as const;
const dark = Symbol('the dark one');
const loose = { loose: true };

test.each([
  [Day, '0', 0],
  [Day, 0, 0],
  [{ Yes: true, No: false }, 'false', false],
  [{ Any: '', Red: 'red' }, '', ''],
  [{ Dark: dark }, 'Dark', dark],
  [{ Dark: dark }, dark, dark],
  [[1.5, NaN], 'NaN', NaN],
])('%o reads %o as its member', (source, input, member) => {
  expect(parseEnum(source, input)).toBe(member);
});

test.each([
  '',
  ' ',
  null,
  undefined,
  false,
  '00',
  '0.0',
  '-0',
  [0],
  ['0'],
  'toString',
  '__proto__',
  new Blob(['0']),
])('%o is never 0, even loosely', (input) => {
  expect(parseEnum(Day, input)).toBeUndefined();
  expect(parseEnum(Day, input, loose)).toBeUndefined();
});

test('only text is a wire form', () => {
  expect(parseEnum(['1', 'true', 'null'], 1)).toBeUndefined();
  expect(parseEnum(['1', 'true', 'null'], null)).toBeUndefined();
});

describe('loose', () => {
  test.each([
    [Size, ' MEDIUM ', 'm'],
    [Size, 'Medium', 'm'],
    [Size, 'M', 'm'],
    [Day, 'fri', 0],
    [Day, ' 0\n', 0],
    [{ Ok: 'ok', Fine: 'ok' }, 'fine', 'ok'],
    [['Straße'], 'STRASSE', 'Straße'],
  ])('%o reads %o, which strict parsing does not', (source, input, member) => {
    expect(parseEnum(source, input, loose)).toBe(member);
    expect(parseEnum(source, input)).toBeUndefined();
  });

  test.each([
    [['mb', 'MB'], 'MB', 'MB'],
    [['mb', 'MB'], ' MB ', 'MB'],
    [['mb', 'MB'], 'Mb', undefined],
    [{ mb: 1, MB: 2 }, 'MB', 2],
    [{ a: 'b', b: 'a' }, ' a', 'a'],
    [{ a: 'b', b: 'a' }, 'A', undefined],
  ])('an exact match wins, and an ambiguous one is none: %o, %o', (source, input, member) => {
    expect(parseEnum(source, input, loose)).toBe(member);
  });
});

describe('enumSchema', () => {
  test('parses as parseEnum does', () => {
    expect(enumSchema(Day)['~standard'].validate('0')).toEqual({ value: 0 });
    expect(enumSchema(Day, loose)['~standard'].validate(' sat')).toEqual({ value: 1 });
  });

  test('gives an issue that lists the members', () => {
    expect(enumSchema(Size)['~standard'].validate(null)).toEqual({
      issues: [{ message: 'Expected one of "s", "m", "l", received null' }],
    });
  });

  test('throws at once for what is no enum', () => {
    expect(() => enumSchema(undefined)).toThrow('an enum must be an object or an array');
  });
});
