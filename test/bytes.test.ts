import { expect, test } from 'vitest';
import * as kit from 'union-kit';
import { bundleBudget, byteBudgets } from '../scripts/budgets.js';
import { bundle } from '../scripts/bundleSize.js';
import { isClientModule } from '../scripts/chunks.js';

const [met, missed] = [false, true].map((is) => byteBudgets.filter(({ miss }) => !!miss === is));

test.each(met)('$title is within $ceiling bytes', async (budget) => {
  expect((await bundleBudget(budget)).bytes).toBeLessThanOrEqual(budget.ceiling);
});

test.each(missed)('$title misses $ceiling bytes, by no more than $miss', async (budget) => {
  const excess = (await bundleBudget(budget)).bytes - budget.ceiling;
  expect(excess).toBeLessThanOrEqual(budget.miss);
  expect(excess, 'It is met, so remove its `miss`').toBeGreaterThan(0);
});

/** The source files in a bundle. The build joins files, so this bundles the source. */
async function modulesOf(names) {
  return (await bundle(`export { ${names} } from './src/index.ts';`)).modules;
}

test('only the comboboxes and the pickers pull in their search and their windowing', async () => {
  const comboboxParts = async (names) =>
    (await modulesOf(names)).filter((path) =>
      /Combobox|\/(search|listbox|combobox|picker|entry)\//.test(path),
    );
  expect(
    await comboboxParts(Object.keys(kit).filter((name) => !/(Combobox|Picker)$/.test(name))),
  ).toEqual([]);
  expect(await comboboxParts(['Combobox'])).toContainEqual(expect.stringContaining('useWindow'));
});

test("a combobox pulls in nothing of a picker's button", async () => {
  const modules = await modulesOf('Combobox, MultiCombobox');
  expect(modules.filter((path) => /picker|fitWidth|typeAhead/.test(path))).toEqual([]);
});

test('no combobox or picker pulls in the data layer', async () => {
  const modules = await modulesOf('Combobox, MultiCombobox, Picker, MultiPicker');
  expect(modules.filter((path) => /\/(cache|client|http|state)\//.test(path))).toEqual([]);
});

test('only useApiPages pulls in what reads pages', async () => {
  const pageParts = async (names) =>
    (await modulesOf(names)).filter((path) => path.includes('cache/pages/'));
  expect(await pageParts('useApi, AsyncView')).toEqual([]);
  // `{ all: true }` has to tell a list of pages by its key.
  expect(await pageParts('useApi, useApiMutation')).toEqual([expect.stringContaining('pages/key')]);
  expect(await pageParts('useApiPages')).toContainEqual(expect.stringContaining('pages/more'));
});

test('a badge brings no Client Component with it', async () => {
  const clientFiles = async (exports) =>
    (await bundleBudget({ exports })).modules.filter(isClientModule);
  expect(await clientFiles('Badge, describeEnum')).toEqual([]);
  expect(await clientFiles('Tabs')).toContainEqual(expect.stringContaining('TabList'));
});

test('a locale that is not imported costs nothing', async () => {
  const localesIn = async (code) =>
    (await bundle(code)).modules.filter((path) => path.includes('/locales/'));
  expect(await localesIn("export * from 'union-kit';")).toEqual([]);
  expect(await localesIn("export { de } from 'union-kit/locales';")).toEqual([
    'dist/messages/locales/de.js',
  ]);
});

test('a production build has no warnings in it', async () => {
  expect((await bundleBudget({ exports: 'Select' })).code).not.toContain('console.warn');
});
