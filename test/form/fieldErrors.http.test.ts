import { createApiClient, fieldErrors, fromQuery } from 'union-kit/core';
import { expect, test } from 'vitest';
import { serve } from '../support/httpServer';
import { REFUSALS } from './refusals';

const { request } = createApiClient();

async function errorFor(reply) {
  const { url } = await serve({ status: 422, ...reply });
  return request(url, { method: 'POST' }).catch((error) => error);
}

test.each(Object.entries(REFUSALS))('reads %s', async (_, [json, errors]) => {
  expect(fieldErrors(await errorFor({ json }))).toStrictEqual(errors);
});

test.each([
  { message: 'We are closed.' },
  { detail: 'Not allowed.' },
  { errors: ['Title is taken'] },
  { errors: { detail: 'Not Found' } },
  { errors: { title: [], note: ' ', count: 3 } },
  { non_field_errors: ['Closed.'] },
  ['Closed.'],
  [{ code: 'DuplicateEmail', description: 'Taken.' }],
  { message: ['email must be an email'], error: 'Bad Request', statusCode: 400 },
  { data: null, errors: [{ message: 'Taken.', path: ['signUp'] }] },
  { error: { code: 'taken', message: 'Taken.' } },
  { error: { stack_trace: ['at main'] } },
  { token: 'secret' },
  'Closed.',
  null,
])('%j names no field', async (json) => {
  expect(fieldErrors(await errorFor({ json }))).toStrictEqual({});
});

const json = { errors: { email: ['is taken'] } };

test('it finds the error in a state, behind an adapter, and as a cause', async () => {
  const error = await errorFor({ json });
  const cause = new Error('Not saved', { cause: error });
  const query = fromQuery({ status: 'error', fetchStatus: 'idle', error: cause, refetch() {} });
  for (const failure of [{ status: 'error', error }, cause, query, query.error]) {
    expect(fieldErrors(failure)).toEqual({ email: 'is taken' });
  }
});

test('only a refusal has field errors', async () => {
  const loop = new Error('Loop');
  loop.cause = loop;
  const others = [await errorFor({ status: 500, json }), await errorFor({ then: 'drop' }), loop];
  for (const other of [...others, undefined, null, 'text', 422, { status: 'success' }, json]) {
    expect(fieldErrors(other)).toStrictEqual({});
  }
});

test('no name leads to a prototype, and a very deep body is left', async () => {
  const names = '{"errors":{"__proto__":{"a":"x"},"b[__proto__].c":"x","constructor":"Bad."}}';
  expect(Object.entries(fieldErrors(await errorFor({ chunks: [names] })))).toEqual([
    ['constructor', 'Bad.'],
  ]);
  for (const key of ['errors', 'error', 'a']) {
    const chunks = [`{"${key}":`.repeat(100_000), '["Deep"]', '}'.repeat(100_000)];
    expect(fieldErrors(await errorFor({ chunks }))).toEqual({});
  }
});
