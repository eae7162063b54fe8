import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../compat/checks/billing/samples.js';
import { compile } from '../types/compile.js';
import { ROOT, codeBlocks, listPages, namedSamples, readPage } from './markdown.js';
import { RECIPES } from './recipes.js';

const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };
// The billing check builds those that belong in a Next.js app.
const inNext = Object.entries(SAMPLES).filter(([file]) => file.startsWith('app/'));
const recipes = [...Object.entries(RECIPES), ...inNext].map(([file, page]) =>
  namedSamples(page).get(file),
);

function samplesOf(page: string, text: string) {
  return codeBlocks(text)
    .filter(({ language, code }) => language in EXTENSIONS && !recipes.includes(code))
    .map(({ language, code, line }) => ({
      page,
      line,
      // Inside the package, so that `union-kit` resolves to the build.
      path: join(ROOT, `${page}.${line}.${EXTENSIONS[language]}`),
      code: `${code}\nexport {};`,
    }));
}

function errorsIn(samples: ReturnType<typeof samplesOf>): string[] {
  const { messages } = compile(Object.fromEntries(samples.map(({ path, code }) => [path, code])));
  return samples.flatMap(({ page, line, path }) =>
    messages[path].map((message) => `${page}:${line + message.line}: ${message.text}`),
  );
}

test('every recipe on the list is in the manual', () => {
  expect(recipes).not.toContain(undefined);
});

test("the shadcn recipe is the tracker's own file, which its check runs", () => {
  const file = readPage('examples/tracker/src/union-kit.css');
  const samples = codeBlocks(readPage('docs/guides/shadcn.md')).map(({ code }) => code);
  expect(samples).toContain(`/* union-kit.css */\n${file}`);
});

test('every other TypeScript sample compiles by itself against the built package', () => {
  const samples = listPages().flatMap((page) => samplesOf(page, readPage(page)));
  expect(samples).not.toHaveLength(0);
  expect(errorsIn(samples)).toEqual([]);
}, 300_000);

test('a sample that leans on another is reported with its page and line', () => {
  const text = ['# Page', '```ts', 'const a = 1;', '```', '```tsx', '', 'a;', '```'].join('\n');
  expect(errorsIn(samplesOf('page.md', text))).toEqual(["page.md:7: Cannot find name 'a'."]);
}, 300_000);
