import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { parseForm } from '../../src/core';
import { formOf, inEachLibrary, outcomeOf, refused } from './schemas';

const ABSENT = Symbol('absent');
const REFUSED = Symbol('refused');

/** A field `a` in Zod, Valibot and ArkType, and what it makes of each form. */
const FIELDS = {
  text: [
    [z.string(), v.string(), { a: 'string' }],
    {
      'a=+x+': ' x ',
      'a=007': '007',
      'a=': '',
      'a=+': ' ',
      '': '',
      'a=x%0D%0Ay%0Dz': 'x\ny\nz',
      'a=%EF%BB%BFx': 'x',
      '%EF%BB%BFa=x': 'x',
      'a=x&a=x': 'x',
      'a=&a=x': 'x',
      'a=x&a=y': REFUSED,
      'a.b=x': '',
    },
  ],
  'optional text': [
    [z.string().optional(), v.optional(v.string()), { 'a?': 'string' }],
    { 'a=x': 'x', 'a=': ABSENT, '': ABSENT },
  ],
  'text or null': [
    [z.string().nullable(), v.nullable(v.string()), { a: 'string | null' }],
    { 'a=null': 'null', 'a=': null, '': null },
  ],
  'a number': [
    [z.number(), v.number(), { a: 'number' }],
    {
      'a=0': 0,
      'a=+12+': 12,
      'a=%C2%A012%0D%0A': 12,
      'a=-1.50': -1.5,
      'a=.5': 0.5,
      'a=%2B5': 5,
      'a=1e3': 1000,
      'a=1&a=1.0': 1,
      ...Object.fromEntries(
        ['', ' ', '1,5', '1 000', '0x10', '12px', 'Infinity', '1e999', '٣', '9007199254740993'].map(
          (text) => [`a=${text}`, REFUSED],
        ),
      ),
      '': REFUSED,
      'a=1&a=2': REFUSED,
    },
  ],
  'a number with a default': [
    [z.number().default(3), v.optional(v.number(), 3), { a: 'number = 3' }],
    { 'a=0': 0, 'a=': 3, 'a=+': 3, '': 3 },
  ],
  'an optional number or null': [
    [z.number().nullish(), v.nullish(v.number()), { 'a?': 'number | null' }],
    { 'a=': ABSENT },
  ],
  'a boolean': [
    [z.boolean(), v.boolean(), { a: 'boolean' }],
    {
      '': false,
      'a=on': true,
      'a=true': true,
      'a=1': true,
      'a=+True': true,
      'a=off': false,
      'a=false': false,
      'a=0': false,
      'a=0&a=1': true,
      'a=true&a=false': false,
      'a=&a=on': true,
      'a=maybe': REFUSED,
      'a=': REFUSED,
    },
  ],
  'a boolean that is true by default': [
    [z.boolean().default(true), v.optional(v.boolean(), true), { a: 'boolean = true' }],
    { '': false, 'a=on': true },
  ],
  'a boolean or null': [
    [z.boolean().nullable(), v.nullable(v.boolean()), { a: 'boolean | null' }],
    { '': false, 'a=': null },
  ],
  'a box that must be ticked': [
    [z.literal(true), v.literal(true), { a: 'true' }],
    { 'a=on': true, '': REFUSED },
  ],
  'an optional true': [
    [z.literal(true).optional(), v.optional(v.literal(true)), { 'a?': 'true' }],
    { 'a=on': true, '': ABSENT },
  ],
  members: [
    [
      z.literal([0, 14, '1', 'x\ny']),
      v.picklist([0, 14, '1', 'x\ny']),
      { a: type.enumerated(0, 14, '1', 'x\ny') },
    ],
    {
      'a=0': 0,
      'a=+14+': 14,
      'a=1': '1',
      'a=x%0D%0Ay': 'x\ny',
      'a=2': REFUSED,
      'a=': REFUSED,
      '': REFUSED,
    },
  ],
  'members that are empty or end in a line break': [
    [z.enum(['', 'x\r\n']), v.picklist(['', 'x\r\n']), { a: type.enumerated('', 'x\r\n') }],
    { 'a=': '', 'a=x%0D%0A': 'x\r\n' },
  ],
  'a number or a word': [
    [
      z.union([z.number(), z.literal('auto')]),
      v.union([v.number(), v.literal('auto')]),
      { a: "number | 'auto'" },
    ],
    { 'a=07': 7, 'a=auto': 'auto', 'a=x': REFUSED },
  ],
  'a number, a boolean or text': [
    [
      z.union([z.number(), z.boolean(), z.string()]),
      v.union([v.number(), v.boolean(), v.string()]),
      { a: 'number | boolean | string' },
    ],
    { 'a=7': 7, 'a=007': '007', 'a=true': true, 'a=on': 'on' },
  ],
  'a transform': [
    [
      z.string().transform((text) => text.trim().length),
      v.pipe(
        v.string(),
        v.trim(),
        v.transform((text) => text.length),
      ),
      { a: type('string').pipe((text) => text.trim().length) },
    ],
    { 'a=+123': 3 },
  ],
  'a date that the schema makes of text': [
    [z.coerce.date(), v.pipe(v.string(), v.toDate()), { a: 'string.date.parse' }],
    {
      'a=2026-02-03': new Date('2026-02-03'),
      'a=soon': REFUSED,
      'a=': REFUSED,
      'a=2026-02-03&a=2026-02-04': REFUSED,
    },
  ],
};

