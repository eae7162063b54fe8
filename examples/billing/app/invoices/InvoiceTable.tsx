import Link from 'next/link';
import type { ReactElement } from 'react';
import { Badge } from 'union-kit';
import { totalOf, type Invoice } from '@/model/invoice';
import { statuses } from '@/model/status';
import type { Text } from '@/text/en';
import { MoveMenu } from './MoveMenu';

interface InvoiceTableProps {
  invoices: Invoice[];
  text: Text;
}

export function InvoiceTable({ invoices, text }: InvoiceTableProps): ReactElement {
  return (
    <table className="card invoices">
      <thead>
        <tr>
          <th>{text.invoices.invoice}</th>
          <th>{text.invoices.customer}</th>
          <th className="wide-only">{text.invoices.paidBy}</th>
          <th>{text.invoices.due}</th>
          <th className="end">{text.invoices.amount}</th>
          <th>{text.invoices.status}</th>
          <th className="end">{text.invoices.actions}</th>
        </tr>
      </thead>
      <tbody>
        {invoices.map((invoice) => (
          <tr key={invoice.id}>
            <th scope="row">
              <Link id={invoice.id} href={`/invoices/${invoice.id}`} prefetch={false}>
                {invoice.id}
              </Link>
            </th>
            <td>{invoice.customer}</td>
            <td className="muted wide-only">{text.kinds[invoice.paidBy]}</td>
            <td className="muted date">{text.date(invoice.due)}</td>
            <td className="end amount">{text.money(totalOf(invoice))}</td>
            <td>
              <Badge options={statuses} labels={text.statuses} value={invoice.status} />
            </td>
            <td className="end">
              {invoice.withLegal ? (
                <span className="muted">{text.invoices.withLegal}</span>
              ) : (
                <MoveMenu id={invoice.id} status={invoice.status} size="sm" />
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
