// Each export drives a sample of samples.js: as built, with JavaScript and without, and in development.
import { transform } from 'esbuild';
import { namedSamples } from '../../../test/docs/markdown.js';
import { expect } from '../browser.js';
import { alert, button, field, radio, received } from './page.js';
import { SAMPLES } from './samples.js';

export async function savesADay({ page, open }) {
  await open('/delivery');
  await field(page, 'Day').selectOption('Friday');
  await button(page, 'Save').click();
  await expect(page.getByText('We deliver on Friday.')).toBeVisible();
}

export async function savesAnAccount({ page, open, hasScripts }) {
  // Without JavaScript, a variant's fields come with the refusal of a form that lacks them.
  async function choose(name) {
    await radio(page, name).check();
    if (!hasScripts) await button(page, 'Save').click();
  }
  await open('/account');
  await choose('Invoice');
  const to = page.getByRole('textbox');
  await to.fill('nobody');
  await button(page, 'Save').click();
  await expect(alert(page)).toHaveText('Enter an email address.');
  await expect(to).toHaveValue('nobody');

  await choose('Post');
  await field(page, 'Copies').selectOption('2');
  await button(page, 'Save').click();
  expect(await received(page)).toEqual({
    method: { kind: 'invoice', send: { by: 'post', copies: 2 } },
  });
  await expect(field(page, 'Copies')).toHaveValue('2');
}

export async function followsTabLinks({ page, open, hasScripts }) {
  await open('/jobs?status=archived', 'de');
  const links = page.getByRole('navigation', { name: 'Jobs' });
  const current = links.locator('[aria-current=page]');
  const badge = page.getByRole('tabpanel').locator('.union-badge');
  await expect(current).toHaveCount(0);
  await expect(badge).toHaveText('Day 0');
  if (hasScripts) await page.getByRole('tab', { name: 'Saturday 1.200' }).click();

  await links.getByRole('link', { name: 'Failed' }).click();
  await expect(page).toHaveURL(/status=failed$/);
  await expect(current).toHaveText('Failed');
  // The other tabs keep their state, so the router has not loaded the page anew.
  await expect(badge).toHaveAttribute('data-tone', hasScripts ? 'warning' : 'neutral');
  await page.goBack();
  await expect(current).toHaveCount(0);
}

export async function booksARepair({ page, open, hasScripts }) {
  // The sample types in a combobox.
  if (!hasScripts) return;
  const { bookRepair } = await importSample('bookRepair.ts');
  await open('/repair');
  await bookRepair(page);
  expect(await received(page)).toMatchObject({
    bike: 'cargo',
    jobs: [0],
    day: 0,
    collect: true,
    district: 299,
  });
}

async function importSample(file) {
  const { code } = await transform(namedSamples(SAMPLES[file]).get(file), { loader: 'ts' });
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
}
