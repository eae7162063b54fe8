// Packs the kit as it was last built, and proves the tarball in apps outside the source tree.
//
//   node compat/check.js               every check
//   node compat/check.js billing jest  only these
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stopProcesses } from '../scripts/processes.js';
import { chooseChecks, runChecks } from '../scripts/runChecks.js';
import { checkBilling } from './checks/billing/index.js';
import { closeBrowser } from './checks/browser.js';
import { packKit } from './checks/install.js';
import { checkCore, checkGit, checkTarball } from './checks/loading.js';
import { checkPackage } from './checks/package.js';
import { checkReact18 } from './checks/react18.js';
import { checkRecipes } from './checks/recipes.js';
import { checkJest, checkVitest } from './checks/testRunners.js';
import { checkTracker } from './checks/tracker/index.js';

// The slowest come first, so that none is left to run alone at the end.
const CHECKS = {
  billing: checkBilling,
  tracker: checkTracker,
  git: checkGit,
  recipes: checkRecipes,
  react18: checkReact18,
  jest: checkJest,
  vitest: checkVitest,
  package: checkPackage,
  core: checkCore,
  tarball: checkTarball,
};

const names = chooseChecks(CHECKS);
const scratch = mkdtempSync(join(tmpdir(), 'union-kit-compat-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

const tarball = await packKit(scratch);
await runChecks(names, async (name) => {
  const folder = join(scratch, name);
  try {
    await CHECKS[name]({ tarball, folder });
  } finally {
    stopProcesses(folder);
  }
});
await closeBrowser();
