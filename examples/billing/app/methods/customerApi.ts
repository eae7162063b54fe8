import { Customer, CustomerPage } from '@/model/customer';

/** The kit finds the status and the server's message in an error of this shape. */
class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly body: unknown,
  ) {
    super(`The server answered ${status}.`);
  }
}

async function fetchJson(url: string, init: RequestInit): Promise<unknown> {
  const reply = await fetch(url, init);
  if (!reply.ok) throw new HttpError(reply.status, await reply.json().catch(() => null));
  return reply.json();
}

export async function getCustomers(
  search: string,
  offset: number,
  signal: AbortSignal,
): Promise<CustomerPage> {
  const query = new URLSearchParams({ search, offset: `${offset}` });
  return CustomerPage.parse(await fetchJson(`/api/customers?${query}`, { signal }));
}

export async function createCustomer(name: string): Promise<Customer> {
  const headers = { 'content-type': 'application/json' };
  const body = JSON.stringify({ name });
  return Customer.parse(await fetchJson('/api/customers', { method: 'POST', headers, body }));
}
