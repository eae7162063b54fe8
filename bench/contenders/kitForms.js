import { parseForm } from 'union-kit';
import { z } from 'zod';

const Order = z.object({
  lines: z.array(
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('item'), name: z.string(), count: z.number(), gift: z.boolean() }),
      z.object({ kind: z.literal('note'), text: z.string() }),
    ]),
  ),
});

export const parseOrder = (form) => parseForm(Order, form);
