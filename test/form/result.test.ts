import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as zod3 } from 'zod/v3';
import { enumSchema, parseForm } from '../../src/core';
import { formOf, inEachLibrary, outcomeOf, refused } from './schemas';

inEachLibrary((pick) => {
  const Account = pick(
    z.object({
      name: z.string().min(2),
      note: z.string().optional(),
      seats: z.number(),
      plan: z.literal([0, 1]).nullable(),
      tags: z.array(z.enum(['x', 'y'])),
      method: z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('sepa'), iban: z.string(), mandate: z.literal(true) }),
        z.object({ kind: z.literal('invoice'), days: z.number() }),
      ]),
    }),
    v.object({
      name: v.pipe(v.string(), v.minLength(2)),
      note: v.optional(v.string()),
      seats: v.number(),
      plan: v.nullable(v.picklist([0, 1])),
      tags: v.array(v.picklist(['x', 'y'])),
      method: v.variant('kind', [
        v.object({ kind: v.literal('sepa'), iban: v.string(), mandate: v.literal(true) }),
        v.object({ kind: v.literal('invoice'), days: v.number() }),
      ]),
    }),
    {
      name: 'string >= 2',
      'note?': 'string',
      seats: 'number',
      plan: '0 | 1 | null',
      tags: "('x' | 'y')[]",
      method: type({ kind: "'sepa'", iban: 'string', mandate: 'true' }).or({
        kind: "'invoice'",
        days: 'number',
      }),
    },
  );

  it('gives a refusal as plain data, with all that was entered', async () => {
    const query = 'name=A&note=&seats=1,5&tags=y&method.kind=sepa&method.iban=DE&method.days=3';
    const result = await parseForm(Account, formOf(query));

    expect(outcomeOf(result)).toEqual(refused('method.mandate', 'name', 'seats'));
    expect(result.message).toBe(Object.values(result.errors)[0]);
    expect(result.draft).toStrictEqual({
      name: 'A',
      note: '',
      seats: '1,5',
      plan: null,
      tags: ['y'],
      method: { kind: 'sepa', iban: 'DE', mandate: false },
    });
    expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
  });

  it('has no errors and a draft after a success, for an app that then refuses', async () => {
    const form = formOf('name=Ann&seats=2&plan=0&method.kind=invoice&method.days=14');
    const data = {
      name: 'Ann',
      seats: 2,
      plan: 0,
      tags: [],
      method: { kind: 'invoice', days: 14 },
    };
    expect(await parseForm(Account, form)).toEqual({
      status: 'success',
      data,
      errors: {},
      draft: data,
    });
  });

  it('keeps the fields of a union whose tag is missing or unknown', async () => {
    const methodOf = async (query) => (await parseForm(Account, formOf(query))).draft.method;
    expect(await methodOf('method.iban=')).toBeUndefined();
    expect(await methodOf('method.iban=DE')).toEqual({ iban: 'DE' });
    expect(await methodOf('method.kind=coins&method.days=3')).toEqual({ kind: 'coins', days: 3 });
  });

  it("puts an issue of the whole form before a field's", async () => {
    const isEven = ({ n }) => n % 2 === 0;
    const schema = pick(
      z.object({ n: z.number() }).refine(isEven, 'Odd.'),
      v.pipe(v.object({ n: v.number() }), v.check(isEven, 'Odd.')),
      type({ n: 'number' }).narrow(
        (value, context) => isEven(value) || context.reject({ message: 'Odd.' }),
      ),
    );
    expect(await parseForm(schema, formOf('n=1'))).toMatchObject({ message: 'Odd.', errors: {} });
    const twice = await parseForm(schema, formOf('n=1&n=3'));
    expect([twice.message, twice.errors]).toEqual([
      'Odd.',
      { n: 'Several values were sent. Send one, or make this a list in the schema.' },
    ]);
  });

  it('gives the schema a value of its own, so a change to it leaves the draft alone', async () => {
    const schema = pick(
      z.object({ a: z.array(z.number()) }),
      v.object({ a: v.array(v.number()) }),
      { a: 'number[]' },
    );
    const { data, draft } = await parseForm(schema, formOf('a=1'));
    data.a.push(2);
    expect(draft).toEqual({ a: [1] });
  });

  it('throws the remedy for a schema that is no object', async () => {
    await expect(parseForm(pick(z.string(), v.string(), 'string'), formOf(''))).rejects.toThrow(
      'Wrap this one in an object',
    );
  });
});

// ArkType has no async checks.
describe.each([
  ['Zod', (isFree) => z.object({ name: z.string().refine(isFree, 'Taken.') })],
  [
    'Valibot',
    (isFree) =>
      toStandardJsonSchema(
        v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.')) }),
      ),
  ],
])('an async check in %s', (_, schemaWith) => {
  it('is waited for', async () => {
    const schema = schemaWith(async (name) => name !== 'root');
    expect((await parseForm(schema, formOf('name=ann'))).data).toEqual({ name: 'ann' });
    expect((await parseForm(schema, formOf('name=root'))).errors).toEqual({ name: 'Taken.' });
  });
});

it("lets through what the app's own check throws", async () => {
  const schema = toStandardJsonSchema(
    v.objectAsync({
      a: v.pipeAsync(
        v.string(),
        v.checkAsync(() => Promise.reject(new Error('No database'))),
      ),
    }),
  );
  await expect(parseForm(schema, formOf(''))).rejects.toThrow('No database');
});

it("gives a field's first message, and a row's under the row's name", async () => {
  const schema = z.object({
    a: z.string().min(3, 'Short.').regex(/\d/, 'No digit.'),
    rows: z.array(z.object({ n: z.number() }).refine(({ n }) => n > 0, 'Empty row.')),
  });
  const { errors } = await parseForm(schema, formOf('a=x&rows.0.n=1&rows.1.n=0'));
  expect(errors).toEqual({ a: 'Short.', 'rows.1': 'Empty row.' });
});

it.each([
  ['Valibot', v.object({})],
  ['Zod Mini', mini.object({})],
  ['Zod 3', zod3.object({})],
  ['enumSchema', enumSchema(['a'])],
  ['nothing', undefined],
])('throws the remedy for a schema with no shape: %s', async (_, schema) => {
  await expect(parseForm(schema, formOf(''))).rejects.toThrow('in toStandardJsonSchema');
});

it('reads Zod Mini as that remedy says', async () => {
  const schema = mini.toJSONSchema(mini.object({ a: mini.number() }));
  expect((await parseForm(schema, formOf('a=1'))).data).toEqual({ a: 1 });
});
