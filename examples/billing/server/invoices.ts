import { Invoice, type InvoiceChange } from '@/model/invoice';
import { nextStatuses } from '@/model/status';
import { ledger } from './ledger';

/** What the ledger answers, by HTTP status. */
export type Found = { status: 200; invoice: Invoice } | { status: 403 } | { status: 404 };
export type Written = Found | { status: 204 } | { status: 409 };

export function listInvoices(): Invoice[] {
  return [...ledger.invoices.values()].map((invoice) => Invoice.parse(invoice));
}

export function findInvoice(id: string): Found {
  const invoice = ledger.invoices.get(id);
  if (!invoice) return { status: 404 };
  return invoice.withLegal ? { status: 403 } : { status: 200, invoice: Invoice.parse(invoice) };
}

export function changeInvoice(id: string, change: InvoiceChange): Written {
  const found = findInvoice(id);
  if (found.status !== 200) return found;
  const { status } = found.invoice;
  const isLegal =
    'status' in change ? nextStatuses(status).includes(change.status) : status === 'overdue';
  if (!isLegal) return { status: 409 };
  ledger.invoices.set(id, { ...found.invoice, ...change });
  return { status: 204 };
}

export function deleteDraft(id: string): Written {
  const found = findInvoice(id);
  if (found.status !== 200) return found;
  if (found.invoice.status !== 'draft') return { status: 409 };
  ledger.invoices.delete(id);
  return { status: 204 };
}
