'use client';

import { useApi } from 'union-kit';

export default function Page() {
  const stock = useApi<number>('/api/stock', { initialData: 3 });
  return <p>{stock.data} in stock</p>;
}
