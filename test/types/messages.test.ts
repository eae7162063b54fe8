import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { MESSAGES_PATH, compileSamples } from '../../scripts/compilerMessages.js';
import { compile } from './compile.js';

// For each sample: text on the line that gets the one message, and words in that message.
const EXPECTED = {
  missingLabel: ['labels={{', "Property 'xl' is missing"],
  missingCase: ['match(plan', "Property 'team' is missing"],
  missingBranch: ['<AsyncView', "Property 'error' is missing"],
  missingView: ['cases={{', "Property 'edit' is missing"],
  wrongValue: ['defaultValue=', `'"express"' is not assignable to type '"standard" | "next-day"`],
  narrowState: ['onChange={setSize}', `'"s"' is not assignable to type 'SetStateAction<"m">'`],
  unhandledNull: ['onChange={onSort}', "Type 'null' is not assignable"],
  earlyData: ['data.length', "'data' is possibly 'undefined'"],
  unparsedText: ['match(view', 'narrow it with parseEnum, or add otherwise'],
  wrongField: ['update({ locker', "'locker' does not exist"],
  rawRows: ['options={projects}', 'value, label'],
  wholeSchema: ['options={Kind}', '.enum or .options'],
  uncoveredUnion: ['enumOf<', '"data_loss"'],
};

let compiled;
beforeAll(() => {
  compiled = compileSamples();
}, 120_000);

test.each(Object.entries(EXPECTED))(
  '%s gives one message, on the right line',
  (sample, [code, words]) => {
    const { right, wrong } = compiled.samples[sample];
    const lines = wrong.source.split('\n');
    expect(right.messages).toEqual([]);
    expect(wrong.messages.map(({ line, text }) => [lines[line], text])).toEqual([
      [expect.stringContaining(code), expect.stringContaining(words)],
    ]);
  },
);

test.each([
  ['rawRows', 'Use .map'],
  ['wholeSchema', 'pass .enum or .options'],
  ['uncoveredUnion', 'Add the missing member to the list", "data_loss"'],
  ['unhandledNull', 'Let the handler take null, or drop clearable'],
])('%s has its remedy in the first line, and no talk of index signatures', (sample, remedy) => {
  const [{ text }] = compiled.samples[sample].wrong.messages;
  expect(text.split('\n')[0]).toContain(remedy);
  expect(text).not.toContain('Index signature');
});

test('the manual shows these messages (run `node scripts/compilerMessages.js` if not)', () => {
  expect(Object.keys(compiled.samples)).toEqual(Object.keys(EXPECTED));
  expect(JSON.parse(readFileSync(MESSAGES_PATH, 'utf8'))).toEqual(compiled);
});

test.each([
  ['success', '<View state={state} />'],
  ['error', '<Waiting state={state} errors={{ 404: null }} success={({ data }) => data} />'],
])('a view with defaults names the missing %s in its first line', (branch, element) => {
  const path = join(import.meta.dirname, 'missingBranch.tsx');
  const { messages } = compile({
    [path]: `import { createAsyncView, type ApiResult } from 'union-kit';
      const View = createAsyncView({ idle: null, loading: null, error: ({ message }) => message });
      const Waiting = createAsyncView({ idle: null, loading: null });
      export const use = (state: ApiResult<string>) => ${element};`,
  });
  expect(messages[path].map(({ text }) => text.split('\n')[0])).toEqual([
    expect.stringContaining(`Property '${branch}' is missing`),
  ]);
});
