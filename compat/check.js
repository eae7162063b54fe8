// Packs the kit as it was last built, and proves the tarball in apps outside the source tree.
//
//   node compat/check.js            every check
//   node compat/check.js next jest  only these
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { closeBrowser } from './checks/browser.js';
import { packKit } from './checks/install.js';
import { checkCore, checkGit, checkTarball } from './checks/loading.js';
import { checkNext } from './checks/next.js';
import { checkPackage } from './checks/package.js';
import { stopProcesses } from './checks/processes.js';
import { checkReact18 } from './checks/react18.js';
import { checkRecipes } from './checks/recipes.js';
import { checkJest, checkVitest } from './checks/testRunners.js';
import { checkTracker } from './checks/tracker/index.js';
import { checkVite } from './checks/vite.js';

// Two run at a time. The slowest come first, so that none is left to run alone at the end.
const CHECKS = {
  tracker: checkTracker,
  git: checkGit,
  next: checkNext,
  recipes: checkRecipes,
  react18: checkReact18,
  jest: checkJest,
  vitest: checkVitest,
  vite: checkVite,
  package: checkPackage,
  core: checkCore,
  tarball: checkTarball,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) {
  console.error(`There is no check "${unknown}". Choose from: ${Object.keys(CHECKS).join(', ')}.`);
  process.exit(2);
}

const scratch = mkdtempSync(join(tmpdir(), 'union-kit-compat-'));
process.on('exit', () => {
  stopProcesses();
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

const tarball = await packKit(scratch);
const failed = [];

async function check(name) {
  const folder = join(scratch, name);
  const started = Date.now();
  const report = (result) =>
    console.log(`${name}: ${result} (${Math.round((Date.now() - started) / 1000)} s)`);
  try {
    await CHECKS[name]({ tarball, folder });
    report('passed');
  } catch (error) {
    console.error(error);
    report('FAILED');
    failed.push(name);
  }
  stopProcesses(folder);
}

const waiting = [...new Set(names)];
async function takeChecks() {
  while (waiting.length > 0) await check(waiting.shift());
}
await Promise.all([takeChecks(), takeChecks()]);
await closeBrowser();
console.log(failed.length ? `Failed: ${failed.join(', ')}.` : 'Every check passed.');
process.exitCode = failed.length ? 1 : 0;
