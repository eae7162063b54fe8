import { parseArgs } from 'node:util';
import { works } from './works.js';

function refuse(problem) {
  console.error(`${problem}\n\nUsage: npm run bench [-- --write | -- <part of a title>]`);
  process.exit(1);
}

function parse() {
  try {
    return parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
  } catch (error) {
    refuse(error.message);
  }
}

/** The works that were asked for, whether a text chose them, and whether to write the page. */
export function readCommandLine() {
  const {
    values: { write },
    positionals,
  } = parse();
  const text = positionals.join(' ');
  if (text && write) {
    refuse(`--write replaces every figure, so it cannot be limited to the works with "${text}".`);
  }
  const chosen = works.filter(({ title }) => title.toLowerCase().includes(text.toLowerCase()));
  if (chosen.length === 0) {
    const titles = works.map(({ title }) => `\n  ${title}`).join('');
    refuse(`No work has "${text}" in its title. The works are:${titles}`);
  }
  return { works: chosen, filtered: text !== '', write };
}
