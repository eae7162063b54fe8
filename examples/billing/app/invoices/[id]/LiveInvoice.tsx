'use client';

import type { ReactElement } from 'react';
import { AsyncView, ErrorNotice, LoadingIndicator, useApi } from 'union-kit';
import { Invoice } from '@/model/invoice';
import { useText } from '@/text/useText';
import { InvoiceHeader } from './InvoiceHeader';
import { InvoiceSheet } from './InvoiceSheet';
import { Forbidden, Missing } from './refusals';

/** Starts from what the Server Component has fetched, and then follows the API. */
export function LiveInvoice({ fetched }: { fetched: Invoice }): ReactElement {
  const text = useText();
  const invoice = useApi(`/api/invoices/${fetched.id}`, {
    schema: Invoice,
    serverData: fetched,
    refetchInterval: 5000,
  });
  return (
    <AsyncView
      state={invoice}
      idle={null}
      loading={<LoadingIndicator />}
      errors={{ 403: <Forbidden text={text} />, 404: <Missing text={text} /> }}
      error={(state) => <ErrorNotice error={state} onRetry={state.refetch} />}
      refreshError={(state) => <ErrorNotice error={state.refreshError} onRetry={state.refetch} />}
      success={({ data }) => (
        <>
          <InvoiceHeader invoice={data} />
          <InvoiceSheet invoice={data} />
        </>
      )}
    />
  );
}
