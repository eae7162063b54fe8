import { once } from 'node:events';
import { createServer } from 'node:http';
import { ORPCError, os } from '@orpc/server';
import { RPCHandler } from '@orpc/server/node';
import { TRPCError, initTRPC } from '@trpc/server';
import { createHTTPHandler } from '@trpc/server/adapters/standalone';
import { z } from 'zod';

/** What a call asks to be refused with. With `name`, it is refused by this schema instead. */
const Input = z.object({
  code: z.string(),
  message: z.string().optional(),
  name: z.string().min(1, 'Give a name.').optional(),
});

const Order = z.object({
  lines: z.array(z.object({ count: z.number().min(1, 'Too few.') })),
  tags: z.array(z.string('Not a tag.')),
});

// As in tRPC's own guide to formatting errors, and with the message replaced where the call asks.
const trpc = initTRPC.create({
  errorFormatter({ shape, error, input }) {
    if (!(error.cause instanceof z.ZodError) || !input?.format) return shape;
    const zodError = z[input.format](error.cause);
    return { ...shape, message: input.message ?? shape.message, data: { ...shape.data, zodError } };
  },
});
export const trpcRouter = trpc.router({
  order: trpc.procedure.input(Order).mutation(() => null),
  refuse: trpc.procedure.input(Input).query(({ input }) => {
    throw new TRPCError(input);
  }),
});

const orpc = new RPCHandler({
  order: os.input(Order).handler(() => null),
  refuse: os.input(Input).handler(({ input: { code, message } }) => {
    throw new ORPCError(code, { message });
  }),
});

/** Real tRPC and oRPC servers, under /trpc and /orpc of one loopback origin. */
export default async function setup(project) {
  const handleTrpc = createHTTPHandler({ router: trpcRouter, basePath: '/trpc/' });
  const server = createServer(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-allow-headers', '*');
    if (request.method === 'OPTIONS') response.end();
    else if (request.url.startsWith('/trpc/')) handleTrpc(request, response);
    else await orpc.handle(request, response, { prefix: '/orpc' });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide('rpcOrigin', `http://127.0.0.1:${server.address().port}`);
  return () => server.close().closeAllConnections();
}
