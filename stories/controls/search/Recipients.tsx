import { useState } from 'react';
import type { ReactElement } from 'react';
import { MultiCombobox, useApiPages } from 'union-kit';

interface Page {
  customers: { id: number; name: string }[];
  after: number | null;
}

export function Recipients(): ReactElement {
  const [q, setQ] = useState('');
  const pages = useApiPages<Page>('/api/customers', {
    params: { q },
    next: ({ after }) => after !== null && { after },
    keepPreviousData: true,
  });
  const customers = pages.data?.flatMap((page) => page.customers) ?? [];
  return (
    <MultiCombobox
      label="Recipients"
      name="recipients"
      placeholder="Search customers"
      options={customers.map(({ id, name }) => ({ value: id, label: name }))}
      state={pages}
      onSearch={setQ}
    />
  );
}
