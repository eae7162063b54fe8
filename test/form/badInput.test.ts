import fc from 'fast-check';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { parseForm } from '../../src/core';
import { formOf, inEachLibrary, outcomeOf, refused } from './schemas';

const STEPS = [
  'a',
  'rows',
  'table',
  'n',
  '0',
  '7',
  '__proto__',
  'constructor',
  'prototype',
  'toString',
  'length',
];
const names = fc
  .array(fc.constantFrom(...STEPS, '.', '.', '.', '[', ']', '[]', '\n', '\uFEFF', ' '), {
    maxLength: 8,
  })
  .map((steps) => steps.join(''));
const paths = fc.array(fc.constantFrom(...STEPS), { maxLength: 4 }).map((steps) => steps.join('.'));
const forms = fc.array(fc.tuple(fc.oneof(names, paths), fc.constantFrom('', '1', 'on', 'x')));

function expectPlain(value) {
  if (typeof value !== 'object' || !value) return;
  expect(Object.getPrototypeOf(value)).toBe(
    Array.isArray(value) ? Array.prototype : Object.prototype,
  );
  expect(Object.keys(value)).not.toContain('__proto__');
  Object.values(value).forEach(expectPlain);
}

inEachLibrary((pick) => {
  const schema = pick(
    z.object({
      a: z.number().optional(),
      rows: z.array(z.object({ n: z.number() })),
      table: z.record(z.string(), z.record(z.string(), z.string())),
    }),
    v.object({
      a: v.optional(v.number()),
      rows: v.array(v.object({ n: v.number() })),
      table: v.record(v.string(), v.record(v.string(), v.string())),
    }),
    {
      'a?': 'number',
      rows: [{ n: 'number' }, '[]'],
      table: 'Record<string, Record<string, string>>',
    },
  );
  const EMPTY = { rows: [], table: {} };

  it('gives plain data for any names, and leaves the prototypes alone', async () => {
    const keysOfPrototypes = () =>
      [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype));
    const before = keysOfPrototypes();
    const property = fc.asyncProperty(forms, async (entries) => {
      expectPlain(await parseForm(schema, formOf('', ...entries)));
    });
    await fc.assert(property, { seed: 27, numRuns: 150 });
    expect(keysOfPrototypes()).toEqual(before);
  });

  it.each([
    '__proto__.a=1',
    'constructor.prototype.a=1',
    'rows.__proto__.n=1',
    'table.__proto__.a=1',
    'table[__proto__][a]=1',
    '=1&.=1&[=1&]=1&[]=1&..a=1',
    '$ACTION_ID_1=',
  ])('does not read %s', async (query) => {
    expect((await parseForm(schema, formOf(query))).data).toStrictEqual(EMPTY);
  });

  it('reads names and numbers of a million characters', async () => {
    const long = ['.', '[', '[a]', 'a'].map((step) => [`rows.${step.repeat(1e6)}x`, '1']);
    const form = formOf('', ...long, ['a', `${'1'.repeat(1e6)}x`]);
    expect(outcomeOf(await parseForm(schema, form))).toEqual(refused('a'));
  });
});

it('reads 100,000 entries, and stops at the next', async () => {
  const schema = z.object({ a: z.array(z.number()) });
  const form = new URLSearchParams('a=1&'.repeat(100_000));
  expect((await parseForm(schema, form)).data.a).toHaveLength(100_000);

  let taken = 0;
  form[Symbol.iterator] = function* endless() {
    for (;;) yield ['a', `${++taken}`];
  };
  expect(await parseForm(schema, form)).toEqual({
    status: 'error',
    message: 'The form has over 100000 entries. Send it in parts.',
    errors: {},
    draft: {},
  });
  expect(taken).toBe(100_001);
});

it('refuses lists that are nested without end', async () => {
  const result = await parseForm(z.object({ a: z.json() }), formOf(`a${'.0'.repeat(10_000)}=1`));
  expect(result.message).toMatch('over 32 levels deep');
});

it("does not fill a row that has no tag with every variant's fields", async () => {
  const row = z.discriminatedUnion('k', [
    z.object({ k: z.literal('x'), both: z.boolean(), x: z.boolean() }),
    z.object({ k: z.literal('y'), both: z.boolean(), y: z.array(z.string()), n: z.number() }),
  ]);
  const { draft } = await parseForm(z.object({ rows: z.array(row) }), formOf('rows.0.n=1'));
  expect(draft).toStrictEqual({ rows: [{ both: false, n: 1 }] });
});

it('does not descend into a recursive union whose tag is missing', async () => {
  const Sum = z.discriminatedUnion('op', [
    z.object({
      op: z.literal('add'),
      get left() {
        return Sum;
      },
      get right() {
        return Sum;
      },
    }),
    z.object({ op: z.literal('number'), n: z.number() }),
  ]);
  expect(outcomeOf(await parseForm(Sum, formOf('op=add')))).toEqual(refused('left.op', 'right.op'));
});

it("keeps React's own entries out of a record", async () => {
  const form = formOf('$ACTION_REF_1=&$ACTION_1:0=x&a=1');
  expect((await parseForm(z.record(z.string(), z.string()), form)).data).toEqual({ a: '1' });
});

it.each([undefined, null, 'a=1', { a: '1' }])(
  'gives the remedy for %o as the form',
  async (form) => {
    const { message } = await parseForm(z.object({ a: z.string() }), form);
    expect(message).toMatch('Pass FormData or URLSearchParams');
  },
);

it('takes nothing from the prototype for a field that is left empty', async () => {
  const schema = z.object({ constructor: z.string().optional(), valueOf: z.number().default(1) });
  const { data, draft } = await parseForm(schema, formOf(''));
  expect([data.constructor, data.valueOf, draft.constructor]).toEqual([undefined, 1, undefined]);
});
