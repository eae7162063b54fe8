import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from '@trpc/client';
import axios from 'axios';
import ky from 'ky';
import ky1 from 'ky1';
import { ofetch } from 'ofetch';
import { inject } from 'vitest';
import { serve } from '../../test/support/httpServer';

const OTHER = 'Something went wrong.';
const LOCKED = 'The invoice is <locked> until {count}.';

const signalFor = (timeout) => (timeout ? AbortSignal.timeout(timeout) : undefined);

const trpcBy =
  (link) =>
  (url, { timeout, input }) =>
    createTRPCClient({ links: [link({ url })] }).refuse.query(input, {
      signal: signalFor(timeout),
    });

const httpClients = {
  axios: (url, { timeout }) => axios.get(url, { timeout }),
  'axios by fetch': (url, { timeout }) => axios.get(url, { timeout, adapter: 'fetch' }),
  ky: (url, { timeout = false }) => ky(url, { timeout, retry: 0 }).json(),
  'ky 1': (url, { timeout = false }) => ky1(url, { timeout, retry: 0 }).json(),
  ofetch: (url, { timeout }) => ofetch(url, { timeout, retry: 0 }),
};
const rpcClients = {
  tRPC: trpcBy(httpLink),
  'tRPC in a batch': trpcBy(httpBatchLink),
  'tRPC in a stream': trpcBy(httpBatchStreamLink),
  oRPC: (url, { timeout, input }) =>
    createORPCClient(new RPCLink({ url })).refuse(input, { signal: signalFor(timeout) }),
};

const html = { headers: { 'content-type': 'text/html' }, chunks: ['<h1>Bad Gateway</h1>'] };

/** What can come between any client and its server: the reply, the key in `errors`, and the words. */
const onTheWay = {
  'a lost connection': [{ then: 'drop' }, 'network', 'No connection to the server.'],
  'no reply in time': [{ then: 'hang' }, 'timeout', 'The server took too long.'],
  "a proxy's page": [{ status: 502, ...html }, 502, OTHER],
  "a gateway's 401": [
    { status: 401, json: { message: 'Unauthorized' } },
    401,
    'You are signed out.',
  ],
};
const fromRest = {
  'a bare 403': [{ status: 403 }, 403, 'You have no access.'],
  'a route that is not there': [
    { status: 404, json: { message: 'Cannot GET /a' } },
    404,
    'Not found.',
  ],
  'a refusal with a reason': [{ status: 409, json: { detail: LOCKED } }, 409, LOCKED],
  'a field error': [
    { status: 422, json: { errors: { email: ['is taken'] } } },
    422,
    'email: is taken',
  ],
  'a crash': [{ status: 500, json: { message: 'No such table' } }, 500, OTHER],
};
/** The same, from a procedure's input. */
const fromRpc = {
  'a bare 403': [{ code: 'FORBIDDEN' }, 403, 'You have no access.'],
  'a bare 404': [{ code: 'NOT_FOUND' }, 404, 'Not found.'],
  'a bare 429': [{ code: 'TOO_MANY_REQUESTS' }, 429, 'Too many requests. Try again later.'],
  'a refusal with a reason': [{ code: 'CONFLICT', message: LOCKED }, 409, LOCKED],
  'a field error': [{ code: 'CONFLICT', name: '' }, 400, 'Give a name.'],
  'a crash': [{ code: 'INTERNAL_SERVER_ERROR', message: 'No such table' }, 500, OTHER],
};

/** Where a client's error lacks what would tell, this is the best that can be said. */
function bestFor(client, key, text) {
  // tRPC drops the reason of an abort, and a reply that it cannot parse.
  const dropped = ['timeout', 502, client === 'tRPC in a stream' && 401];
  if (client.startsWith('tRPC') && dropped.includes(key)) return { key: 'error', text: OTHER };
  // Before version 2, ky leaves an error's body unread.
  return { key, text: client === 'ky 1' && [409, 422].includes(key) ? OTHER : text };
}

function overHttp(client, call, table) {
  return Object.entries(table).map(([title, [reply, key, text]]) => ({
    client,
    title,
    ...bestFor(client, key, text),
    fail: async () =>
      call((await serve(reply)).url, { timeout: key === 'timeout' ? 50 : undefined }),
  }));
}

function overRpc(client, call) {
  const url = () => `${inject('rpcOrigin')}/${client.slice(0, 4).toLowerCase()}`;
  return Object.entries(fromRpc).map(([title, [input, key, text]]) => ({
    client,
    title,
    key,
    text,
    fail: () => call(url(), { input }),
  }));
}

/** Each client's real failures: `fail` rejects with one, whose status or kind is `key`. */
export const failures = [
  ...Object.entries(httpClients).flatMap(([name, call]) =>
    overHttp(name, call, { ...onTheWay, ...fromRest }),
  ),
  ...Object.entries(rpcClients).flatMap(([name, call]) => [
    ...overHttp(name, call, onTheWay),
    ...overRpc(name, call),
  ]),
];
