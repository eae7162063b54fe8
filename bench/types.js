import { kitForms, measureMatch } from '../test/types/instantiations.js';

const tsPattern = (
  cases,
) => `import { match } from '../../bench/node_modules/ts-pattern/dist/index.js';
  match(value)${cases.replace(/(k\d+): ([^,]+),?/g, ".with({ kind: '$1' }, $2)")}.exhaustive();`;

/** Type instantiations for one exhaustive match. ts-pattern is measured at 100 variants only. */
export function measureTypes() {
  return [
    { title: '`matchBy`', counts: [100, 500].map((size) => measureMatch(size)), goal: 60_000 },
    { title: '`<Match>`', counts: [100, 500].map((size) => measureMatch(size, kitForms.Match)) },
    { title: 'ts-pattern', counts: [measureMatch(100, tsPattern)] },
  ];
}
