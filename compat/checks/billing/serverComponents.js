import { expect } from '../browser.js';
import { button, field, radio, received } from './page.js';

export async function rendersStates({ page, open, hasScripts }) {
  await open('/states', 'de');
  const [byHand, fromErrors] = await page.getByRole('main').getByRole('list').all();
  await expect(byHand.getByRole('listitem')).toHaveText([
    'Nothing asked',
    'Counting…',
    '3 in stock',
    'The shop is closed.',
    'Friday: weekday',
    'Saturday: weekend',
    'Radius 2',
  ]);
  await expect(fromErrors.getByRole('listitem')).toHaveText([
    'Wird geladen…',
    'Nichts da',
    'Weg',
    'Sie haben darauf keinen Zugriff.',
    'Gesperrt',
    'Keine Verbindung zum Server.3 Stück',
  ]);
  await expect(button(page, 'Freitag entfernen')).toBeVisible();
  // `initialData` is in the HTML, and is then fetched.
  await expect(page.getByText(/to pay$/)).toHaveText(hasScripts ? '0 to pay' : '3 to pay');
}

/** The comboboxes submit what they show, which is all that they do without JavaScript. */
export async function submitsEachKindOfEnum({ page, open }) {
  await open('/repair');
  const day = field(page, 'Day');
  await expect(day.locator('option:not([hidden])')).toHaveText(['Monday', 'Tuesday']);
  await day.selectOption('Monday');
  await radio(page, 'Cargo bike').check();
  await page.getByRole('checkbox', { name: 'Gears' }).check();
  await page.getByRole('checkbox', { name: 'Brakes' }).check();
  await button(page, 'Book').click();
  expect(await received(page)).toEqual({
    bike: 'cargo',
    jobs: [0, 1],
    day: 0,
    collect: false,
    district: 7,
    notes: ['urgent', 'fragile'],
  });
}
