import * as z from 'zod';

export const Customer = z.object({ id: z.int(), name: z.string() });
export type Customer = z.infer<typeof Customer>;

export const CustomerPage = z.object({
  customers: z.array(Customer),
  nextOffset: z.int().nullable(),
});
export type CustomerPage = z.infer<typeof CustomerPage>;
