import { bundle } from './bundleSize.js';

/**
 * The most bytes that each part may take, minified and gzipped. A part that is over its ceiling is
 * reported as missed, and `over` keeps it from growing further.
 */
export const byteBudgets = [
  { title: '`Select`', exports: 'Select', ceiling: 4000, over: 4630 },
  {
    title: 'The three controls',
    exports: 'Select, RadioGroup, SegmentedControl',
    ceiling: 5500,
    over: 6120,
  },
  { title: '`Combobox`', exports: 'Combobox', ceiling: 12_000 },
  { title: '`MultiCombobox`', exports: 'MultiCombobox', ceiling: 13_000 },
  { title: '`useApi` + `AsyncView`', exports: 'useApi, AsyncView', ceiling: 5600 },
  {
    title: 'With `useApiPages`',
    exports: 'useApi, useApiPages, AsyncView',
    ceiling: 6800,
    over: 7150,
  },
  { title: '`match`', exports: 'match', ceiling: 400 },
  { title: 'The sheet', ceiling: 4800 },
];

/** Bundles a budget's part of the `union-kit` that `resolveDir` can import. */
export function bundleBudget({ exports }, resolveDir) {
  return exports
    ? bundle(`export { ${exports} } from 'union-kit';`, { resolveDir })
    : bundle(`@import 'union-kit/styles.css';`, { resolveDir, loader: 'css' });
}
