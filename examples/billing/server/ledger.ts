import type { Customer } from '@/model/customer';
import type { PaymentMethod } from '@/model/paymentMethod';
import { seedCustomers, seedInvoices, seedPaymentMethods, type LedgerInvoice } from './seed';

interface Ledger {
  customers: Customer[];
  invoices: Map<string, LedgerInvoice>;
  paymentMethods: Map<string, PaymentMethod>;
}

declare global {
  var billingLedger: Ledger | undefined;
}

function createLedger(): Ledger {
  const customers = seedCustomers();
  return {
    customers,
    invoices: new Map(seedInvoices(customers).map((invoice) => [invoice.id, invoice])),
    paymentMethods: new Map(seedPaymentMethods().map((each, index) => [`${index + 1}`, each])),
  };
}

// Pages and routes are bundled apart, and share only the global object.
export const ledger: Ledger = (globalThis.billingLedger ??= createLedger());
