import { cpSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expectHydrationWarning } from '../browser.js';
import { addSamples, installApp } from '../install.js';
import { run, serve, stopProcesses } from '../../../scripts/processes.js';
import * as customers from './customers.js';
import * as invoice from './invoice.js';
import * as listing from './listing.js';
import * as looks from './looks.js';
import * as manual from './manual.js';
import * as methods from './methods.js';
import { SAMPLES } from './samples.js';
import * as serverComponents from './serverComponents.js';
import * as serverData from './serverData.js';
import { visitEach } from './visit.js';
import * as withoutScripts from './withoutScripts.js';

/**
 * The billing app type-checks, builds and works, as do the manual's samples and the routes of
 * `app/`, which are added to it for what a back office has no use for.
 */
export async function checkBilling(job) {
  const { folder } = job;
  await installApp('examples/billing', job);
  renameSync(join(folder, 'next.config.ts'), join(folder, 'app.config.ts'));
  for (const path of ['app', 'next.config.ts']) {
    cpSync(join(import.meta.dirname, path), join(folder, path), { recursive: true });
  }
  for (const [file, page] of Object.entries(SAMPLES)) {
    if (file.startsWith('app/')) addSamples(folder, page, [file]);
  }

  await run(folder, ['npm', 'run', 'build']);
  const built = await serve(folder, ['npm', 'run', 'preview'], { PORT: '0' });
  await visitEach(built, [withoutScripts, serverComponents, manual], { hasScripts: false });
  await visitEach(built, [listing, methods, customers, serverComponents, manual, serverData]);
  // These leave their page with another size, and another clock.
  await visitEach(built, [looks, invoice]);
  stopProcesses(folder);

  // Only React's development build reports attributes that differ from the server's, and runs
  // effects twice.
  const developing = await serve(folder, ['npm', 'start'], { PORT: '0' });
  const { showsAnUnknownStatus } = invoice;
  const { editsAndKeepsTheDraft } = methods;
  await visitEach(developing, [
    { showsAnUnknownStatus, editsAndKeepsTheDraft },
    serverComponents,
    manual,
    serverData,
  ]);
  await expectHydrationWarning(`${developing}/mismatch`);
}
