// Builds the kit, and runs every check that `npm test` leaves out.
//
//   npm run test:slow                   all of them
//   npm run test:slow -- webkit built   only these
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const inRoot = (...projects) =>
  `vitest run ${projects.map((name) => `--project ${name}`).join(' ')}`;
const inCompat = (...projects) =>
  `${inRoot(...projects)} --config compat/browsers/vitest.config.ts`;

// Two run at a time. The slowest come first, so that none is left to run alone at the end.
const CHECKS = {
  apps: 'node compat/check.js',
  firefox: inCompat('firefox'),
  webkit: inCompat('webkit'),
  reacts: inCompat('react18', 'react19.2', 'react-canary'),
  chromium: inRoot('browser-again'),
  libraries: inCompat('libraries', 'fetchers-in-node'),
  stories: inRoot('storybook'),
  built: inRoot('built'),
  'option-lists': inRoot('option-lists'),
  storybook: 'npm run build:storybook && node scripts/checkStorybook.js',
  typescript: 'node compat/typescript/check.js',
};
const PACKAGES = ['browsers', 'libraries', 'fetchers', 'react18', 'react19.2', 'react-canary'];

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = names.find((name) => !Object.hasOwn(CHECKS, name));
if (unknown) {
  console.error(`There is no check "${unknown}". Choose from: ${Object.keys(CHECKS).join(', ')}.`);
  process.exit(2);
}

const failed = [];

/** Prints a command's output in one piece when it has ended, with the time that it took. */
async function run(name, command) {
  const started = Date.now();
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const [status] = await once(child, 'close');
  if (status !== 0) failed.push(name);
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`${output}-- ${name}: ${status === 0 ? 'passed' : 'FAILED'} (${seconds} s)\n`);
}

const install = PACKAGES.map((name) => `npm ci --prefer-offline --prefix compat/${name}`);
await Promise.all([run('build', 'npm run build'), run('install', install.join(' && '))]);

const waiting = failed.length ? [] : [...new Set(names)];
async function takeChecks() {
  for (let name = waiting.shift(); name; name = waiting.shift()) await run(name, CHECKS[name]);
}
await Promise.all([takeChecks(), takeChecks()]);
console.log(failed.length ? `Failed: ${failed.join(', ')}.` : 'Every check passed.');
process.exitCode = failed.length ? 1 : 0;
