import { bundleBudget, byteBudgets } from '../scripts/budgets.js';
import { bundle } from '../scripts/bundleSize.js';
import { contenders } from './contenders.js';

const resolveDir = import.meta.dirname;
const kits = ['Base UI', 'Radix', 'React Aria', 'Mantine'];

// For each of the kit's budgets, what does the same job in a contender's module.
const equivalents = {
  Select: ['SelectField', kits],
  'Select, RadioGroup, SegmentedControl': ['SelectField, RadioField, SegmentedField', kits],
  Picker: ['SearchablePicker', ['Base UI', 'Radix with cmdk', 'React Aria']],
  Combobox: ['ComboboxField', kits.filter((name) => name !== 'Radix')],
  MultiCombobox: ['MultiField', ['Base UI', 'Mantine']],
  'useApi, AsyncView': ['UrlReader', ['SWR', 'TanStack Query']],
  'useApi, useApiPages, AsyncView': ['UrlReader, UrlPages', ['SWR', 'TanStack Query']],
  match: ['area', ['ts-pattern']],
};

/** The gzipped bytes of each budgeted part of the kit, and of its peers. */
export async function measureBytes() {
  const rows = [];
  for (const budget of byteBudgets) {
    const [exports, names = []] = equivalents[budget.exports] ?? [];
    const peers = {};
    for (const name of names) {
      const { file, provider } = contenders[name];
      const use = `export { ${exports}${provider ? ', Provider' : ''} } from './contenders/${file}';`;
      peers[name] = (await bundle(use, { resolveDir })).bytes;
    }
    rows.push({ ...budget, bytes: (await bundleBudget(budget, resolveDir)).bytes, peers });
  }
  return rows;
}
