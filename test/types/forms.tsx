import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { Select, fieldErrors, parseForm, type Draft, type FieldName } from 'union-kit';
import * as v from 'valibot';
import { z } from 'zod';
import { is } from './contract/expect';

declare const form: FormData;
declare function some<T>(): T;

export async function inEachLibrary() {
  const valibot = v.object({ count: v.pipe(v.string(), v.toNumber()) });
  const result = await parseForm(toStandardJsonSchema(valibot), form);
  is<{ count: number } | undefined>()(result.data);
  is<string | undefined>()(result.draft.count);
  is<string | undefined>()(result.message);
  if (result.status === 'error') is<string>()(result.message);
  // @ts-expect-error it has no shape
  await parseForm(valibot, form);
  // @ts-expect-error the entries are not in a form
  await parseForm(z.object({}), Object.fromEntries(form));
}

interface Fields {
  when: Date;
  files: File[];
  coerced: unknown;
  anything: unknown[];
  range: readonly [number, number];
  address?: { city: string } | null;
  rows: readonly { tags: ('a' | 'b')[] }[];
  grid: number[][];
  prices: Record<'eur' | 'usd', number>;
}
is<
  | keyof Fields
  | 'address.city'
  | `rows.${number}`
  | `rows.${number}.tags`
  | `grid.${number}`
  | 'prices.eur'
  | 'prices.usd'
>()(some<FieldName<Fields>>());
is<'table' | `table.${string}`>()(some<FieldName<{ table: Record<string, number> }>>());

interface Tree {
  name: string;
  kids: Tree[];
}
type Sum = { op: 'add'; left: Sum; right: Sum } | { op: 'number'; n: number };
type Json = string | Json[] | { [key: string]: Json };
export const treeNames: FieldName<Tree>[] = ['name', 'kids.0', 'kids.0.kids.1.name'];
export const sumNames: FieldName<{ sum: Sum; json: Json }>[] = ['sum.left.right.n', 'json.0.a'];
// @ts-expect-error no such field
export const notInTree: FieldName<Tree> = 'kid.0.name';
export const tree: Draft<Tree> = { kids: [{ kids: [{ name: 'a' }] }] };
export const sum: Draft<Sum> = { op: 'add', left: { op: 'add', right: { op: 'number', n: '' } } };
export const json: Draft<{ json: Json }> = { json: [{ a: ['b'] }] };
// @ts-expect-error a tag stays, at any depth
export const noTag: Draft<Sum> = { op: 'add', left: { n: 1 } };

enum Day {
  Friday,
  Saturday,
}
type Booking =
  | { paid: true; agreed: true; currency: 'eur' | 'usd'; day: Day; amount: number }
  | { paid: false; agreed: true; currency: 'eur' | 'usd'; day: Day; amount: string };
const booking = some<Draft<Booking>>();
export const started: Draft<Booking>[] = [{ paid: true, agreed: false }, some<Booking>()];
export const dayField = <Select label="Day" options={Day} defaultValue={booking.day} />;
if (booking.paid) is<number | string | undefined>()(booking.amount);
// @ts-expect-error a member stays a member
export const noMember: Draft<Booking> = { paid: true, currency: 'gbp' };
export const saved: Draft<Fields> = some<Fields>();
export const optionalUnion: Draft<Booking | null | undefined>[] = [null, { paid: false }];

is<string | undefined>()(fieldErrors<Fields>(null)[`rows.${some<number>()}.tags`]);
// @ts-expect-error no such field
void fieldErrors<Fields>(null).adress;
