import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { QUIETLY, installLocked } from '../../scripts/installLocked.js';
import { run } from '../../scripts/processes.js';
import { namedSamples } from '../../test/docs/markdown.js';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

const GENERATED = ['node_modules', 'dist', '.next'];

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Packs the kit as it was last built, and gives the tarball's path. */
export async function packKit(folder) {
  if (!existsSync(join(ROOT, 'dist')))
    throw new Error('The kit is not built. Run `npm run build`.');
  // A copy with no scripts, since npm 10 runs `prepare` even with `--ignore-scripts`.
  const { scripts, ...manifest } = readJson(ROOT, 'package.json');
  const copy = join(folder, 'kit');
  for (const path of [
    ...manifest.files.filter((path) => path[0] !== '!'),
    'README.md',
    'LICENSE',
  ]) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  await run(copy, ['npm', 'pack']);
  return join(copy, `${manifest.name}-${manifest.version}.tgz`);
}

/** Copies one of the repository's packages to `folder`, and installs what its lockfile lists. */
export async function copyApp(source, folder) {
  const filter = (path) => !GENERATED.includes(basename(path));
  cpSync(join(ROOT, source), folder, { recursive: true, filter });
  await installLocked(folder);
}

/** Installs the kit as a user does, holding its own dependencies to the root's lockfile. */
export async function addKit(folder, spec, npmFlags = []) {
  const { packages } = readJson(ROOT, 'package-lock.json');
  const locked = (name) => [name, packages[`node_modules/${name}`].version];
  const overrides = Object.fromEntries(Object.keys(packages[''].dependencies).map(locked));
  const manifest = { ...readJson(folder, 'package.json'), overrides };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  await run(folder, ['npm', 'install', spec, ...QUIETLY, ...npmFlags]);
}

export async function installApp(source, { folder, tarball }) {
  await copyApp(source, folder);
  await addKit(folder, tarball);
}

/** Writes samples of a docs page into an app, each to the file that its first line names. */
export function addSamples(folder, page, files) {
  const samples = namedSamples(page);
  for (const file of files) {
    if (!samples.has(file)) throw new Error(`${page} has no sample that starts with "// ${file}".`);
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), samples.get(file));
  }
}
