'use client';

import type { ReactElement } from 'react';
import { ErrorNotice } from 'union-kit';

interface ErrorPageProps {
  error: Error;
  retry: () => void;
}

export default function ErrorPage({ error, retry }: ErrorPageProps): ReactElement {
  return <ErrorNotice error={error} onRetry={retry} />;
}
