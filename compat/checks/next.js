import { expect, expectHydrationWarning, withPage } from './browser.js';
import { addSamples, installApp } from './install.js';
import { checkServerData } from './nextServerData.js';
import { run, serve, stopProcesses } from '../../scripts/processes.js';

const NEXT = ['node', 'node_modules/next/dist/bin/next'];
const LOOPBACK = ['--hostname', '127.0.0.1', '--port', '0'];

/** The kit works from Server Components and in server actions, with JavaScript on and off. */
export async function checkNext(job) {
  const { folder } = job;
  await installApp('compat/next', job);
  addSamples(folder, 'docs/server-rendering.md', [
    'app/delivery/DeliveryForm.tsx',
    'app/invoice/Total.tsx',
  ]);
  addSamples(folder, 'docs/tabs.md', ['app/jobs/JobLinks.tsx']);

  await run(folder, [...NEXT, 'build']);
  const built = await serve(folder, [...NEXT, 'start', ...LOOPBACK]);
  for (const javaScriptEnabled of [true, false]) await visit(built, javaScriptEnabled);
  await checkServerData(built, 1000);
  stopProcesses(folder);

  // Only React's development build reports attributes that differ from the server's.
  const developing = await serve(folder, [...NEXT, 'dev', ...LOOPBACK]);
  await visit(developing, true);
  await checkServerData(developing, 2000);
  await expectHydrationWarning(`${developing}/mismatch`);
}

function visit(baseURL, javaScriptEnabled) {
  return withPage({ baseURL, javaScriptEnabled }, async (page) => {
    const open = async (path) => {
      await page.goto(path);
      const state = javaScriptEnabled ? 'Hydrated' : 'Static';
      await expect(page.getByRole('contentinfo')).toHaveText(state);
    };

    await open('/states');
    await expect(page.getByRole('main').getByRole('listitem')).toHaveText([
      'Nothing asked',
      'Counting…',
      '3 in stock',
      'The shop is closed.',
      'Friday: weekday',
      'Saturday: weekend',
      'Radius 2',
    ]);

    await open('/de');
    await expect(page.getByRole('main').getByRole('listitem')).toHaveText([
      'Wird geladen…',
      'Nichts da',
      'Weg',
      'Sie haben darauf keinen Zugriff.',
      'Gesperrt',
      'Keine Verbindung zum Server.3 Stück',
    ]);
    await expect(page.getByRole('button', { name: 'Freitag entfernen' })).toBeVisible();

    await open('/order');
    await order(page, javaScriptEnabled);

    await open('/jobs?status=archived');
    await changeTabs(page, javaScriptEnabled);

    await open('/delivery');
    await page.getByLabel('Day').selectOption('Friday');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('We deliver on Friday.')).toBeVisible();

    if (javaScriptEnabled) {
      await open('/pace');
      // This fails unless the pick shows before the action has answered.
      await page.getByRole('radio', { name: 'fast' }).check();
      await expect(page.getByText('Saved: fast')).toBeVisible();
      await expect(page.locator('[data-pending]')).toHaveCount(0);
      await expect(page.getByRole('radio', { name: 'fast' })).toBeChecked();
    }

    await open('/stock');
    const stock = javaScriptEnabled ? '7 in stock' : '3 in stock';
    await expect(page.getByText(stock)).toBeVisible();
  });
}

async function order(page, javaScriptEnabled) {
  await expect(page.getByLabel('Day').locator('option:not([hidden])')).toHaveText([
    'Friday',
    'Saturday',
  ]);
  await page.getByLabel('Day').selectOption('Friday');
  await page.getByRole('radio', { name: 'Roomy' }).check();
  await page.getByRole('radio', { name: 'No wrapping' }).check();
  await page.getByRole('checkbox', { name: 'Card' }).check();
  await page.getByRole('checkbox', { name: 'Ribbon' }).check();
  if (javaScriptEnabled) {
    await page.getByRole('combobox', { name: 'Seat' }).fill('299');
    await page.getByRole('option', { name: '299' }).click();
  }
  await page.getByRole('button', { name: 'Order' }).click();

  const received = JSON.parse(await page.getByTestId('received').textContent());
  // Without JavaScript a combobox submits what it shows.
  const seat = javaScriptEnabled ? 299 : 7;
  expect(received).toEqual({
    day: 0,
    size: 'l',
    gift: false,
    extras: [0, 1],
    seat,
    notes: ['urgent', 'fragile'],
  });
}

async function changeTabs(page, javaScriptEnabled) {
  const links = page.getByRole('navigation', { name: 'Jobs' });
  const current = links.locator('[aria-current=page]');
  const badge = page.getByRole('tabpanel').locator('.union-badge');
  await expect(current).toHaveCount(0);
  await expect(badge).toHaveText('Day 0');
  if (javaScriptEnabled) await page.getByRole('tab', { name: 'Saturday 1.200' }).click();

  await links.getByRole('link', { name: 'Failed' }).click();
  await expect(page).toHaveURL(/status=failed$/);
  await expect(current).toHaveText('Failed');
  // The other tabs keep their state, so the router has not loaded the page anew.
  await expect(badge).toHaveAttribute('data-tone', javaScriptEnabled ? 'warning' : 'neutral');
  await page.goBack();
  await expect(current).toHaveCount(0);
}
