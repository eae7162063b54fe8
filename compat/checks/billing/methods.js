import { expect } from '../browser.js';
import { alert, button, field, option, options, press, radio, row, textbox } from './page.js';

async function expectRefused(input, message) {
  await expect(input).toHaveAttribute('aria-invalid', 'true');
  await expect(input).toHaveAccessibleDescription(message);
}

export async function createsByKeyboard({ page, open }) {
  await open('/methods/new');
  await button(page, 'Save').press('Enter');
  const customer = field(page, 'Customer');
  await expectRefused(customer, /Choose a customer/);
  await expectRefused(textbox(page, 'IBAN'), /Enter an IBAN/);
  await expectRefused(page.getByRole('checkbox', { name: 'mandate' }), /needs a mandate/);
  await expect(customer).toBeFocused();

  await press(page, 'Enter');
  await page.keyboard.type('wrenvale optics oy');
  await expect(options(page)).toHaveText(['Wrenvale Optics Oy']);
  await press(page, 'ArrowDown', 'Enter', 'Tab', 'ArrowLeft', 'Tab');
  await page.keyboard.type('1,5');
  await press(page, 'Tab', 'Space', 'Enter');
  const topUp = textbox(page, 'Top-up in euros');
  await expectRefused(topUp, /whole number/);
  await expect(topUp).toBeFocused();
  await expect(topUp).toHaveValue('1,5');
  await expect(customer).toHaveText('Wrenvale Optics Oy');

  await press(page, 'ControlOrMeta+a');
  await page.keyboard.type('150');
  await press(page, 'Enter');
  await expect(row(page, 'Wrenvale Optics Oy')).toContainText('Tops up by €150.00');
  await row(page, 'Wrenvale Optics Oy').getByRole('link').press('Enter');
  await expect(topUp).toHaveValue('150');
  await expect(page.getByRole('checkbox', { checked: true })).toHaveAccessibleName(/days before/);
}

export async function editsAndKeepsTheDraft({ page, open }) {
  await open('/methods/1', 'de');
  const street = textbox(page, 'Straße');
  const city = textbox(page, 'PLZ und Ort');
  await field(page, 'Zahlungsziel').selectOption('Sofort');
  await radio(page, 'Per Post').check();
  await street.fill('Lindenweg 2');
  await page.getByRole('checkbox', { name: 'Bei Fälligkeit' }).uncheck();

  // Both levels of the union come back as they were left.
  await radio(page, 'Lastschrift').check();
  await radio(page, 'Überweisung').check();
  await radio(page, 'Per E-Mail').check();
  await expect(textbox(page, 'E-Mail-Adresse')).toHaveValue('accounts@example.com');
  await radio(page, 'Per Post').check();

  await button(page, 'Speichern').click();
  await expectRefused(city, 'Geben Sie Postleitzahl und Ort ein.');
  await expect(alert(page)).toContainText('Es wurde nichts gespeichert.');
  await expect(street).toHaveValue('Lindenweg 2');
  await expect(street).not.toHaveAttribute('aria-invalid');
  await expect(page.getByRole('checkbox', { checked: true })).toHaveAccessibleName(/Woche/);

  await city.fill('54321 Beispielheim');
  await button(page, 'Speichern').click();
  await expect(row(page, 'Dapplewick Brewing AG')).toContainText(
    'Sofort · Lindenweg 2, 54321 Beispielheim',
  );
}

export async function refusesASecondMethod({ page, open }) {
  await open('/methods/new');
  await field(page, 'Customer').click();
  await page.getByRole('searchbox').fill('Heronvale Foods GmbH');
  await option(page, /^Heronvale Foods GmbH/).click();
  await textbox(page, 'IBAN').fill('de00 1234 5678 0000 0000 09');
  await page.getByRole('checkbox', { name: 'mandate' }).check();
  await button(page, 'Save').click();
  await expectRefused(field(page, 'Customer'), /already has a payment method/);
  await expect(field(page, 'Customer')).toHaveText('Heronvale Foods GmbH');
  await expect(textbox(page, 'IBAN')).toHaveValue('de00 1234 5678 0000 0000 09');
  await expect(page.getByRole('checkbox', { name: 'mandate' })).toBeChecked();
}
