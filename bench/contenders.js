export const KIT = 'union-kit';
export const BARE_KIT = 'union-kit, no sheet';

/** Who is measured: their module in `contenders/`, their package, and the sheet that they load. */
export const contenders = {
  [KIT]: { file: 'kit.jsx', sheet: 'union-kit/styles.css' },
  [BARE_KIT]: { file: 'kit.jsx' },
  Native: { file: 'native.jsx', package: 'react' },
  'Base UI': { file: 'baseUi.jsx', package: '@base-ui/react' },
  Radix: { file: 'radix.jsx', package: 'radix-ui' },
  'Radix with cmdk': { file: 'cmdk.jsx', package: 'cmdk' },
  'React Aria': { file: 'reactAria.jsx', package: 'react-aria-components' },
  Mantine: {
    file: 'mantine.jsx',
    package: '@mantine/core',
    sheet: '@mantine/core/styles.css',
    provider: true,
  },
  SWR: { file: 'swr.jsx', package: 'swr' },
  'TanStack Query': { file: 'tanstackQuery.jsx', package: '@tanstack/react-query', provider: true },
  'ts-pattern': { file: 'tsPattern.js', package: 'ts-pattern' },
};
