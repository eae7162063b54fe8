import { useRouter } from 'next/navigation';
import { useApiMutation, type ApiMutation, type ApiRequestOptions } from 'union-kit';

/** Sends a write to an invoice, and then renews both the live page and the server's renders. */
export function useInvoiceWrite(id: string): ApiMutation<ApiRequestOptions, void> {
  const router = useRouter();
  return useApiMutation(async (request: ApiRequestOptions, api) => {
    await api.request(`/api/invoices/${id}`, request);
    await api.invalidate(`/api/invoices/${id}`);
    router.refresh();
  });
}
