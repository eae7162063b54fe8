import { useState } from 'react';
import { AsyncView, ErrorNotice, LoadingIndicator, useApi, useApiMutation } from 'union-kit';

interface Item {
  id: string;
  name: string;
  saving?: boolean;
}

export function PackingList() {
  const items = useApi<Item[]>('/api/packing');
  const add = useApiMutation(
    (item: Item, api) => api.request('/api/packing', { method: 'POST', json: item }),
    {
      invalidates: ['/api/packing'],
      // The server gets the items in the order in which they show.
      inOrder: true,
      optimistic: (item, set) =>
        set<Item[]>('/api/packing', (all) => [...all, { ...item, saving: true }]),
    },
  );
  const [name, setName] = useState('');
  const [refusal, setRefusal] = useState<string>();

  async function submit() {
    setName('');
    setRefusal(undefined);
    // Writes may overlap, and `add` tells only of the latest, so each call reports its own failure.
    const outcome = await add.mutate({ id: crypto.randomUUID(), name });
    if (outcome.status === 'error') setRefusal(outcome.message);
  }

  return (
    <>
      <form
        className="row"
        style={{ alignItems: 'end' }}
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        <label className="text-field">
          Thing to pack
          <input required value={name} onChange={(event) => setName(event.target.value)} />
        </label>
        <button className="button primary">Add</button>
      </form>
      <AsyncView
        state={items}
        idle={null}
        loading={<LoadingIndicator />}
        error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
        success={({ data }) => (
          <ul>
            {data.map((item) => (
              <li key={item.id}>
                <span>{item.name}</span>
                {item.saving && <span className="muted"> saving…</span>}
              </li>
            ))}
          </ul>
        )}
      />
      {refusal && <ErrorNotice message={refusal} />}
    </>
  );
}
