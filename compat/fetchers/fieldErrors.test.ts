import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { createTRPCClient, httpBatchLink, httpBatchStreamLink, httpLink } from '@trpc/client';
import axios from 'axios';
import ky from 'ky';
import { ofetch } from 'ofetch';
import { fieldErrors } from 'union-kit/core';
import { describe, expect, inject, test } from 'vitest';
import { REFUSALS } from '../../test/form/refusals';
import { serve } from '../../test/support/httpServer';
import { trpcRouter } from './servers.js';

describe.each([
  ['axios', (url) => axios.post(url)],
  ['ky', (url) => ky.post(url)],
  ['ofetch', (url) => ofetch(url, { method: 'POST' })],
])('through %s', (_, post) => {
  test.each(Object.entries(REFUSALS))('%s', async (_, [json, errors]) => {
    const { url } = await serve({ status: 422, json });
    expect(await post(url).catch(fieldErrors)).toStrictEqual(errors);
  });
});

const order = { lines: [{ count: 1 }, { count: 0 }], tags: ['a', 1] };
const ERRORS = { 'lines.1.count': 'Too few.', tags: 'Not a tag.' };
const trpc = (link = httpLink) =>
  createTRPCClient({ links: [link({ url: `${inject('rpcOrigin')}/trpc` })] });

test.each([
  ['tRPC', () => trpc().order.mutate(order)],
  ['tRPC in a batch', () => trpc(httpBatchLink).order.mutate(order)],
  ['tRPC in a stream', () => trpc(httpBatchStreamLink).order.mutate(order)],
  ['a tRPC caller', () => trpcRouter.createCaller({}).order(order)],
  ['tRPC that adds flat errors', () => trpc().order.mutate({ ...order, format: 'flattenError' })],
  [
    'oRPC',
    () => createORPCClient(new RPCLink({ url: `${inject('rpcOrigin')}/orpc` })).order(order),
  ],
])("%s gives its schema's issues", async (_, call) => {
  expect(await call().catch(fieldErrors)).toStrictEqual(ERRORS);
});

test.each([
  ['treeifyError', ERRORS],
  ['formatError', ERRORS],
  ['flattenError', { lines: 'Too few.', tags: 'Not a tag.' }],
])('tRPC with a message of its own gives what %s has kept', async (format, errors) => {
  const call = trpc().order.mutate({ ...order, format, message: 'Invalid' });
  expect(await call.catch(fieldErrors)).toStrictEqual(errors);
});

test('a refusal of tRPC with no issues names no field', async () => {
  const call = trpc().refuse.query({ code: 'CONFLICT', message: 'Locked.' });
  expect(await call.catch(fieldErrors)).toStrictEqual({});
});
