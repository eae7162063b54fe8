import { withPage } from '../browser.js';
import { installApp } from '../install.js';
import { run, serve } from '../../../scripts/processes.js';
import * as creating from './creating.js';
import * as keyboard from './keyboard.js';
import * as listing from './listing.js';
import * as looks from './looks.js';
import * as secondWriter from './secondWriter.js';
import * as writing from './writing.js';

/** The tracker type-checks and builds, and works both in development and as built. */
export async function checkTracker(job) {
  await installApp('examples/tracker', job);
  await Promise.all([
    drive(job, 'start', { ...creating, ...keyboard }),
    run(job.folder, ['npm', 'run', 'build']).then(() =>
      drive(job, 'preview', { ...looks, ...listing, ...writing, ...secondWriter }),
    ),
  ]);
}

/** Starts the app with data of its own, and gives each use a new page. */
async function drive({ folder }, script, uses) {
  const url = await serve(folder, ['npm', 'run', script], { PORT: '0', DELAY: '0' });
  for (const use of Object.values(uses)) {
    await withPage({ baseURL: url, locale: 'en-US' }, async (page, complaints) => {
      // Interception that is turned on once a busy page has loaded can miss its next request.
      await page.route('**/api/**', (route) => route.fallback());
      await use(page, complaints);
    });
  }
}
