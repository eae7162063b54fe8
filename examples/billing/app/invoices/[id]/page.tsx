import type { Metadata } from 'next';
import type { ReactElement } from 'react';
import { Match } from 'union-kit';
import { findInvoice } from '@/server/invoices';
import { getText } from '@/text/getText';
import { BackLink } from '@/ui/BackLink';
import { LiveInvoice } from './LiveInvoice';
import { Forbidden, Missing } from './refusals';

type Props = PageProps<'/invoices/[id]'>;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: (await params).id };
}

export default async function Page({ params }: Props): Promise<ReactElement> {
  const text = await getText();
  return (
    <>
      <BackLink href="/invoices">{text.invoices.title}</BackLink>
      <Match
        value={findInvoice((await params).id)}
        by="status"
        cases={{
          200: ({ invoice }) => <LiveInvoice fetched={invoice} />,
          403: <Forbidden text={text} />,
          404: <Missing text={text} />,
        }}
      />
    </>
  );
}
