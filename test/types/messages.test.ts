import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { MESSAGES_PATH, compileSamples } from '../../scripts/compilerMessages.js';
import { compile } from './compile.js';

// For each sample: text on the line that gets the one message, and words in that message.
const EXPECTED = {
  missingLabel: ['labels={{', "Property 'xl' is missing"],
  missingEntry: ['describeEnum(', "Property 'paused' is missing"],
  missingPanel: ['panels={{', "Property 'security' is missing"],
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

/** Each message for a module, as the code that it points at and its text. */
function messagesFor(source: string) {
  const path = join(import.meta.dirname, 'mistake.tsx');
  return compile({ [path]: source }).messages[path].map(({ line, column, length, text }) => [
    source.split('\n')[line].slice(column, column + length),
    text,
  ]);
}

test('a new member gives one message at its table and one at its panels, and no other', () => {
  expect(
    messagesFor(`import { Badge, Tabs, describeEnum } from 'union-kit';
      const Status = describeEnum(['done', 'paused'], { done: { label: 'Done', rank: 1 } });
      export const ranks = Status.map(({ rank }) => rank.toFixed());
      export const badge = <Badge options={Status} value="paused" />;
      export const tabs = <Tabs options={Status} panels={{ done: (tab) => tab }} />;`),
  ).toEqual([
    [expect.stringMatching(/^{ done/), expect.stringContaining("Property 'paused' is missing")],
    ['panels', expect.stringContaining("Property 'paused' is missing")],
  ]);
});

test.each([
  ["describeEnum(['a'], { a: { label: 'A', own: 1, tone: 'green' } })", 'tone', '"success"'],
  ["describeEnum(['a'], { a: 'A', b: 'B' })", 'b', 'this entry is for no member'],
  ['match(size, { s: (s) => s }, { unknown: () => 0 })', '{ s: (s) => s }', "'m' is missing"],
  ['useApi(size, { enabled: false })', 'enabled', 'does not exist'],
  ['useApi<number>(size, { enabled: false })', 'enabled', 'does not exist'],
  ["useApi(size, { staleTime: '1' })", 'staleTime', "not assignable to type 'number'"],
  ['useApi([size], { load: async () => 1, enabled: false })', 'enabled', 'does not exist'],
  ['useApiPages(size, { next: () => null, enabled: false })', 'enabled', 'does not exist'],
])('%s gives one message, at %s', (code, place, words) => {
  const messages =
    messagesFor(`import { describeEnum, match, useApi, useApiPages } from 'union-kit';
    declare const size: 's' | 'm';
    ${code};`);
  expect(messages).toEqual([[place, expect.stringContaining(words)]]);
  expect(messages[0][1]).not.toMatch(/Overload \d|ApiKey/);
});

test('a schema with no shape gets the remedy in the first line, and a misspelt field its name', () => {
  const messages = messagesFor(`import { parseForm } from 'union-kit';
    import * as v from 'valibot';
    import { z } from 'zod';
    await parseForm(v.object({}), new FormData());
    (await parseForm(z.object({ bank: z.object({ iban: z.string() }) }), new FormData())).errors['bank.ibam'];`);
  expect(messages.map(([, text]) => text.split('\n')[0])).toEqual([
    expect.stringContaining('wrap a Valibot schema in toStandardJsonSchema'),
    expect.stringContaining("Did you mean 'bank.iban'?"),
  ]);
});
