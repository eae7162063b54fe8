import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

async function problemsOf(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId }) => ruleId.startsWith('imports/')).map((each) => each.message);
}

test.each([
  ['src/http/new.ts', '../cache/entry.js', 'src/http may not import src/cache'],
  ['src/hooks/new.ts', '../components/ApiProvider.js', 'src/hooks may not import src/components'],
  ['src/field/group/new.ts', '../../http/retry.js', 'meet only in src/state'],
  ['src/search/new.ts', '../field/useBox.js', 'src/search may not import src/field'],
  ['src/listbox/new.ts', '../search/useSearch.js', 'src/listbox may not import src/search'],
  ['src/popup/new.ts', '../listbox/listState.js', 'src/popup may not import src/listbox'],
  ['src/options/new.ts', '../popup/backdrop.js', 'src/options may not import src/popup'],
  ['src/dom/new.ts', '../options/move.js', 'src/dom may not import src/options'],
  ['src/messages/new.ts', '../dom/focus.js', 'src/messages may not import src/dom'],
  ['src/listbox/new.ts', '../cache/entry.js', 'meet only in src/state'],
  ['src/core.ts', './field/useBox.js', 'may not import src/field'],
  ['src/cache/new.ts', 'react', 'without React'],
  ['src/components/New.tsx', '../index.js', 'Import a module'],
  ['src/components/New.tsx', 'union-kit/core', 'not an entry point'],
  ['src/enum/types.ts', './readEnum.js', 'enum/types.ts → enum/readEnum.ts → enum/types.ts'],
])('%s may not import %s, not even a type', async (file, specifier, problem) => {
  for (const verb of ['import', 'export']) {
    expect(await problemsOf(file, `${verb} type { A } from '${specifier}';`)).toEqual([
      expect.stringContaining(problem),
    ]);
  }
});

test('a control may import a state', async () => {
  expect(await problemsOf('src/field/new.ts', "import '../state/state.js';")).toEqual([]);
});
