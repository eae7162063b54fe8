import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const FULL = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const SHELL = 'chromium-headless-shell';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

/**
 * Playwright launch options for a Chromium that needs no download: the one in `CHROMIUM_PATH`,
 * else an installed one, else the Linux build that comes inside an npm package. The headless shell
 * is the same engine without the browser around it, and takes a quarter less of the processor. So
 * it comes first, unless `preferFull` asks for the browser that people use.
 */
export async function chromiumOptions({ preferFull = false } = {}) {
  const names = preferFull ? [...FULL, SHELL] : [SHELL, ...FULL];
  const executablePath = process.env.CHROMIUM_PATH || findInstalled(names);
  return { args: QUIET, ...(executablePath ? { executablePath } : await unpackBundled()) };
}

function findInstalled(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const windowsRoots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];
  return [
    ...names.flatMap((name) => folders.map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsRoots.map((root) =>
      join(process.env[root] ?? '', 'Google/Chrome/Application/chrome.exe'),
    ),
  ].find((path) => existsSync(path));
}

async function unpackBundled() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROMIUM_PATH to it.');
  }
  const { default: bundled } = await import('@sparticuz/chromium');
  const executablePath = await bundled.executablePath();
  const env = { ...process.env };
  // A minimal Linux has neither NSS nor fonts; the package carries both.
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    const entry = import.meta.resolve('@sparticuz/chromium');
    const { inflate } = await import(new URL('lambdafs.js', entry).href);
    await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
    env.LD_LIBRARY_PATH = join(tmpdir(), 'al2023/lib');
  }
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  return { executablePath, env };
}
