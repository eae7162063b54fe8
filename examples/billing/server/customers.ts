import type { Customer, CustomerPage } from '@/model/customer';
import { ledger } from './ledger';

const PAGE_SIZE = 50;

export function findCustomer(id: number): Customer | undefined {
  return ledger.customers.find((customer) => customer.id === id);
}

/** A page of the customers whose name has every word of the search. */
export function searchCustomers(search: string, offset: number): CustomerPage {
  const words = search.toLowerCase().split(/\s+/);
  const found = ledger.customers.filter(({ name }) =>
    words.every((word) => name.toLowerCase().includes(word)),
  );
  const end = offset + PAGE_SIZE;
  return { customers: found.slice(offset, end), nextOffset: end < found.length ? end : null };
}

/** Gives the customer of that name, who is added unless there is one. */
export function addCustomer(name: string): Customer {
  const known = ledger.customers.find((each) => each.name.toLowerCase() === name.toLowerCase());
  if (known) return known;
  const customer = { id: ledger.customers.length + 1, name };
  ledger.customers.push(customer);
  return customer;
}
