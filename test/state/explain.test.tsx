import { renderToStaticMarkup } from 'react-dom/server';
import { ErrorNotice, createApiClient, errorStatus, fromSwr, useErrorText } from 'union-kit';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { serve } from '../support/httpServer';

const OTHER = 'Something went wrong.';
const { request } = createApiClient({ retry: 0 });

/** The words of `useErrorText`, which `ErrorNotice` has to show too. */
function textOf(error) {
  const Words = () => <span>{useErrorText()(error)}</span>;
  const words = renderToStaticMarkup(<Words />);
  expect(renderToStaticMarkup(<ErrorNotice error={error} />)).toContain(`>${words}</div>`);
  return words.slice('<span>'.length, -'</span>'.length);
}

const failure = async (reply, options?) =>
  request((await serve(reply)).url, options).catch((error) => error);

describe("the kit's own errors", () => {
  test.each([
    [400, OTHER],
    [401, 'You are signed out.'],
    [403, 'You have no access.'],
    [404, 'Not found.'],
    [408, 'The server took too long.'],
    [410, 'Not found.'],
    [429, 'Too many requests. Try again later.'],
    [500, OTHER],
    [504, 'The server took too long.'],
  ])('%i with no message is "%s", and the message stays the developer’s', async (status, text) => {
    const error = await failure({ status, chunks: ['<html>nginx</html>'] });
    expect([errorStatus(error), textOf(error)]).toEqual([status, text]);
    expect(error.message).toMatch(/^GET http.* failed with status/);
  });

  test.each([
    ['network', { then: 'drop' }, {}, 'No connection to the server.'],
    ['timeout', { then: 'hang' }, { timeout: 20 }, 'The server took too long.'],
    ['validation', { json: { a: 1 } }, { schema: z.object({ a: z.string() }) }, OTHER],
    ['tooLarge', { json: 'long' }, { maxBytes: 2 }, OTHER],
    ['thrown', { json: 1 }, { params: { a: {} } }, OTHER],
  ])('%s has a sentence and no status', async (kind, reply, options, text) => {
    const error = await failure(reply, options);
    expect([error.kind, errorStatus(error), textOf(error)]).toEqual([kind, undefined, text]);
  });

  test('a body that is not JSON has the status of its reply', async () => {
    const error = await failure({ chunks: ['<html>'] });
    expect([error.kind, errorStatus(error), textOf(error)]).toEqual(['parse', 200, OTHER]);
  });

  test("a server's message is shown for a 4xx alone, and as text", async () => {
    const json = { message: '<b>{label}</b> is {count} $& over' };
    expect(textOf(await failure({ status: 409, json }))).toBe(
      '&lt;b&gt;{label}&lt;/b&gt; is {count} $&amp; over',
    );
    expect(textOf(await failure({ status: 500, json }))).toBe(OTHER);
  });

  test('a credential that the server quotes stays blanked, also where the error is a cause', async () => {
    const reply = { status: 401, json: { message: 'The token abcdefgh123 has expired.' } };
    const cause = await failure(reply, { headers: { authorization: 'Bearer abcdefgh123' } });
    expect(textOf(new Error('Wrapped', { cause }))).toBe('The token … has expired.');
  });

  test.each([
    'Not Found',
    'Not found.',
    '404 Not Found',
    'NOT_FOUND',
    'no_such_invoice',
    'Cannot GET /api/nope',
    'Route GET:/nope not found',
    'The route api/nope could not be found.',
    'No endpoint GET /nope.',
    'No procedure found on path "nope"',
    'Method "GET" not allowed.',
    'Nothing at https://internal.example/nope',
    '{"code":4}',
  ])('"%s" is not for an end user', async (message) => {
    expect(textOf(await failure({ status: 404, json: { message } }))).toBe('Not found.');
  });

  test.each([
    'Invoice 7 was not found.',
    'Closed',
    'Choose red and/or blue, 1/2 each.',
    'Type DELETE to confirm.',
    '[Draft] is taken',
    '請求書が見つかりません',
    '请求 404',
  ])('"%s" is', async (message) => {
    expect(textOf(await failure({ status: 404, json: { message } }))).toBe(message);
  });

  test('what is known of an error does not show among its fields', async () => {
    const fields = Object.keys(await failure({ status: 404 }));
    expect(fields.sort()).toEqual(['body', 'headers', 'kind', 'name', 'status']);
  });
});

describe('anything else that is thrown', () => {
  const cycle = new Error('Round');
  cycle.cause = cycle;

  test.each([
    [undefined],
    [null],
    ['GET /api/secret'],
    [404],
    [Symbol('error')],
    [Object.create(null)],
    [new Error('SELECT * FROM users')],
    [new TypeError('Cannot read properties of undefined')],
    [new DOMException('Stopped', 'AbortError')],
    [{ status: 1, message: 'A command has failed' }],
    [{ status: '404', response: null, data: null, meta: 3 }],
    [cycle],
  ])('%o has no status, and none of its words is shown', (error) => {
    expect([errorStatus(error), textOf(error)]).toEqual([undefined, OTHER]);
  });

  test.each([
    [new Response(null, { status: 404 }), 'Not found.'],
    [Object.assign(new Error('Fetching /a failed'), { statusCode: 404 }), 'Not found.'],
    [{ status: 404, body: { detail: 'No such city.' } }, 'No such city.'],
    [{ response: { status: 404, data: 'A page of HTML' } }, 'Not found.'],
    [{ response: { status: 404, data: new Uint8Array(9) } }, 'Not found.'],
    [new Error('Outer', { cause: new Error('Inner', { cause: { status: 404 } }) }), 'Not found.'],
  ])('%o is a 404', (error, text) => {
    expect([errorStatus(error), textOf(error)]).toEqual([404, text]);
  });

  test('the outer status goes before that of its cause', () => {
    expect(textOf({ status: 500, cause: { status: 404 } })).toBe(OTHER);
  });
});

describe('a whole state', () => {
  test('from an adapter is worded by its error', () => {
    const state = fromSwr({ error: { status: 403, message: 'GET /a' }, mutate: async () => {} });
    expect([errorStatus(state), textOf(state)]).toEqual([403, 'You have no access.']);
  });

  test('written by hand gives its message', () => {
    expect(textOf({ status: 'error', message: 'The shop is closed.' })).toBe('The shop is closed.');
    expect(textOf({ status: 'error', message: 'Closed', error: { status: 403 } })).toBe('Closed');
  });

  test('whose message the app has replaced gives that', () => {
    const state = fromSwr({ error: { status: 403 }, mutate: async () => {} });
    expect(textOf({ ...state, message: 'Ask Ada.' })).toBe('Ask Ada.');
  });

  test("with no message, as TanStack Query's own result, is worded by its error", () => {
    expect(textOf({ status: 'error', error: { status: 403 } })).toBe('You have no access.');
  });
});
