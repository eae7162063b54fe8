import { useRouter } from 'next/navigation';
import { useApiMutation, type ApiMutation, type ApiRequestOptions } from 'union-kit';

/** Sends a write to an invoice, and then renews both the live page and the server's renders. */
export function useInvoiceWrite(id: string): ApiMutation<ApiRequestOptions, void> {
  const router = useRouter();
  const url = `/api/invoices/${id}`;
  return useApiMutation(async (request: ApiRequestOptions, api) => {
    try {
      await api.request(url, request);
    } finally {
      await api.invalidate(url);
    }
    // Not after a refusal: a row that then left its tab would take the message with it.
    router.refresh();
  });
}
