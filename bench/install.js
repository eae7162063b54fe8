import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';

const npm = (command, cwd = import.meta.dirname) =>
  execSync(`npm ${command} --loglevel error`, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });

/** Installs the peers, and the kit from its tarball as an app would get it. */
export function install() {
  npm('ci --no-audit --no-fund');
  const tarball = npm('pack ..').trim().split('\n').at(-1);
  npm(`install --no-save --no-audit --no-fund ./${tarball}`);
  rmSync(new URL(tarball, import.meta.url));
}
