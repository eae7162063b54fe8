import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactElement } from 'react';
import { findPaymentMethod } from '@/server/paymentMethods';
import { getText } from '@/text/getText';
import { BackLink } from '@/ui/BackLink';
import { MethodForm } from '../MethodForm';
import { saveMethod } from '../saveMethod';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getText()).methods.edit };
}

export default async function Page({ params }: PageProps<'/methods/[id]'>): Promise<ReactElement> {
  const text = await getText();
  const saved = findPaymentMethod((await params).id) ?? notFound();
  return (
    <>
      <BackLink href="/methods">{text.methods.title}</BackLink>
      <h1>{text.methods.edit}</h1>
      <MethodForm saved={saved} save={saveMethod.bind(null, saved.id)} />
    </>
  );
}
