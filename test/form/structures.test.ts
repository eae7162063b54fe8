import { scope, type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { parseForm } from '../../src/core';
import { formOf, inEachLibrary, outcomeOf, refused } from './schemas';

const zLine = z.object({ n: z.number() });
const vLine = v.object({ n: v.number() });
const aLine = type({ n: 'number' });

const zTree = z.object({
  n: z.number(),
  get kids() {
    return z.array(zTree);
  },
  get next() {
    return zTree.optional();
  },
});
const vTree = v.object({
  n: v.number(),
  kids: v.array(v.lazy(() => vTree)),
  next: v.optional(v.lazy(() => vTree)),
});
const aTree = scope({ tree: { n: 'number', kids: 'tree[]', 'next?': 'tree' } }).export().tree;

/** A field `a` in Zod, Valibot and ArkType, and what each form gives: its value, or a refusal. */
const STRUCTURES = {
  'a list of members': [
    [z.array(z.literal([0, 'x'])), v.array(v.picklist([0, 'x'])), "(0 | 'x')[]"],
    {
      '': [],
      'a=': [],
      'a=0': [0],
      'a=&a=x&a=0': ['x', 0],
      'a[]=x&a[]=0': ['x', 0],
      'a.1=x&a[0]=0': [0, 'x'],
      'a=x&a=y': refused('a'),
    },
  ],
  rows: [
    [z.array(zLine), v.array(vLine), aLine.array()],
    {
      '': [],
      'a.0.n=1&a[1].n=2&a[2][n]=3': [{ n: 1 }, { n: 2 }, { n: 3 }],
      'a.10.n=3&a.2.n=2&a.4294967296.n=4': [{ n: 2 }, { n: 3 }, { n: 4 }],
      'a.0.other=1&a.length=9&a.-1.n=1&a.x.n=1': [],
      'a.0.n=1&a.7.n=': refused('a.1.n'),
      'a[][n]=1': refused('a'),
      'a.n=1': refused('a'),
      'a=text': refused('a'),
    },
  ],
  'a list of lists': [
    [z.array(z.array(z.number())), v.array(v.array(v.number())), 'number[][]'],
    { 'a.0=1&a.0=2&a.1.0=3': [[1, 2], [3]], 'a.0=1&a.1=x': refused('a.1') },
  ],
  'a tuple': [
    [
      z.tuple([z.boolean(), z.number()]),
      v.strictTuple([v.boolean(), v.number()]),
      ['boolean', 'number'],
    ],
    {
      'a.1=2': [false, 2],
      'a=on&a=2': [true, 2],
      'a.0=on': refused('a'),
      'a.1=2&a.2=3': refused('a'),
    },
  ],
  'one or many': [
    [
      z.union([z.literal('all'), z.array(z.enum(['x', 'y']))]),
      v.union([v.literal('all'), v.array(v.picklist(['x', 'y']))]),
      "'all' | ('x' | 'y')[]",
    ],
    { 'a=all': 'all', 'a=x': ['x'], 'a=x&a=y': ['x', 'y'], '': [] },
  ],
  'an object or null': [
    [
      z.object({ n: z.number(), on: z.boolean() }).nullable(),
      v.nullable(v.object({ n: v.number(), on: v.boolean() })),
      type({ n: 'number', on: 'boolean' }).or('null'),
    ],
    { '': null, 'a.n=&a.other=x': null, 'a.n=0': { n: 0, on: false }, 'a=text': refused('a') },
  ],
  'a record': [
    [z.record(z.string(), z.number()), v.record(v.string(), v.number()), 'Record<string, number>'],
    {
      '': {},
      'a.x=1&a.12=2&a.blank=': { x: 1, 12: 2 },
      'a.example.com=1&a[example.org]=2': { 'example.com': 1, 'example.org': 2 },
      'a.12=x': refused('a.12'),
    },
  ],
  'a record of objects': [
    [z.record(z.string(), zLine), v.record(v.string(), vLine), type({ '[string]': aLine })],
    {
      'a.x.n=1&a[example.com].n=2': { x: { n: 1 }, 'example.com': { n: 2 } },
      'a.example.com.n=2': refused('a'),
    },
  ],
  'a record with members for keys': [
    [
      z.record(z.enum(['x', 'y']), z.boolean()),
      v.record(v.picklist(['x', 'y']), v.boolean()),
      { x: 'boolean', y: 'boolean' },
    ],
    { 'a.y=on&a.z=on': { x: false, y: true } },
  ],
  'keys with dots and brackets': [
    [
      z.object({ 'b.c': z.number(), 'd[]': z.array(z.number()) }),
      v.object({ 'b.c': v.number(), 'd[]': v.array(v.number()) }),
      { 'b.c': 'number', 'd[]': 'number[]' },
    ],
    { 'a.b.c=1&a.d[]=2': { 'b.c': 1, 'd[]': [2] } },
  ],
  'an intersection': [
    [
      z.intersection(zLine, z.object({ on: z.boolean() })),
      v.intersect([vLine, v.object({ on: v.boolean() })]),
      aLine.and({ on: 'boolean' }),
    ],
    { 'a.n=1': { n: 1, on: false } },
  ],
  'a union within an intersection': [
    [
      zLine.and(
        z.union([z.object({ k: z.literal(0) }), z.object({ k: z.literal(1), m: z.number() })]),
      ),
      v.intersect([
        vLine,
        v.variant('k', [
          v.object({ k: v.literal(0) }),
          v.object({ k: v.literal(1), m: v.number() }),
        ]),
      ]),
      aLine.and(type({ k: '0' }).or({ k: '1', m: 'number' })),
    ],
    { 'a.n=1&a.k=1&a.m=2': { n: 1, k: 1, m: 2 }, 'a.n=1&a.k=0&a.m=2': { n: 1, k: 0 } },
  ],
  'a recursive schema': [
    [zTree, vTree, aTree],
    {
      'a.n=1&a.kids.0.n=2&a.kids.0.next.n=3': {
        n: 1,
        kids: [{ n: 2, kids: [], next: { n: 3, kids: [] } }],
      },
      'a.n=1&a.kids.0.kids.0.n=3': refused('a.kids.0.n'),
    },
  ],
  'a union with numbers for tags': [
    [
      z.discriminatedUnion('k', [
        z.object({ k: z.literal(0), x: z.string() }),
        z.object({ k: z.literal([1, 2]), x: z.number(), on: z.boolean() }),
      ]),
      v.variant('k', [
        v.object({ k: v.literal(0), x: v.string() }),
        v.object({ k: v.picklist([1, 2]), x: v.number(), on: v.boolean() }),
      ]),
      type({ k: '0', x: 'string' }).or({ k: '1 | 2', x: 'number', on: 'boolean' }),
    ],
    {
      'a.k=0&a.x=5&a.on=on': { k: 0, x: '5' },
      'a.x=5&a.k=+2': { k: 2, x: 5, on: false },
      'a.k=1&a.x=y': refused('a.x'),
      'a.k=3&a.x=5': refused('a.k'),
      'a.k=0&a.k=1&a.x=5': refused('a.k'),
      'a.k=&a.x=5': refused('a.k'),
      '': refused('a.k'),
    },
  ],
  'a union with a checkbox for its tag': [
    [
      z.discriminatedUnion('on', [
        z.object({ on: z.literal(false) }),
        zLine.extend({ on: z.literal(true) }),
      ]),
      v.variant('on', [
        v.object({ on: v.literal(false) }),
        v.object({ on: v.literal(true), n: v.number() }),
      ]),
      type({ on: 'false' }).or({ on: 'true', n: 'number' }),
    ],
    {
      'a.n=1': { on: false },
      'a.on=on&a.n=1': { on: true, n: 1 },
      'a.on=0&a.on=1&a.n=1': { on: true, n: 1 },
    },
  ],
  'a union with a second tag': [
    [
      z.union([
        z.object({ k: z.literal('x'), by: z.literal('n'), v: z.number() }),
        z.object({ k: z.literal('x'), by: z.literal('s'), v: z.string() }),
        z.object({ k: z.literal('y') }),
      ]),
      v.union([
        v.object({ k: v.literal('x'), by: v.literal('n'), v: v.number() }),
        v.object({ k: v.literal('x'), by: v.literal('s'), v: v.string() }),
        v.object({ k: v.literal('y') }),
      ]),
      type({ k: "'x'", by: "'n'", v: 'number' })
        .or({ k: "'x'", by: "'s'", v: 'string' })
        .or({ k: "'y'" }),
    ],
    {
      'a.k=x&a.by=n&a.v=1': { k: 'x', by: 'n', v: 1 },
      'a.k=x&a.by=s&a.v=1': { k: 'x', by: 's', v: '1' },
      'a.k=y&a.by=s': { k: 'y' },
    },
  ],
  'a union with no tag': [
    [
      z.union([z.object({ email: z.string() }), z.object({ phone: z.number(), sms: z.boolean() })]),
      v.union([v.object({ email: v.string() }), v.object({ phone: v.number(), sms: v.boolean() })]),
      type({ email: 'string' }).or({ phone: 'number', sms: 'boolean' }),
    ],
    {
      'a.email=x&a.phone=': { email: 'x' },
      'a.email=&a.phone=12&a.other=1': { phone: 12, sms: false },
      'a.email=x&a.phone=12': refused('a'),
    },
  ],
  'a word or an object': [
    [z.union([z.literal('none'), zLine]), v.union([v.literal('none'), vLine]), aLine.or("'none'")],
    { 'a=none&a.n=': 'none', 'a.n=1': { n: 1 } },
  ],
};

inEachLibrary((pick) => {
  describe.each(Object.entries(STRUCTURES))('%s', (_, [[zod, valibot, arkType], forms]) => {
    const schema = pick(z.object({ a: zod }), v.object({ a: valibot }), { a: arkType });

    it.each(Object.entries(forms))('reads "%s"', async (query, a) => {
      const result = await parseForm(schema, formOf(query));
      expect(outcomeOf(result)).toStrictEqual(a?.refused ? a : { a });
    });
  });

  it('leaves out an optional object, and a list that may not be empty', async () => {
    const schema = pick(
      z.object({ a: zLine.optional(), b: z.array(z.number()).min(1).optional() }),
      v.object({
        a: v.optional(vLine),
        b: v.optional(v.pipe(v.array(v.number()), v.minLength(1))),
      }),
      { 'a?': aLine, 'b?': 'number[] >= 1' },
    );
    expect((await parseForm(schema, formOf('a.n=&b='))).data).toStrictEqual({});
    expect((await parseForm(schema, formOf(''))).data).toStrictEqual({});
  });

  it('takes no ticks as an answer, whatever the default', async () => {
    const schema = pick(
      z.object({
        a: z.array(z.string()).default(['x']),
        b: z.object({ on: z.boolean() }).default({ on: true }),
        c: zLine.default({ n: 1 }),
      }),
      v.object({
        a: v.optional(v.array(v.string()), ['x']),
        b: v.optional(v.object({ on: v.boolean() }), { on: true }),
        c: v.optional(vLine, { n: 1 }),
      }),
      {
        a: ['string[]', '=', () => ['x']],
        b: [{ on: 'boolean' }, '=', () => ({ on: true })],
        c: [aLine, '=', () => ({ n: 1 })],
      },
    );
    const { data } = await parseForm(schema, formOf(''));
    expect(data).toEqual({ a: [], b: { on: false }, c: { n: 1 } });
  });

  it('reads a recursive schema to 32 levels, and refuses more', async () => {
    const schema = pick(zTree, vTree, aTree);
    const nested = (step, levels) =>
      formOf('', ...Array.from({ length: levels + 1 }, (_, at) => [`${step.repeat(at)}n`, '1']));
    for (const step of ['next.', 'kids.0.']) {
      expect((await parseForm(schema, nested(step, 32))).status).toBe('success');
      expect(await parseForm(schema, nested(step, 33))).toEqual({
        status: 'error',
        message: 'The form is nested over 32 levels deep. Nest it less.',
        errors: {},
        draft: {},
      });
    }
  });
});

it('picks the variant whose tag has a default, where none is sent', async () => {
  const schema = z.discriminatedUnion('k', [
    z.object({ k: z.literal('x'), n: z.string() }),
    z.object({ k: z.literal('y').default('y'), n: z.number() }),
  ]);
  expect((await parseForm(schema, formOf('n=1'))).data).toEqual({ k: 'y', n: 1 });
});

it('follows references by name', async () => {
  const count = z.number().meta({ id: 'shop/count 100%' });
  const zod = z.object({ a: count, b: z.array(count.nullable()) });
  expect((await parseForm(zod, formOf('a=1&b.0=&b.1=2'))).data).toEqual({ a: 1, b: [null, 2] });
});
