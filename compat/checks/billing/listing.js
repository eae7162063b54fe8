import { expect } from '../browser.js';
import {
  badges,
  changeInvoice,
  leaveAfterRefusals,
  field,
  holdActions,
  option,
  options,
} from './page.js';
import { press, radio, row, tab } from './page.js';

export async function filtersInTheUrl({ page, open }) {
  await open('/');
  await expect(tab(page, 'All')).toHaveAttribute('aria-current', 'page');
  await tab(page, 'Void 2').click();
  await expect(badges(page)).toHaveText(['Void', 'Void']);

  await field(page, 'Paid by').click();
  await option(page, 'Prepaid 0').click();
  await expect(page.getByText('No invoice matches these filters.')).toBeVisible();
  await option(page, 'Direct debit 2').click();
  await expect(page).toHaveURL('/invoices?status=void&paidBy=prepaid&paidBy=debit');
  await press(page, 'Escape');
  await expect(tab(page, 'Void 2')).toHaveAttribute('aria-current', 'page');

  await page.goBack();
  await expect(tab(page, 'Void 0')).toBeVisible();
  await expect(field(page, 'Paid by')).not.toContainText('Direct debit');
}

export async function movesByMouse({ page, open }) {
  await open('/invoices');
  const invoice = row(page, 'INV-1022');
  const menu = field(invoice, 'Move to…');
  await expect(menu).toHaveAccessibleDescription('INV-1022');
  await menu.click();
  await expect(options(page)).toHaveText(['Paid', 'Overdue', 'Void']);
  await option(page, 'Paid').click();
  await expect(badges(invoice)).toHaveText('Paid');
  await expect(badges(invoice)).toHaveAttribute('data-tone', 'success');
  await menu.click();
  await expect(options(page)).toHaveText(['Refunded']);
}

export async function movesByKeyboard({ page, open }) {
  await open('/invoices');
  const invoice = row(page, 'INV-1019');
  await invoice.getByRole('link').focus();
  await press(page, 'Tab', 'r', 'Enter');
  await expect(badges(invoice)).toHaveText('Refunded');
  await expect(field(invoice, 'Move to…')).toBeFocused();
  await expect(field(invoice, 'Move to…')).toHaveAttribute('aria-readonly', 'true');
}

export async function saysWhyAMoveIsRefused({ page, open, complaints }) {
  await open('/invoices', 'de');
  await changeInvoice(page, 'INV-1020', { status: 'paid' });
  const menu = field(row(page, 'INV-1020'), 'Setzen auf…');
  await menu.click();
  await option(page, 'Überfällig').click();
  await expect(menu).toHaveAccessibleDescription(/Jemand hat diese Rechnung inzwischen geändert/);
  await leaveAfterRefusals(page, complaints, ['409']);
}

/** A Server Component gives the control a server action, and the pick shows before that answers. */
export async function changesLanguage({ page, open }) {
  await open('/invoices?paidBy=debit');
  const release = await holdActions(page);
  await radio(page, 'Deutsch').check();
  await expect(page.locator('[data-pending]')).toHaveCount(1);
  await expect(page.getByRole('heading')).toHaveText('Invoices');

  await release();
  await expect(page.getByRole('heading')).toHaveText('Rechnungen');
  await expect(page.locator('[data-pending]')).toHaveCount(0);
  await expect(radio(page, 'Deutsch')).toBeChecked();
  await expect(page.locator('html')).toHaveAttribute('lang', 'de');
  await field(page, 'Zahlungsart').click();
  await expect(options(page).last()).toHaveText('Leeren');
}
