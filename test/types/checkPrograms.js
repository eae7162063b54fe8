import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Plain `strict`, and `strict` with the two options that it leaves out. */
export const CONFIGS = ['tsconfig.json', 'tsconfig.strictest.json'];

/** Compiles this folder with the TypeScript that is installed in the package at `packageUrl`. */
export function checkPrograms(packageUrl, config) {
  const tsc = fileURLToPath(new URL('node_modules/typescript/bin/tsc', packageUrl));
  const project = fileURLToPath(new URL(config, import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc, '--project', project], {
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}
