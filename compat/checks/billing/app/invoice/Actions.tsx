'use client';

import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useApiMutation } from 'union-kit';

export function Actions() {
  const router = useRouter();
  const add = useApiMutation((_: void, api) => api.request('/api/invoice', { method: 'POST' }), {
    invalidates: ['/api/invoice'],
  });
  return (
    <>
      <button onClick={() => router.refresh()}>Refresh</button>
      <button onClick={() => add.mutate()}>Add</button>
      <output>{add.status}</output>
      <Link href="/invoice/edit">Edit</Link>
    </>
  );
}
