import { devNull } from 'node:os';
import { RECIPES } from '../../test/docs/recipes.js';
import { addSamples, installApp } from './install.js';
import { run } from '../../scripts/processes.js';

// Prisma would look for updates, and download an engine that only its migrations use.
const OFFLINE = { CHECKPOINT_DISABLE: '1', PRISMA_SCHEMA_ENGINE_BINARY: devNull };

/** The manual's recipes compile and work, with the real libraries and what their generators write. */
export async function checkRecipes(job) {
  const tool = (name, ...args) => run(job.folder, [`node_modules/.bin/${name}`, ...args], OFFLINE);
  await installApp('compat/recipes', job);
  for (const [file, page] of Object.entries(RECIPES)) addSamples(job.folder, page, [file]);
  await tool('prisma', 'generate', '--no-hints', '--schema=schemas/schema.prisma');
  await tool('buf', 'generate');
  await tool('openapi-typescript', 'schemas/openapi.yaml', '--output=generated/api.ts');
  await tool('tsc');
  await tool('vitest', 'run');
}
