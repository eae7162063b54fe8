import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';

const SRC = resolve(import.meta.dirname, '../src');

/** A file's path within src/. */
export const nameOf = (file) => relative(SRC, file).replaceAll(sep, '/');

/** The source file that a relative import names. */
export function resolveImport(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const base = resolve(dirname(from), specifier.replace(/\.js$/, ''));
  return [`${base}.ts`, `${base}.tsx`].find((file) => existsSync(file));
}
