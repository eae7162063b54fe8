import type { ReactElement } from 'react';
import { getText } from '@/text/getText';
import { DeadEnd } from '@/ui/DeadEnd';

export default async function NotFound(): Promise<ReactElement> {
  return <DeadEnd code={404} title={(await getText()).noSuchPage} />;
}
