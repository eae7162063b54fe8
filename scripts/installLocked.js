import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './processes.js';

export const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline'];

let configuredRegistry;

/**
 * The text of a package's lockfile, with each tarball's address at the configured registry. The
 * lockfiles leave those out, so that they work with any registry. But then npm reads the list of
 * every package's versions to find them, which is nearly half of an install.
 */
export async function lockfileWithAddresses(folder) {
  configuredRegistry ??= run(folder, ['npm', 'config', 'get', 'registry', '--loglevel=silent']);
  const registry = (await configuredRegistry).trim().replace(/\/$/, '');
  const lockfile = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
  for (const [path, entry] of Object.entries(lockfile.packages)) {
    if (!entry.integrity) continue;
    const name = entry.name ?? path.split('node_modules/').at(-1);
    entry.resolved ??= `${registry}/${name}/-/${name.split('/').at(-1)}-${entry.version}.tgz`;
  }
  return JSON.stringify(lockfile);
}

/** Runs `npm ci` in a folder. */
export async function installLocked(folder) {
  // npm takes this file before the lockfile, which so stays as it is.
  const shrinkwrap = join(folder, 'npm-shrinkwrap.json');
  writeFileSync(shrinkwrap, await lockfileWithAddresses(folder));
  try {
    await run(folder, ['npm', 'ci', ...QUIETLY]);
  } finally {
    rmSync(shrinkwrap);
  }
}
