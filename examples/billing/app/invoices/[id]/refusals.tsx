import type { ReactElement } from 'react';
import type { Text } from '@/text/en';
import { DeadEnd } from '@/ui/DeadEnd';

export function Forbidden({ text }: { text: Text }): ReactElement {
  return <DeadEnd code={403} title={text.invoice.forbidden} hint={text.invoice.forbiddenHint} />;
}

export function Missing({ text }: { text: Text }): ReactElement {
  return <DeadEnd code={404} title={text.invoice.missing} hint={text.invoice.missingHint} />;
}
