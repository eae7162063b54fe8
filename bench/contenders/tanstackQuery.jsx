import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { fetchJson } from './fetchJson.js';

export function Provider({ children }) {
  const [client] = useState(() => new QueryClient());
  return <QueryClientProvider client={client}>{children}</QueryClientProvider>;
}

export const FunctionReader = ({ url, load, show }) =>
  show(useQuery({ queryKey: [url], queryFn: () => load(url) }));
export const UrlReader = ({ url, show }) =>
  show(useQuery({ queryKey: [url], queryFn: () => fetchJson(url) }));
