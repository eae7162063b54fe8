import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { colourOf, expect, withPage } from './browser.js';
import { addSamples, installApp } from './install.js';
import { run, serve } from '../../scripts/processes.js';

/** The example type-checks, builds, reads and writes through its API, and keeps its colours. */
export async function checkVite(job) {
  const { folder } = job;
  await installApp('examples/vite', job);
  await run(folder, ['npm', 'run', 'build']);
  const url = await serve(folder, ['node', 'server/index.js'], { PORT: '0' });

  addSamples(folder, 'docs/testing.md', ['bookRepair.ts']);
  await build({ absWorkingDir: folder, entryPoints: ['bookRepair.ts'], outdir: '.' });
  const { bookRepair } = await import(pathToFileURL(join(folder, 'bookRepair.js')).href);

  await withPage({}, async (page, complaints) => {
    await page.goto(url);
    const repairs = page.getByRole('region', { name: 'Booked' });
    await expect(repairs).toContainText('Nothing is booked');
    await bookRepair(page);
    await expect(repairs.getByRole('listitem')).toContainText(['Cargo bike']);

    const stored = await (await fetch(`${url}/api/repairs`)).json();
    expect(stored).toEqual([
      { id: 1, bike: 'cargo', jobs: ['brakes'], day: 0, handover: 'collect', district: 'Old Town' },
    ]);

    await page.getByRole('button', { name: 'Book' }).click();
    await expect(page.getByRole('alert')).toHaveText('Monday is taken. Choose another day.');
    expect(complaints.splice(0)).toEqual([expect.stringContaining('409')]);
  });

  for (const colorScheme of ['light', 'dark']) {
    await withPage({ colorScheme }, async (page) => {
      await page.goto(url);
      await expectColours(page, colorScheme);
    });
  }
}

/**
 * A bundler that rewrites the sheet's colours can leave them transparent, or fixed to one scheme.
 * The example declares `color-scheme` in its HTML: in its CSS, that would hide the fault.
 */
async function expectColours(page, colorScheme) {
  const select = page.getByLabel('Day');
  const [text, surface, border] = await Promise.all(
    ['color', 'background-color', 'border-top-color'].map((name) => colourOf(select, name)),
  );
  for (const { alpha } of [text, surface, border]) expect(alpha).toBe(255);
  const lighter = colorScheme === 'light' ? 1 : -1;
  expect((surface.green - border.green) * lighter).toBeGreaterThan(50);
  expect((border.green - text.green) * lighter).toBeGreaterThan(50);

  // The example sets no accent, so this is the sheet's own violet.
  const checked = page.getByRole('radio', { name: 'Bring it in' });
  const accent = await colourOf(checked, 'border-top-color');
  expect(accent.blue - accent.green).toBeGreaterThan(100);
}
