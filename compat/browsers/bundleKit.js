import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/**
 * Gives an alias to the source in one file. WebKit loads the kit anew for each test file, and as
 * some two hundred modules that takes longer than most files' tests.
 */
export async function bundleKit() {
  // Not in node_modules, where Vite would keep an old copy.
  const outfile = path('dist/union-kit.js');
  const options = { bundle: true, format: 'esm', packages: 'external', sourcemap: 'inline' };
  const { outputFiles } = await build({
    ...options,
    entryPoints: [path('../../src/index.ts')],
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
