import type { ReactElement } from 'react';
import { totalOf, type Invoice } from '@/model/invoice';
import { useText } from '@/text/useText';

export function InvoiceSheet({ invoice }: { invoice: Invoice }): ReactElement {
  const text = useText();
  const facts = [
    [text.invoices.customer, invoice.customer],
    [text.invoices.paidBy, text.kinds[invoice.paidBy]],
    [text.invoices.issued, text.date(invoice.issued)],
    [text.invoices.due, text.date(invoice.due)],
  ];
  return (
    <>
      <dl className="card facts">
        {facts.map(([name, value]) => (
          <div key={name}>
            <dt className="muted">{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <table className="card">
        <thead>
          <tr>
            <th>{text.invoice.item}</th>
            <th className="end">{text.invoice.quantity}</th>
            <th className="end">{text.invoices.amount}</th>
          </tr>
        </thead>
        <tbody>
          {invoice.lines.map(({ item, quantity, cents }) => (
            <tr key={item}>
              <td>{item}</td>
              <td className="end amount">{quantity}</td>
              <td className="end amount">{text.money(quantity * cents)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              {text.invoice.total}
            </th>
            <td className="end amount">{text.money(totalOf(invoice))}</td>
          </tr>
        </tfoot>
      </table>
    </>
  );
}
