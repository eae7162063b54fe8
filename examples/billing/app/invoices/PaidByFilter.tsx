'use client';

import { useRouter } from 'next/navigation';
import type { ReactElement } from 'react';
import { MultiPicker } from 'union-kit';
import { MethodKind } from '@/model/paymentMethod';
import { useText } from '@/text/useText';
import { listUrl, type Filters } from './filters';

interface PaidByFilterProps {
  filters: Filters;
  counts: Partial<Record<MethodKind, number>>;
}

export function PaidByFilter({ filters, counts }: PaidByFilterProps): ReactElement {
  const text = useText();
  const router = useRouter();
  return (
    <MultiPicker
      variant="filter"
      label={text.invoices.paidBy}
      options={MethodKind}
      labels={text.kinds}
      counts={counts}
      value={filters.paidBy}
      changeAction={(paidBy) => router.push(listUrl({ ...filters, paidBy }), { scroll: false })}
    />
  );
}
