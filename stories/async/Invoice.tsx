import { QueryClient, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { ErrorNotice, LoadingIndicator, Select, createAsyncView, fromQuery } from 'union-kit';
import type { ValueOf } from 'union-kit';

// An app makes this once, and uses it for all its data.
const View = createAsyncView({
  idle: null,
  loading: <LoadingIndicator />,
  error: (state) => <ErrorNotice error={state} onRetry={state.refetch} />,
  refreshError: ({ refreshError, refetch }) => (
    <ErrorNotice error={refreshError} onRetry={refetch} />
  ),
  errors: { 403: <p>Ask the owner of this account for access.</p> },
});

const Reply = {
  TwoLines: 'lines',
  NoLines: 'none',
  403: '403',
  404: '404',
  409: '409',
  500: '500',
  NoReply: 'lost',
} as const;

async function getLines(reply: string): Promise<string[]> {
  const response = await fetch(`/api/invoice?reply=${reply}`);
  const body = await response.json();
  if (!response.ok) throw Object.assign(new Error('Refused'), { status: response.status, body });
  return body;
}

export function Invoice() {
  const [client] = useState(
    () => new QueryClient({ defaultOptions: { queries: { retry: false } } }),
  );
  const [reply, setReply] = useState<ValueOf<typeof Reply>>(Reply.TwoLines);
  const lines = useQuery({ queryKey: ['invoice', reply], queryFn: () => getLines(reply) }, client);
  return (
    <>
      <Select label="The server's reply" options={Reply} value={reply} onChange={setReply} />
      <View
        state={fromQuery(lines)}
        errors={{ 404: <p>There is no such invoice.</p> }}
        empty={<p>This invoice has no lines yet.</p>}
        success={({ data }) => <p className="card">{data.join(', ')}</p>}
      />
    </>
  );
}
