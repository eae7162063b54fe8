import { bundle } from './bundleSize.js';

/**
 * The byte goals, minified and gzipped. A goal that is missed stays as it is, and `missedAt` holds
 * the size, so that CI still stops growth.
 */
export const byteBudgets = [
  { title: '`Select`', exports: 'Select', goal: 3000 },
  {
    title: 'The three controls',
    exports: 'Select, RadioGroup, SegmentedControl',
    goal: 3600,
    missedAt: 4080,
  },
  { title: '`Combobox`', exports: 'Combobox', goal: 12_000 },
  { title: '`useApi` + `AsyncView`', exports: 'useApi, AsyncView', goal: 4000, missedAt: 4520 },
  { title: '`match`', exports: 'match', goal: 400 },
  { title: 'The sheet', goal: 3500 },
];

/** Bundles a budget's part of the `union-kit` that `resolveDir` can import. */
export function bundleBudget({ exports }, resolveDir) {
  return exports
    ? bundle(`export { ${exports} } from 'union-kit';`, { resolveDir })
    : bundle(`@import 'union-kit/styles.css';`, { resolveDir, loader: 'css' });
}
