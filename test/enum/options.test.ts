import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  assertEnumValue,
  enumLabel,
  enumOf,
  enumOptions,
  enumSchema,
  enumValues,
  isEnumValue,
  mergeEnums,
  parseEnum,
  pickEnum,
} from 'union-kit/core';

const Size = { Small: 's', XLarge: 'xl' };
const projects = [
  { value: 7, label: 'Atlas', description: null },
  { value: 0, label: 'Beacon' },
  { value: 7, label: 'Atlas again' },
];

describe('an option list', () => {
  test('gives its values, and of two items with one value the first stands', () => {
    expect(enumValues(projects)).toEqual([7, 0]);
    expect(enumLabel(projects, 7)).toBe('Atlas');
  });

  test('parses wire forms, and never a label', () => {
    expect(['0', 7, ' 7 ', 'Atlas'].map((text) => parseEnum(projects, text))).toEqual([
      0,
      7,
      undefined,
      undefined,
    ]);
    expect([' 7 ', 'atlas'].map((text) => parseEnum(projects, text, { loose: true }))).toEqual([
      7,
      undefined,
    ]);
  });

  test('serves the guards and the schema', () => {
    expect([0, '0', projects[0]].map((x) => isEnumValue(projects, x))).toEqual([
      true,
      false,
      false,
    ]);
    expect(() => assertEnumValue(projects, 3)).toThrow('expected one of 7, 0, received 3');
    expect(enumSchema(projects)['~standard'].validate('0')).toEqual({ value: 0 });
  });

  test('takes items with no prototype, frozen ones, and those of a class', () => {
    class Row {
      get value() {
        return 3;
      }
      get label() {
        return 'Third';
      }
    }
    const items = [
      Object.assign(Object.create(null), { value: 1, label: 'First' }),
      Object.freeze({ value: 2, label: '' }),
      new Row(),
    ];
    expect(enumValues(items).map((value) => enumLabel(items, value))).toEqual([
      'First',
      '',
      'Third',
    ]);
  });

  test.each([
    ['raw rows', [{ id: 1, name: 'Atlas' }], /one has \{ id, name \}\. Pass rows\.map/],
    ['an item with no label', [{ value: 1, label: null }], /needs a value and a label.*\.map/],
    ['an item with no value', [{ value: null, label: 'None' }], /needs a value and a label/],
    ['an object as a value', [{ value: {}, label: 'A' }], /needs a value and a label/],
    ['a Zod schema', z.enum(['a']), /Pass its \.enum or \.options/],
    ['a Valibot picklist', v.picklist(['a']), /Pass its \.enum or \.options/],
    ['a Valibot enum', v.enum(Size), /Pass its \.enum or \.options/],
    [
      'values that are alike in a form',
      [1, '1'].map((value) => ({ value, label: 'One' })),
      /both "1" in a form/,
    ],
  ])('refuses %s, with the remedy', (_, source, message) => {
    expect(() => enumValues(source)).toThrow(message);
  });

  test('is not composed, which would lose its labels', () => {
    expect(() => mergeEnums(projects, projects)).toThrow('Use array methods');
    expect(() => pickEnum(projects, ['7'])).toThrow('Use array methods');
  });
});

describe('enumLabel', () => {
  test('gives the default label, or that of a table or a function', () => {
    expect(enumLabel(Size, 'xl')).toBe('X Large');
    expect(enumLabel(Size, 's', { s: { label: 'Klein' }, xl: 'Riesig' })).toBe('Klein');
    expect(enumLabel(projects, 0, (id) => `#${id}`)).toBe('#0');
    expect(enumLabel(projects, 0, {})).toBe('Beacon');
  });

  test('gives the wire form of what is no member, and asks no labels for it', () => {
    const labels = () => 'asked';
    expect(['m', 'toString', '7', null].map((value) => enumLabel(projects, value, labels))).toEqual(
      ['m', 'toString', '7', ''],
    );
  });
});

describe('enumOptions', () => {
  test('lists the members with the parts that they have', () => {
    expect(enumOptions(Size, { xl: { label: 'Riesig', group: 'Groß', icon: '★' } })).toStrictEqual([
      { value: 's', label: 'Small' },
      { value: 'xl', label: 'Riesig', icon: '★', group: 'Groß' },
    ]);
  });

  test('gives a list of its own, which can be sorted and changed', () => {
    enumOptions(Size).reverse()[0].label = 'Changed';
    expect(enumOptions(Size).map(({ label }) => label)).toEqual(['Small', 'X Large']);
  });
});

test('enumOf gives the array, and refuses what is no enum', () => {
  const members = ['minor', 'major'];
  expect(enumOf()(members)).toBe(members);
  expect(() => enumOf()([null])).toThrow('must be a string');
});
