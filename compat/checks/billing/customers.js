import { expect } from '../browser.js';
import {
  button,
  leaveAfterRefusals,
  field,
  option,
  options,
  press,
  radio,
  row,
  textbox,
} from './page.js';

export async function loadsPagesAndSearches({ page, open }) {
  await open('/methods/new');
  await field(page, 'Customer').click();
  await expect(options(page).first()).toHaveText('Alderbeck Analytics GmbH');
  const onSecondPage = option(page, 'Alderbeck Glass GmbH');
  await expect(onSecondPage).toHaveCount(0);
  await option(page, 'Alderbeck Furniture BV').scrollIntoViewIfNeeded();
  await expect(onSecondPage).toBeAttached();

  await page.getByRole('searchbox').fill('zinniawick textiles');
  await option(page, 'Zinniawick Textiles BV').click();
  await expect(page.locator('[name=customerId]')).toHaveValue('50000');
}

export async function retriesAFailure({ page, open, complaints }) {
  await page.route('**/api/**', (route) => route.fulfill({ status: 429 }));
  await open('/methods/new');
  await field(page, 'Customer').click();
  await expect(page.locator('.union-listbox')).toContainText('Too many requests.');
  await page.unrouteAll({ behavior: 'wait' });
  await button(page, 'Try again').click();
  await expect(options(page).first()).toHaveText('Alderbeck Analytics GmbH');
  await leaveAfterRefusals(page, complaints, ['429']);
}

export async function createsACustomer({ page, open, complaints }) {
  await open('/methods/new');
  await field(page, 'Customer').click();
  await page.getByRole('searchbox').fill('Qx');
  await option(page, 'Create “Qx”').click();
  await expect(page.locator('.union-listbox')).toContainText('A name has 3 to 80 characters.');

  await page.getByRole('searchbox').fill('Quoxley Kites Ltd');
  await option(page, 'Create “Quoxley Kites Ltd”').click();
  await expect(field(page, 'Customer')).toHaveText('Quoxley Kites Ltd');
  await radio(page, 'Bank transfer').check();
  await textbox(page, 'Email address').fill('kites@example.com');
  await press(page, 'Enter');
  await expect(row(page, 'Quoxley Kites Ltd')).toContainText('30 days · kites@example.com');
  await leaveAfterRefusals(page, complaints, ['422']);
}
