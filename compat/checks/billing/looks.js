import axe from 'axe-core';
import { colourOf, expect } from '../browser.js';
import { alert, button, field } from './page.js';

async function expectSound(page) {
  const { width } = page.viewportSize();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

export async function fitsAPhoneInTheDark({ page, open }) {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 360, height: 700 });
  for (const path of [
    '/invoices?status=overdue&paidBy=transfer&paidBy=debit',
    '/invoices/INV-1012',
    '/methods',
  ]) {
    await open(path, 'de');
    await expectSound(page);
  }
  await open('/methods/new', 'de');
  await button(page, 'Speichern').click();
  await expect(alert(page)).toBeVisible();
  await expect(button(page, 'Speichern')).toBeEnabled();
  await expectSound(page);
}

/**
 * A bundler that rewrites the sheet's colours can leave them transparent, or fixed to one scheme.
 * The app declares `color-scheme` in its HTML: in its CSS, that would hide the fault.
 */
export async function keepsTheSheetsColours({ page, open }) {
  await open('/methods/3');
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    const select = field(page, 'Payment terms');
    const [text, surface, border] = await Promise.all(
      ['color', 'background-color', 'border-top-color'].map((name) => colourOf(select, name)),
    );
    for (const { alpha } of [text, surface, border]) expect(alpha).toBe(255);
    const lighter = colorScheme === 'light' ? 1 : -1;
    expect((surface.green - border.green) * lighter).toBeGreaterThan(50);
    expect((border.green - text.green) * lighter).toBeGreaterThan(50);

    // The app sets none of the kit's colours, so this is the sheet's own violet.
    const checked = page.getByRole('checkbox', { checked: true });
    const accent = await colourOf(checked, 'border-top-color');
    expect(accent.blue - accent.green).toBeGreaterThan(100);
  }
}
