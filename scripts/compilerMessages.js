// Writes the messages that the Storybook page "What the compiler catches" shows.
// Run it after `npm run build`.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { compile } from '../test/types/compile.js';

const inPage = (path) =>
  fileURLToPath(new URL(`../stories/manual/CompilerCatches/${path}`, import.meta.url));

export const MESSAGES_PATH = inPage('messages.json');

/** Compiles each sample as it stands, and with its mistake made. */
export function compileSamples() {
  const mistakes = JSON.parse(readFileSync(inPage('mistakes.json'), 'utf8'));
  const samples = mistakes.map(({ sample, find, put }) => {
    const path = inPage(`samples/${sample}.tsx`);
    const right = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
    if (right.split(find).length !== 2) throw new Error(`${path} must hold "${find}" just once.`);
    return { sample, path, wrongPath: `${path}.wrong.tsx`, right, wrong: right.replace(find, put) };
  });
  const { messages, version } = compile(
    Object.fromEntries(
      samples.flatMap(({ path, right, wrongPath, wrong }) => [
        [path, right],
        [wrongPath, wrong],
      ]),
    ),
  );
  const results = samples.map(({ sample, path, right, wrongPath, wrong }) => [
    sample,
    {
      right: { source: right, messages: messages[path] },
      wrong: { source: wrong, messages: messages[wrongPath] },
    },
  ]);
  return { typescript: version, samples: Object.fromEntries(results) };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const options = { ...(await resolveConfig(MESSAGES_PATH)), parser: 'json' };
  writeFileSync(MESSAGES_PATH, await format(JSON.stringify(compileSamples()), options));
}
