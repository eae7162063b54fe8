import { expect } from '../browser.js';
import { hold } from '../driving.js';

export * from '../driving.js';

export const textbox = (page, name) => page.getByRole('textbox', { name, exact: true });
export const option = (page, name) => page.getByRole('option', { name });
export const options = (page) => page.getByRole('listbox').getByRole('option');
export const badges = (scope) => scope.locator('.union-badge:not([role=option] *)');
export const tab = (page, name) =>
  page.getByRole('navigation', { name: 'Status' }).getByRole('link', { name });
export const row = (page, text) => page.getByRole('row').filter({ hasText: text });
export const alert = (page) => page.getByRole('main').getByRole('alert');

/** What a server action of the added routes was given. */
export const received = async (page) =>
  JSON.parse(await page.getByTestId('received').textContent());

/** Changes an invoice apart from the page, as a colleague would. */
export const changeInvoice = (page, id, data) =>
  page.request.patch(`/api/invoices/${id}`, { data, failOnStatusCode: true });

/** Keeps the page's server actions from the server until the function that it gives is called. */
export async function holdActions(page) {
  const release = await hold(page, '**', (request) => request.method() === 'POST');
  return () => {
    release();
    return page.unrouteAll({ behavior: 'wait' });
  };
}

/** Leaves the page, lest it poll again, and expects the browser to have reported only these. */
export async function leaveAfterRefusals(page, complaints, statuses) {
  await page.goto('about:blank');
  const reported = complaints.splice(0).map((text) => text.match(/status of (\d+)/)?.[1] ?? text);
  expect([...new Set(reported)]).toEqual(statuses);
}
