import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactElement } from 'react';
import { Tabs, enumValues } from 'union-kit';
import { totalOf, type Invoice } from '@/model/invoice';
import { MethodKind } from '@/model/paymentMethod';
import { listInvoices } from '@/server/invoices';
import { getText } from '@/text/getText';
import { Tab, listUrl, readFilters, type Filters } from './filters';
import { InvoiceTable } from './InvoiceTable';
import { PaidByFilter } from './PaidByFilter';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getText()).invoices.title };
}

export default async function Page(props: PageProps<'/invoices'>): Promise<ReactElement> {
  const text = await getText();
  const filters = readFilters(await props.searchParams);
  const invoices = listInvoices();
  const matching = ({ tab, paidBy }: Filters): Invoice[] =>
    invoices
      .filter((invoice) => tab === Tab.All || invoice.status === tab)
      .filter((invoice) => paidBy.length === 0 || paidBy.includes(invoice.paidBy));

  const shown = matching(filters);
  const total = shown.reduce((sum, invoice) => sum + totalOf(invoice), 0);
  const countsByKind = Object.fromEntries(
    enumValues(MethodKind).map((kind) => [kind, matching({ ...filters, paidBy: [kind] }).length]),
  );
  return (
    <>
      <h1>{text.invoices.title}</h1>
      <Tabs
        label={text.invoices.status}
        options={Tab}
        labels={{ all: text.invoices.all, ...text.statuses }}
        counts={(tab) => matching({ ...filters, tab }).length}
        value={filters.tab}
        renderLink={(tab, link) => <Link href={listUrl({ ...filters, tab })} {...link} />}
      />
      <div className="row">
        <PaidByFilter filters={filters} counts={countsByKind} />
        <p className="muted" role="status">
          {text.invoices.summary(shown.length, text.money(total))}
        </p>
      </div>
      {shown.length > 0 ? (
        <InvoiceTable invoices={shown} text={text} />
      ) : (
        <p className="card empty">{text.invoices.none}</p>
      )}
    </>
  );
}
