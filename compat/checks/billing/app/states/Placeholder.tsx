'use client';

import { useApi } from 'union-kit';

export function Placeholder() {
  const invoice = useApi<{ total: number }>('/api/invoice', { initialData: { total: 3 } });
  return <p>{invoice.data?.total} to pay</p>;
}