inEachLibrary((pick) => {
  describe.each(Object.entries(FIELDS))('%s', (_, [[zod, valibot, arkType], forms]) => {
    const schema = pick(z.object({ a: zod }), v.object({ a: valibot }), arkType);

    it.each(Object.entries(forms))('reads "%s"', async (query, a) => {
      const expected = a === REFUSED ? refused('a') : a === ABSENT ? {} : { a };
      expect(outcomeOf(await parseForm(schema, formOf(query)))).toStrictEqual(expected);
      expect(outcomeOf(await parseForm(schema, new URLSearchParams(query)))).toStrictEqual(
        expected,
      );
    });
  });

  describe('files', () => {
    const schema = pick(
      z.object({ one: z.file(), maybe: z.instanceof(File).optional(), many: z.array(z.file()) }),
      v.object({ one: v.file(), maybe: v.optional(v.file()), many: v.array(v.file()) }),
      { one: 'File', 'maybe?': 'File', many: 'File[]' },
    );
    const file = new File(['text'], 'a.txt');
    const noBytes = new File([], 'empty.txt');

    it('come as they are, and stay out of the draft', async () => {
      const form = formOf('', ['one', file], ['many', file], ['many', noBytes]);
      const { data, draft } = await parseForm(schema, form);
      expect([data.one, ...data.many].map(({ name }) => name)).toEqual([
        'a.txt',
        'a.txt',
        'empty.txt',
      ]);
      expect(await data.one.text()).toBe('text');
      expect(draft).toStrictEqual({ many: [] });
    });

    it.each([new File([], ''), new File([], 'undefined'), new Blob([]), ''])(
      'are absent where the input is empty (%#)',
      async (empty) => {
        const others = [
          ['maybe', empty],
          ['many', empty],
        ];
        const filled = await parseForm(schema, formOf('', ['one', file], ...others));
        expect(filled.data).toStrictEqual({ one: file, many: [] });
        const missing = await parseForm(schema, formOf('', ['one', empty], ...others));
        expect(outcomeOf(missing)).toEqual(refused('one'));
      },
    );

    it('are refused where text is wanted', async () => {
      const text = pick(z.object({ a: z.string() }), v.object({ a: v.string() }), { a: 'string' });
      const result = await parseForm(text, formOf('', ['a', file]));
      expect([outcomeOf(result), result.draft]).toEqual([refused('a'), {}]);
    });
  });

  it.each([
    ['date', z.date(), v.date(), 'Date', 'a=2026-02-03'],
    ['bigint', z.bigint(), v.bigint(), 'bigint', 'a=1'],
    ['set', z.set(z.string()), v.set(v.string()), 'Set', 'a=x&a=y'],
    ['map', z.map(z.string(), z.string()), v.map(v.string(), v.string()), 'Map', 'a.x=y'],
  ])('refuses a %s with the remedy', async (kind, zod, valibot, arkType, query) => {
    const schema = pick(z.object({ a: zod.optional() }), v.object({ a: v.optional(valibot) }), {
      'a?': arkType,
    });
    const { errors } = await parseForm(schema, formOf(query));
    expect(errors.a).toMatch(`A form sends no ${kind}. Make the schema convert text`);
    expect((await parseForm(schema, formOf(''))).data).toEqual({});
  });

  it('refuses parts of what the schema does not describe', async () => {
    const schema = pick(z.object({ a: z.any() }), v.object({ a: v.any() }), { a: 'unknown' });
    expect((await parseForm(schema, formOf('a=1'))).data).toEqual({ a: '1' });
    expect((await parseForm(schema, formOf('a.b=1'))).errors.a).toMatch('Give it an object');
  });
});

it.each([z.coerce.number(), z.coerce.bigint(), z.coerce.date()])(
  'gives nothing that a schema would coerce to 0 (%#)',
  async (a) => {
    for (const query of ['', 'a=', 'a=++']) {
      expect(outcomeOf(await parseForm(z.object({ a }), formOf(query)))).toEqual(refused('a'));
    }
  },
);

it('hands text to z.preprocess, and to a union that can convert it', async () => {
  const schema = z.object({
    a: z.preprocess((text) => new Date(text), z.date()).optional(),
    b: z.union([z.date(), z.iso.date()]),
  });
  const { data } = await parseForm(schema, formOf('a=2026-02-03&b=2026-02-04'));
  expect(data).toEqual({ a: new Date('2026-02-03'), b: '2026-02-04' });
});
