import { bundle } from './bundleSize.js';

/**
 * The most bytes that each part may take, minified and gzipped. They guard against accidents.
 * A part that is known to be over its ceiling has `miss`, the most by which it may be.
 */
export const byteBudgets = [
  { title: '`Select`', exports: 'Select', ceiling: 5500 },
  { title: 'The three controls', exports: 'Select, RadioGroup, SegmentedControl', ceiling: 7200 },
  { title: '`Combobox`', exports: 'Combobox', ceiling: 16_000, miss: 3500 },
  { title: '`MultiCombobox`', exports: 'MultiCombobox', ceiling: 17_500, miss: 3400 },
  { title: '`Picker`', exports: 'Picker', ceiling: 16_000, miss: 5800 },
  { title: '`MultiPicker`', exports: 'MultiPicker', ceiling: 17_000, miss: 5000 },
  { title: '`Tabs`', exports: 'Tabs', ceiling: 5000 },
  { title: '`Badge`', exports: 'Badge', ceiling: 2000 },
  {
    title: 'Every control',
    exports:
      'Select, RadioGroup, SegmentedControl, CheckboxGroup, Combobox, MultiCombobox, Picker, MultiPicker, VariantField, Tabs, Badge',
    ceiling: 28_000,
    miss: 3700,
  },
  { title: '`useApi` + `AsyncView`', exports: 'useApi, AsyncView', ceiling: 7500, miss: 2250 },
  {
    title: 'With `useApiPages`',
    exports: 'useApi, useApiPages, AsyncView',
    ceiling: 9300,
    miss: 2200,
  },
  { title: '`match`', exports: 'match', ceiling: 400 },
  { title: '`parseForm`', exports: 'parseForm', ceiling: 3500, miss: 1700 },
  { title: 'The sheet', ceiling: 7000 },
];

/** Bundles a budget's part of the `union-kit` that `resolveDir` can import. */
export function bundleBudget({ exports }, resolveDir) {
  return exports
    ? bundle(`export { ${exports} } from 'union-kit';`, { resolveDir })
    : bundle(`@import 'union-kit/styles.css';`, { resolveDir, loader: 'css' });
}
