'use server';

import { revalidatePath } from 'next/cache';
import { notFound, redirect } from 'next/navigation';
import { parseForm, type FormResult } from 'union-kit/core';
import { paymentMethodSchema, type PaymentMethod } from '@/model/paymentMethod';
import { findCustomer } from '@/server/customers';
import { findPaymentMethod, listPaymentMethods, storePaymentMethod } from '@/server/paymentMethods';
import { getText } from '@/text/getText';

export type SaveResult = FormResult<PaymentMethod, PaymentMethod>;

/** Edits the payment method with this id, or creates one where that is `null`. */
export async function saveMethod(
  id: string | null,
  _: SaveResult | null,
  form: FormData,
): Promise<SaveResult> {
  if (id !== null && !findPaymentMethod(id)) notFound();
  const { refusals } = await getText();
  const isFree = (customerId: number): boolean =>
    listPaymentMethods().every((saved) => saved.id === id || saved.customerId !== customerId);
  const schema = paymentMethodSchema(refusals);
  const customerId = schema.shape.customerId
    .refine(findCustomer, refusals.customer)
    .refine(isFree, refusals.customerTaken);

  const result = await parseForm(schema.extend({ customerId }), form);
  if (result.status === 'error') return result;
  storePaymentMethod(id, result.data);
  revalidatePath('/methods');
  redirect('/methods');
}
