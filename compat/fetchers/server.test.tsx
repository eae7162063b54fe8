import { createTRPCClient, httpBatchLink } from '@trpc/client';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { renderToStaticMarkup } from 'react-dom/server';
import { ErrorNotice, errorStatus } from 'union-kit';
import { expect, inject, test } from 'vitest';
import { failures } from './failures';
import { trpcRouter } from './servers.js';

const markupOf = (props) => renderToStaticMarkup(<ErrorNotice {...props} />);

// In Node, as in a Server Component, the clients have other transports and other errors.
test.each(failures)('$client: $title', async ({ fail, key, text }) => {
  const error = await fail().catch((thrown) => thrown);
  expect(errorStatus(error)).toBe(typeof key === 'number' ? key : undefined);
  expect(markupOf({ error })).toBe(markupOf({ message: text }));
});

test('each call of a tRPC batch has its own status', async () => {
  const client = createTRPCClient({
    links: [httpBatchLink({ url: `${inject('rpcOrigin')}/trpc` })],
  });
  const calls = [client.refuse.query({ code: 'FORBIDDEN' }), client.nope.query()];
  const errors = (await Promise.allSettled(calls)).map(({ reason }) => reason);
  expect(errors.map(errorStatus)).toEqual([403, 404]);
  expect(markupOf({ error: errors[1] })).toContain('>Not found.<');
});

const refusal = (input) =>
  trpcRouter
    .createCaller({})
    .refuse(input)
    .catch((thrown) => thrown);

// PARSE_ERROR is of a request's body, which a caller has none of.
test.each(Object.keys(TRPC_ERROR_CODES_BY_KEY).filter((code) => code !== 'PARSE_ERROR'))(
  "a tRPC caller's %s has the status that its server would send",
  async (code) => {
    const error = await refusal({ code });
    expect(errorStatus(error)).toBe(getHTTPStatusCodeFromError(error));
  },
);

test("a tRPC caller's own words are shown, and so are its schema's", async () => {
  expect(markupOf({ error: await refusal({ code: 'CONFLICT', message: 'Locked.' }) })).toContain(
    '>Locked.<',
  );
  expect(markupOf({ error: await refusal({ code: 'CONFLICT', name: '' }) })).toContain(
    '>Give a name.<',
  );
});
