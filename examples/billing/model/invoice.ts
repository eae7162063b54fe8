import * as z from 'zod';
import { MethodKind } from './paymentMethod';
import { Status } from './status';

/** Lets through a status that the ledger has gained since this app was built. */
const NewStatus = z.custom<never>((status) => typeof status === 'string');

export const Invoice = z.object({
  id: z.string(),
  customer: z.string(),
  status: z.enum(Status).or(NewStatus),
  paidBy: z.enum(MethodKind),
  issued: z.iso.date(),
  due: z.iso.date(),
  withLegal: z.boolean(),
  lines: z.array(z.object({ item: z.string(), quantity: z.int(), cents: z.int() })),
});
export type Invoice = z.infer<typeof Invoice>;

export const InvoiceChange = z.union([
  z.object({ status: z.enum(Status) }),
  z.object({ withLegal: z.literal(true) }),
]);
export type InvoiceChange = z.infer<typeof InvoiceChange>;

export function totalOf({ lines }: Invoice): number {
  return lines.reduce((sum, { quantity, cents }) => sum + quantity * cents, 0);
}
