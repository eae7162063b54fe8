import { useState } from 'react';
import type { ReactElement } from 'react';
import { Picker, useApi, useApiClient, useApiPages } from 'union-kit';

interface Customer {
  id: number;
  name: string;
  city: string;
}
interface Page {
  customers: Customer[];
  after: number | null;
}

const toOption = ({ id, name, city }: Customer) => ({ value: id, label: name, description: city });

export function CustomerPicker({ savedId }: { savedId: number }): ReactElement {
  const api = useApiClient();
  const [q, setQ] = useState('');
  const pages = useApiPages<Page>('/api/customers', {
    params: { q },
    next: ({ after }) => after !== null && { after },
    keepPreviousData: true,
  });
  const saved = useApi<Customer>(`/api/customers/${savedId}`);

  async function create(name: string) {
    const created = await api.request<Customer>('/api/customers', {
      method: 'POST',
      json: { name },
    });
    void api.invalidate('/api/customers');
    return toOption(created);
  }

  return (
    <Picker
      label="Customer"
      name="customer"
      description="A new name needs three letters or more."
      defaultValue={savedId}
      options={pages.data?.flatMap((page) => page.customers.map(toOption)) ?? []}
      state={pages}
      onSearch={setQ}
      knownOptions={saved.data && [toOption(saved.data)]}
      knownState={saved}
      onCreate={create}
    />
  );
}
