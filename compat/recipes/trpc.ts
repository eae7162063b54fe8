import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { QueryClient } from '@tanstack/react-query';
import { createTRPCClient, httpLink } from '@trpc/client';
import { TRPCError, initTRPC } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { createTRPCOptionsProxy } from '@trpc/tanstack-react-query';
import { z } from 'zod';

const t = initTRPC.create();
const router = t.router({
  team: t.procedure.input(z.object({ id: z.number() })).query(({ input }) => {
    if (input.id !== 1) throw new TRPCError({ code: input.id ? 'NOT_FOUND' : 'FORBIDDEN' });
    return { name: 'Rowers' };
  }),
});

const server = createServer(createHTTPHandler({ router })).unref();
await once(server.listen(0, '127.0.0.1'), 'listening');
export const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

export const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } });

/** What an app that uses tRPC has, over a real server. */
export const trpc = createTRPCOptionsProxy<typeof router>({
  client: createTRPCClient({ links: [httpLink({ url: origin })] }),
  queryClient,
});
