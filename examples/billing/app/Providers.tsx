'use client';

import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState, type ReactElement, type ReactNode } from 'react';
import type { Language } from '@/text/languages';
import { LanguageContext } from '@/text/useText';

interface ProvidersProps {
  language: Language;
  children: ReactNode;
}

export function Providers({ language, children }: ProvidersProps): ReactElement {
  const [client] = useState(() => new QueryClient({ defaultOptions: { queries: { retry: 1 } } }));
  return (
    <QueryClientProvider client={client}>
      <LanguageContext value={language}>{children}</LanguageContext>
    </QueryClientProvider>
  );
}
