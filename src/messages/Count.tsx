'use client';

import type { ReactElement } from 'react';
import { useTranslate } from './useTranslate.js';

/** A number as the provider's language writes it. A Server Component can render this. */
export function Count({ count }: { count: number }): ReactElement {
  const translate = useTranslate();
  // The space parts it from the label before it in an accessible name.
  return <span className="union-count">{` ${translate('count', { count })}`}</span>;
}
