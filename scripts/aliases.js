import { fileURLToPath } from 'node:url';

const source = (path) => fileURLToPath(new URL(`../src/${path}`, import.meta.url));

/** Vite aliases with which tests and stories import the source by the names that an app would use. */
export const aliases = [
  { find: /^union-kit$/, replacement: source('index.ts') },
  { find: /^union-kit\/core$/, replacement: source('core.ts') },
  { find: /^union-kit\/locales$/, replacement: source('locales.ts') },
  { find: /^union-kit\/styles\.css/, replacement: source('styles/index.css') },
];
