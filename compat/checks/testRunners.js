import { addSamples, installApp } from './install.js';
import { run } from '../../scripts/processes.js';

/** Jest loads the CommonJS build untransformed, in the environment that the docs give. */
export async function checkJest(job) {
  await installApp('compat/jest', job);
  addSamples(job.folder, 'docs/guides/testing.md', ['jsdom-with-fetch.cjs']);
  await run(job.folder, ['node_modules/.bin/jest', '--runInBand', '--no-cache', '--no-watchman']);
}

/** The Vitest samples in the docs pass. */
export async function checkVitest(job) {
  await installApp('compat/vitest', job);
  addSamples(job.folder, 'docs/guides/testing.md', ['Order.test.tsx', 'Stock.test.tsx']);
  await run(job.folder, [
    'node_modules/.bin/vitest',
    'run',
    '--environment=jsdom',
    '--no-file-parallelism',
    '--testTimeout=60000',
  ]);
}
