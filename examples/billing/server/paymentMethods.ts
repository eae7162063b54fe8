import type { Customer } from '@/model/customer';
import type { PaymentMethod } from '@/model/paymentMethod';
import { findCustomer } from './customers';
import { ledger } from './ledger';

export interface SavedMethod extends PaymentMethod {
  id: string;
  customer: Customer;
}

export function listPaymentMethods(): SavedMethod[] {
  return [...ledger.paymentMethods].flatMap(([id, saved]) => {
    const customer = findCustomer(saved.customerId);
    return customer ? { ...saved, id, customer } : [];
  });
}

export function findPaymentMethod(id: string): SavedMethod | undefined {
  return listPaymentMethods().find((saved) => saved.id === id);
}

/** Replaces the payment method with this id, or adds one where that is `null`. */
export function storePaymentMethod(id: string | null, paymentMethod: PaymentMethod): void {
  ledger.paymentMethods.set(id ?? `${ledger.paymentMethods.size + 1}`, paymentMethod);
}
