import type { ValueOf } from 'union-kit/core';
import * as z from 'zod';
import type { Text } from '@/text/en';

export const MethodKind = { Debit: 'debit', Transfer: 'transfer', Prepaid: 'prepaid' } as const;
export type MethodKind = ValueOf<typeof MethodKind>;

export const Reminder = { Before: 'before', Due: 'due', Late: 'late' } as const;

export const TERMS = [0, 14, 30, 60] as const;

/** The schema of a payment method, with its messages in one language. */
export function paymentMethodSchema(say: Text['refusals']) {
  const Delivery = z.discriminatedUnion(
    'by',
    [
      z.object({ by: z.literal('email'), to: z.email(say.email) }),
      z.object({
        by: z.literal('post'),
        street: z.string().trim().min(1, say.street),
        city: z.string().trim().min(1, say.city),
      }),
    ],
    say.choose,
  );
  const Iban = z
    .string()
    .transform((text) => text.replaceAll(' ', '').toUpperCase())
    .pipe(z.string().regex(/^[A-Z]{2}\d{2}[A-Z\d]{11,30}$/, say.iban));

  return z.object({
    customerId: z.int(say.customer),
    method: z.discriminatedUnion('kind', [
      z.object({
        kind: z.literal(MethodKind.Debit),
        iban: Iban,
        mandate: z.literal(true, say.mandate),
      }),
      z.object({
        kind: z.literal(MethodKind.Transfer),
        days: z.literal(TERMS, say.choose),
        send: Delivery,
      }),
      z.object({ kind: z.literal(MethodKind.Prepaid), topUp: z.int(say.topUp).min(50, say.topUp) }),
    ]),
    reminders: z.array(z.enum(Reminder)),
  });
}

export type PaymentMethod = z.output<ReturnType<typeof paymentMethodSchema>>;
export type Method = PaymentMethod['method'];
export type Delivery = Extract<Method, { kind: 'transfer' }>['send'];
