import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { nameOf } from './sourceFiles.js';

const chunkNameOf = (file) => nameOf(file).replace(/\.tsx?$/, '');

export const isClientModule = (file) => readFileSync(file, 'utf8').startsWith("'use client'");

/**
 * Gives Rollup's `manualChunks`. A module that an entry point exports from, or that says
 * 'use client', gets a file of its own. Any other shares a file with those that the very same such
 * modules need. So an import brings in nothing that it does not use, and a Server Component never
 * has to reach into a client's file for a helper.
 */
export function createChunker() {
  const chunksByOwners = new Map();

  return (file, { getModuleInfo }) => {
    const isBarrel = (id) => getModuleInfo(id).isEntry || basename(id) === 'index.ts';
    if (isBarrel(file)) return undefined;

    const owners = new Set();
    const visited = new Set([file]);
    for (const id of visited) {
      const { importers } = getModuleInfo(id);
      if (importers.some(isBarrel) || isClientModule(id)) owners.add(id);
      else for (const importer of importers) visited.add(importer);
    }

    const names = [...owners].map(chunkNameOf).sort();
    if (names.length === 1) return names[0];
    // A shared file is named after the first of its modules.
    if (!chunksByOwners.has(`${names}`)) chunksByOwners.set(`${names}`, chunkNameOf(file));
    return chunksByOwners.get(`${names}`);
  };
}
