import { createApiClient } from 'union-kit/core';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { findServerMessage } from '../../src/state/serverMessage';
import { serve } from '../support/httpServer';

const { request } = createApiClient();

async function messageFor(reply) {
  const { url } = await serve({ status: 422, ...reply });
  return (await request(url, { method: 'POST' }).catch((error) => error)).message;
}

const TAKEN = 'That address is taken.';
const zodError = z.object({ email: z.string(TAKEN) }).safeParse({}).error;

const sentences = {
  'problem details': { type: 'about:blank', title: 'Conflict', detail: TAKEN },
  Stripe: { error: { type: 'invalid_request_error', code: 'taken', message: TAKEN } },
  Google: { error: { code: 409, message: TAKEN, errors: [{ reason: 'duplicate' }] } },
  FastAPI: { detail: [{ type: 'value_error', loc: ['body', 'email'], msg: TAKEN, input: 'x' }] },
  GraphQL: { data: null, errors: [{ message: TAKEN, path: ['signUp'] }] },
  'JSON:API': { errors: [{ status: '422', title: 'Invalid', detail: TAKEN }] },
  'JSON:API with titles only': { errors: [{ code: '100', title: TAKEN }] },
  "Rails' full messages": { errors: [TAKEN, 'Name is too short'] },
  "Rails' base": { base: [TAKEN] },
  Phoenix: { errors: { detail: TAKEN } },
  NestJS: { message: [TAKEN, 'Another'], error: 'Bad Request', statusCode: 400 },
  OAuth: { error: 'invalid_grant', error_description: TAKEN },
  'Django REST': { non_field_errors: [TAKEN] },
  'Django REST, as a list': [TAKEN],
  Laravel: { message: TAKEN, errors: { email: ['Another'] } },
  'ASP.NET, as a string': TAKEN,
  'ASP.NET Web API': { Message: TAKEN },
  'ASP.NET Identity': [{ code: 'DuplicateEmail', description: TAKEN }],
  'express-validator': { errors: [{ type: 'field', value: 'x', msg: TAKEN, path: 'email' }] },
  Vapor: { error: true, reason: TAKEN },
  'tRPC, batched': [{ error: { json: { message: TAKEN, data: { stack: 'at main' } } } }],
  'a blank message': { message: ' ', error: TAKEN },
};

test.each(Object.entries(sentences))('%s gives its sentence', async (_, json) => {
  expect(await messageFor({ json })).toBe(TAKEN);
  expect(findServerMessage(json)).toBe(TAKEN);
});

test.each(
  Object.entries({
    'AWS Lambda': { errorType: 'Error', errorMessage: TAKEN, stackTrace: ['at main'] },
    "Zod's issues": { success: false, error: { name: 'ZodError', issues: zodError.issues } },
    Quarkus: { title: 'Constraint Violation', violations: [{ field: 'email', message: TAKEN }] },
    Micronaut: { message: 'Bad Request', _embedded: { errors: [{ message: TAKEN }] } },
    Jira: { errorMessages: [TAKEN], errors: {} },
    CodeIgniter: { status: 409, error: 409, messages: { error: TAKEN } },
    'problem details with params': { title: 'Invalid', 'invalid-params': [{ reason: TAKEN }] },
    'ASP.NET in PascalCase': { Title: 'Conflict', Status: 409, Detail: TAKEN },
    'snake case': { status: 'DENIED', error_message: TAKEN },
    'a usual name beside a rare one': { errorMessage: 'E_TAKEN', message: TAKEN },
  }),
)('with a client, so does %s', async (_, json) => {
  expect(await messageFor({ json })).toBe(TAKEN);
});

test.each([
  ['Rails', { title: ["can't be blank"] }, "title: can't be blank"],
  ['Phoenix', { errors: { name: ["can't be blank"] } }, "name: can't be blank"],
  ['a table of strings', { errors: { email: 'is taken' } }, 'email: is taken'],
  ['Django REST', { user: { email: ['Required.'] } }, 'user: email: Required.'],
  ['Django REST, for many', [{}, { email: ['Required.'] }], 'email: Required.'],
  ["Zod's flat errors", z.flattenError(zodError), `email: ${TAKEN}`],
  [
    'ASP.NET',
    { title: 'One or more validation errors occurred.', errors: { Name: ['Name is needed.'] } },
    'Name is needed.',
  ],
  [
    'Laravel 8',
    { message: 'The given data was invalid.', errors: { first_name: ['A first name is needed.'] } },
    'A first name is needed.',
  ],
  [
    'Spring',
    {
      error: 'Bad Request',
      message: "Validation failed for object='user'. Error count: 1",
      errors: [{ field: 'email', rejectedValue: 'x', defaultMessage: TAKEN }],
    },
    TAKEN,
  ],
  [
    'GitHub, with codes only',
    { message: 'Validation Failed', errors: [{ resource: 'Issue', code: 'missing_field' }] },
    'Validation Failed',
  ],
  ['tRPC or Hono over Zod', { error: { message: zodError.message, code: -32600 } }, TAKEN],
])('the field errors of %s give the first, with its field', async (_, json, message) => {
  expect(await messageFor({ json })).toBe(message);
});

test.each(['<b>$& ${x}</b>', '[{ not JSON', '[1]', '名前は必須です'])(
  '%j stays as it is',
  async (message) => expect(await messageFor({ json: { message } })).toBe(message),
);

test.each([
  { token: 'secret' },
  { status: 500, stack: ['secret'] },
  { error: { stack_trace: ['secret'] } },
  { error: { code: 'secret', trace: ['secret'] } },
  { errors: [{ rejectedValue: 'secret' }] },
  { message: 7, errors: [] },
])('%j has no sentence, so the message names the status', async (json) => {
  expect(await messageFor({ json })).toMatch(/^POST \S+ failed with status 422\.$/);
});

test('the search of a body is bounded in depth and in breadth', async () => {
  const deep = ['{"error":'.repeat(100_000), '"Deep"', '}'.repeat(100_000)];
  expect(await messageFor({ chunks: deep })).toContain('status 422');
  const errors = [...Array(100_000).fill({}), 'Late'];
  expect(await messageFor({ json: { errors, title: 'Title' } })).toBe('Title');
  expect(findServerMessage(JSON.parse(deep.join('')))).toBeUndefined();
  expect(findServerMessage({ errors, title: 'Title' })).toBe('Title');
});
