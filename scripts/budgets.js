import { bundle } from './bundleSize.js';

/** The most bytes that each part may take, minified and gzipped. They guard against accidents. */
export const byteBudgets = [
  { title: '`Select`', exports: 'Select', ceiling: 5500 },
  { title: 'The three controls', exports: 'Select, RadioGroup, SegmentedControl', ceiling: 7200 },
  { title: '`Combobox`', exports: 'Combobox', ceiling: 16_000 },
  { title: '`MultiCombobox`', exports: 'MultiCombobox', ceiling: 17_500 },
  {
    title: 'Every control',
    exports:
      'Select, RadioGroup, SegmentedControl, CheckboxGroup, Combobox, MultiCombobox, VariantField',
    ceiling: 28_000,
  },
  { title: '`useApi` + `AsyncView`', exports: 'useApi, AsyncView', ceiling: 7500 },
  { title: 'With `useApiPages`', exports: 'useApi, useApiPages, AsyncView', ceiling: 9300 },
  { title: '`match`', exports: 'match', ceiling: 400 },
  { title: 'The sheet', ceiling: 7000 },
];

/** Bundles a budget's part of the `union-kit` that `resolveDir` can import. */
export function bundleBudget({ exports }, resolveDir) {
  return exports
    ? bundle(`export { ${exports} } from 'union-kit';`, { resolveDir })
    : bundle(`@import 'union-kit/styles.css';`, { resolveDir, loader: 'css' });
}
