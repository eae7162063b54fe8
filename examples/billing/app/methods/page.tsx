import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactElement } from 'react';
import { Badge, matchBy } from 'union-kit';
import { MethodKind, type Method } from '@/model/paymentMethod';
import { listPaymentMethods } from '@/server/paymentMethods';
import type { Text } from '@/text/en';
import { getText } from '@/text/getText';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getText()).methods.title };
}

function describe(method: Method, text: Text): string {
  return matchBy(method, 'kind', {
    debit: ({ iban }) => `${iban.slice(0, 4)} •••• ${iban.slice(-4)}`,
    transfer: ({ days, send }) =>
      `${text.methods.days(days)} · ${send.by === 'email' ? send.to : `${send.street}, ${send.city}`}`,
    prepaid: ({ topUp }) => text.methods.topsUp(text.money(topUp * 100)),
  });
}

export default async function Page(): Promise<ReactElement> {
  const text = await getText();
  return (
    <>
      <div className="row">
        <h1>{text.methods.title}</h1>
        <Link className="button primary" href="/methods/new">
          {text.methods.add}
        </Link>
      </div>
      <table className="card methods">
        <thead>
          <tr>
            <th>{text.methods.customer}</th>
            <th>{text.methods.kind}</th>
            <th>{text.methods.details}</th>
          </tr>
        </thead>
        <tbody>
          {listPaymentMethods().map(({ id, customer, method }) => (
            <tr key={id}>
              <th scope="row">
                <Link href={`/methods/${id}`}>{customer.name}</Link>
              </th>
              <td>
                <Badge
                  variant="outline"
                  options={MethodKind}
                  labels={text.kinds}
                  value={method.kind}
                />
              </td>
              <td className="muted">{describe(method, text)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
