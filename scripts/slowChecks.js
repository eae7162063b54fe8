// Builds the kit, and runs every check that `npm test` leaves out.
//
//   npm run test:slow                   all of them
//   npm run test:slow -- webkit built   only these
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { installLocked } from './installLocked.js';
import { chooseChecks, runChecks } from './runChecks.js';

/** What the tests of compat/browsers/vitest.config.ts import. */
const PACKAGES = ['browsers', 'libraries', 'fetchers', 'react18', 'react19.2', 'react-canary'];

const vitest = (projects) => `vitest run ${projects.map((name) => `--project ${name}`).join(' ')}`;
const inRoot = (...projects) => shell(vitest(projects));

let installed;
async function inCompat(...projects) {
  await (installed ??= installPackages());
  await shell(`${vitest(projects)} --config compat/browsers/vitest.config.ts`);
}

// The slowest come first, so that none is left to run alone at the end.
const CHECKS = {
  apps: () => shell('node compat/check.js'),
  firefox: () => inCompat('firefox'),
  webkit: () => inCompat('webkit'),
  libraries: () => inCompat('libraries', 'fetchers-in-node'),
  stories: () => inRoot('storybook'),
  reacts: () => inCompat('react18', 'react19.2', 'react-canary'),
  chromium: () => inRoot('browser-again'),
  built: () => inRoot('built'),
  storybook: () => shell('npm run build:storybook && node scripts/checkStorybook.js'),
  'option-lists': () => inRoot('option-lists'),
  typescript: () => shell('node compat/typescript/check.js'),
};

async function installPackages() {
  for (const name of PACKAGES) await installLocked(`compat/${name}`);
}

/** Prints a command's output in one piece when it has ended, so that those of two do not mix. */
async function shell(command) {
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  console.log(output);
  if (status !== 0) throw new Error(`\`${command}\` failed.`);
}

const names = chooseChecks(CHECKS);
await shell('npm run build');
await runChecks(names, (name) => CHECKS[name]());
