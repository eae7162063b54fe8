import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

/** Vite aliases with which tests and stories import the source by the names that an app would use. */
export const aliases = [
  { find: /^union-kit$/, replacement: source('index.ts') },
  { find: /^union-kit\/core$/, replacement: source('core.ts') },
  { find: /^union-kit\/locales$/, replacement: source('locales.ts') },
  { find: /^union-kit\/styles\.css/, replacement: source('styles/index.css') },
];

/**
 * Gives an alias to the source in one file. A browser loads the kit anew for each test file, and as
 * some two hundred modules that takes longer than most files' tests.
 */
export async function bundleKit() {
  // Not in node_modules, where Vite would keep an old copy.
  const outfile = fileURLToPath(new URL('../compat/browsers/dist/union-kit.js', import.meta.url));
  const options = { bundle: true, format: 'esm', packages: 'external', sourcemap: 'inline' };
  const { outputFiles } = await build({
    ...options,
    entryPoints: [source('index.ts')],
    outfile,
    jsx: 'automatic',
    write: false,
  });
  // In one step, since another run may be reading it.
  mkdirSync(dirname(outfile), { recursive: true });
  writeFileSync(`${outfile}.${process.pid}`, outputFiles[0].contents);
  renameSync(`${outfile}.${process.pid}`, outfile);
  return { find: /^union-kit$/, replacement: outfile };
}
