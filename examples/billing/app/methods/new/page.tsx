import type { Metadata } from 'next';
import type { ReactElement } from 'react';
import { getText } from '@/text/getText';
import { BackLink } from '@/ui/BackLink';
import { MethodForm } from '../MethodForm';
import { saveMethod } from '../saveMethod';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getText()).methods.add };
}

export default async function Page(): Promise<ReactElement> {
  const text = await getText();
  return (
    <>
      <BackLink href="/methods">{text.methods.title}</BackLink>
      <h1>{text.methods.add}</h1>
      <MethodForm save={saveMethod.bind(null, null)} />
    </>
  );
}
