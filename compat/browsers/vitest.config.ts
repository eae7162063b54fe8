import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { webdriverio } from '@vitest/browser-webdriverio';
import { defineConfig } from 'vitest/config';
import { aliases } from '../../scripts/aliases.js';
import { chromiumOptions } from '../../scripts/chromium.js';
import { firefoxCommands, firefoxProvider } from './firefox.js';
import { webkitOptions } from './webkit.js';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

const conformanceTests = ['test/field/conformance/*.{ui,browser}.test.tsx'];
const otherControlTests = [
  'test/{field/group,popup,listbox,search,styles,components/Select,components/*Combobox}/**/*.{ui,browser}.test.tsx',
];
const libraryTests = ['compat/libraries/*.browser.test.tsx'];
const resetTests = ['compat/browsers/*.browser.test.tsx'];

function project(
  name: string,
  browser: object,
  include: string[],
  { alias = [], globalSetup = [] } = {},
) {
  return {
    root: path('../..'),
    resolve: { alias: [...aliases, ...alias] },
    cacheDir: `node_modules/.vite/${name}`,
    test: {
      name,
      include,
      testTimeout: 60_000,
      // The default of one second would fail a test for a busy machine.
      expect: { poll: { timeout: 10_000 } },
      restoreMocks: true,
      fileParallelism: false,
      setupFiles: 'test/support/setup.ts',
      globalSetup: [
        'test/support/httpServer.setup.ts',
        'test/support/builtSheet.setup.ts',
        ...globalSetup,
      ],
      browser: {
        enabled: true,
        headless: true,
        ui: false,
        screenshotFailures: false,
        viewport: { width: 1000, height: 700 },
        // Firefox's clicks miss while Vitest scales its frame.
        orchestratorScripts: [
          {
            content: `document.head.insertAdjacentHTML('beforeend', '<style>*{transform:none!important}</style>')`,
          },
        ],
        ...browser,
      },
    },
  };
}

const chromium = async () => ({
  provider: playwright({ launchOptions: await chromiumOptions() }),
  instances: [{ browser: 'chromium' }],
});

/** The controls and hooks in Chromium, on the React that a folder of compat/ installs. */
const onReact = async (folder: string) =>
  project(folder, await chromium(), ['test/{components,hooks,field,popup,listbox,search}/**/*.{ui,browser}.test.tsx'], {
    alias: [
      { find: /^react(-dom)?(?=\/|$)/, replacement: path(`../${folder}/node_modules/react$1`) },
    ],
  });

/** Firefox mostly waits for its driver, so two of them share the tests. */
const inFirefox = (name: string, include: string[]) =>
  project(
    name,
    { provider: firefoxProvider(), commands: firefoxCommands, instances: [{ browser: 'firefox' }] },
    include,
  );

export default defineConfig({
  test: {
    projects: [
      project('packages', await chromium(), [...resetTests, ...libraryTests]),
      await onReact('react18'),
      await onReact('react19.2'),
      inFirefox('firefox', conformanceTests),
      inFirefox('firefox-rest', [...otherControlTests, ...resetTests, ...libraryTests]),
      project(
        'webkit',
        {
          provider: webdriverio(webkitOptions),
          instances: [{ browser: 'safari' }],
          headless: false,
        },
        [...conformanceTests, ...otherControlTests, ...resetTests, ...libraryTests],
        { globalSetup: ['compat/browsers/webkit.js'] },
      ),
    ],
  },
});
