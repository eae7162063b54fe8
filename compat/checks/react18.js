import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, expectHydrationWarning, withPage } from './browser.js';
import { ROOT, installApp } from './install.js';
import { run, serve } from '../../scripts/processes.js';

/** On React 18.2 the kit type-checks, renders, renders on a server and hydrates. */
export async function checkReact18(job) {
  const { folder } = job;
  await installApp('compat/react18', job);
  cpSync(join(ROOT, 'test/types/contract'), join(folder, 'contract'), { recursive: true });
  await run(folder, ['node', join(ROOT, 'node_modules/typescript/bin/tsc')]);

  const shared = { absWorkingDir: folder, outdir: 'dist', bundle: true, format: 'esm' };
  await build({ ...shared, entryPoints: ['client.tsx'] });
  await build({ ...shared, entryPoints: ['App.tsx'], packages: 'external' });
  const url = await serve(folder, ['node', 'server.js']);

  for (const path of ['/hydrate', '/render']) {
    await withPage({}, async (page) => {
      await page.goto(url + path);
      await expect(page.getByText('React 18.2.0 on the server')).toBeVisible();
      await page.getByLabel('Day').selectOption('Friday');
      await page.getByRole('radio', { name: 'Large' }).check();
      await page.getByRole('radio', { name: 'Cash' }).check();
      await page.getByRole('radio', { name: 'true' }).check();
      await page.getByRole('checkbox', { name: 'tag' }).check();
      await page.getByRole('combobox', { name: 'Seat' }).click();
      await page.getByRole('option', { name: '2', exact: true }).click();
      await page.getByRole('button', { name: 'Send' }).click();
      await expect(page.getByText(/^day=/)).toHaveText(
        'day=0&size=l&gift=true&extras=tag&seat=2&kind=cash',
      );
    });
  }
  await expectHydrationWarning(`${url}/mismatch`);
}
