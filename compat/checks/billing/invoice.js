import { expect } from '../browser.js';
import {
  alert,
  badges,
  button,
  changeInvoice,
  leaveAfterRefusals,
  field,
  option,
  row,
} from './page.js';

/** Skips the page's waits between polls until it shows this text. */
function pollUntil(page, text) {
  const poll = async () => {
    await page.clock.fastForward(5000);
    return page.getByRole('main').textContent();
  };
  return expect.poll(poll).toContain(text);
}

export async function followsASecondWriter({ page, open, complaints }) {
  await page.clock.install();
  await open('/invoices/INV-1018');
  await expect(badges(page)).toHaveText('Open');
  await changeInvoice(page, 'INV-1018', { status: 'overdue' });
  await pollUntil(page, 'Payment was due');
  await expect(badges(page)).toHaveText('Overdue');

  await changeInvoice(page, 'INV-1018', { withLegal: true });
  await pollUntil(page, 'This invoice is with Legal');
  await expect(page.getByRole('table')).toHaveCount(0);
  await leaveAfterRefusals(page, complaints, ['403']);
}

export async function keepsTheDataUntilItIsGone({ page, open, complaints }) {
  await page.clock.install();
  await open('/invoices/INV-1023');
  await page.route('**/api/**', (route) => route.fulfill({ status: 501 }));
  await pollUntil(page, 'Something went wrong.');
  await expect(alert(page)).toBeVisible();
  await expect(badges(page)).toHaveText('Draft');

  await page.request.delete('/api/invoices/INV-1023');
  await page.unrouteAll({ behavior: 'wait' });
  await pollUntil(page, 'There is no such invoice');
  await leaveAfterRefusals(page, complaints, ['501', '404']);
}

export async function writesReachTheList({ page, open, complaints }) {
  await open('/invoices');
  await page.getByRole('link', { name: 'INV-1021' }).click();
  await expect(page.getByRole('heading')).toHaveText('INV-1021');
  await field(page, 'Move to…').click();
  await option(page, 'Open').click();
  await expect(badges(page)).toHaveText('Open');
  await expect(page.locator('[data-pending]')).toHaveCount(0);
  await page.goBack();
  await expect(badges(row(page, 'INV-1021'))).toHaveText('Open');

  await page.getByRole('link', { name: 'INV-1024' }).click();
  await button(page, 'Delete draft').click();
  await expect(page.getByRole('heading')).toHaveText('There is no such invoice');
  await page.getByRole('main').getByRole('link', { name: 'Invoices' }).click();
  await expect(row(page, 'INV-1021')).toBeVisible();
  await expect(row(page, 'INV-1024')).toHaveCount(0);
  await leaveAfterRefusals(page, complaints, ['404']);
}

export async function showsAnUnknownStatus({ page, open }) {
  await open('/invoices');
  await expect(badges(row(page, 'INV-1017'))).toHaveText('disputed');
  await open('/invoices/INV-1017');
  await expect(page.getByText('This status is newer than the app')).toBeVisible();
  await expect(badges(page)).toHaveAttribute('data-tone', 'neutral');
  await expect(field(page, 'Move to…')).toHaveAttribute('aria-readonly', 'true');
}
