import { expect } from '../browser.js';
import { badges, button, field, radio, row, tab, textbox } from './page.js';

export async function readsInvoices({ page, open }) {
  await open('/invoices');
  await tab(page, 'Overdue').click();
  await expect(tab(page, 'Overdue')).toHaveAttribute('aria-current', 'page');
  await page.getByRole('link', { name: 'INV-1012' }).click();
  await expect(badges(page)).toHaveText('Overdue');
  await expect(row(page, 'Total')).toContainText('€663.00');

  await open('/invoices/INV-1004');
  await expect(page.getByRole('heading')).toHaveText('This invoice is with Legal');
  await open('/invoices/INV-9');
  await expect(page.getByRole('heading')).toHaveText('There is no such invoice');
}

/** Another variant's fields come with the refusal. */
export async function changesAMethod({ page, open }) {
  await open('/methods/4');
  await radio(page, 'Direct debit').check();
  await button(page, 'Save').click();
  await expect(textbox(page, 'IBAN')).toHaveAccessibleDescription(/Enter an IBAN/);
  await expect(field(page, 'Customer')).toHaveText('Pebbleridge Optics Ltd');

  await textbox(page, 'IBAN').fill('de00 1234 5678 0000 0000 42');
  await page.getByRole('checkbox', { name: 'mandate' }).check();
  await button(page, 'Save').click();
  await expect(row(page, 'Pebbleridge Optics Ltd')).toContainText('DE00 •••• 0042');
}
