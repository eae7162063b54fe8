import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { webdriverio } from '@vitest/browser-webdriverio';
import { defineConfig } from 'vitest/config';
import { aliases } from '../../scripts/aliases.js';
import { chromiumOptions } from '../../scripts/chromium.js';
import { playwrightCommands } from '../../test/support/playwrightCommands.js';
import { bundleKit } from './bundleKit.js';
import { firefoxProvider } from './firefox.js';
import { webkitCommands, webkitOptions } from './webkit.js';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

const bundledKit = await bundleKit();

const rpcServers = 'compat/fetchers/servers.js';

const conformance = (names: string) => `test/field/conformance/{${names}}.*.test.tsx`;

/** What an engine decides: forms, focus, keys, layout, and how other packages' dialogs get on. */
const engineTests = [
  conformance('forms,native,page,hydration,field,errors,keyboard,overlays'),
  'test/{field/group,popup,listbox,styles,components/Select,components/*Combobox,components/Picker,components/Tabs}/**/*.{ui,browser}.test.tsx',
  'test/search/leaving.ui.test.tsx',
  'test/state/fetchFailure.browser.test.tsx',
  'compat/browsers/*.browser.test.tsx',
  'compat/libraries/{dialogs,forms,lateLoad}.browser.test.tsx',
];

/** What React's version decides: effects and their order, transitions, actions and hydration. */
const reactTests = [
  conformance('commits,hydration,lateParent'),
  'test/components/Select/icons.browser.test.tsx',
  'test/components/VariantField/*.form.ui.test.tsx',
  'test/hooks/useApi/*.ui.test.tsx',
];
/** React 18 also has its own refs, events and ways with `defaultChecked`. */
const react18Tests = [
  ...reactTests,
  conformance('forms,field,model'),
  'test/components/VariantField/*.value.ui.test.tsx',
  'test/hooks/{useApiPages,useStoredEnum}/*.ui.test.tsx',
  'test/components/{AsyncView/AsyncView,Combobox/Combobox}.ui.test.tsx',
  'test/components/Picker/*.ui.test.tsx',
  'test/components/Tabs/Tabs.ui.test.tsx',
  'test/search/commands.ui.test.tsx',
  'test/listbox/window.browser.test.tsx',
];

function project(
  name: string,
  browser: object,
  include: string[],
  { alias = [], globalSetup = [] } = {},
) {
  return {
    root: path('../..'),
    resolve: { alias: [bundledKit, ...aliases, ...alias] },
    cacheDir: `node_modules/.vite/${name}`,
    test: {
      name,
      include,
      testTimeout: 60_000,
      // The default of one second would fail a test for a busy machine.
      expect: { poll: { timeout: 10_000 } },
      restoreMocks: true,
      fileParallelism: false,
      // A new frame for each file loads and warms up React again. Only WebKit is quicker that way.
      isolate: name === 'webkit',
      setupFiles: 'test/support/setup.ts',
      globalSetup: [
        'test/support/httpServer.setup.ts',
        'test/support/builtSheet.setup.ts',
        ...globalSetup,
      ],
      browser: {
        enabled: true,
        headless: true,
        commands: playwrightCommands,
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

/** Tests in Chromium, on the React that a folder of compat/ installs. */
const onReact = async (folder: string, include: string[]) =>
  project(folder, await chromium(), include, {
    alias: [
      { find: /^react(-dom)?(?=\/|$)/, replacement: path(`../${folder}/node_modules/react$1`) },
    ],
  });

export default defineConfig({
  test: {
    projects: [
      project(
        'libraries',
        await chromium(),
        ['compat/{browsers,libraries,fetchers}/*.browser.test.tsx'],
        { globalSetup: [rpcServers] },
      ),
      {
        root: path('../..'),
        resolve: { alias: aliases },
        test: {
          name: 'fetchers-in-node',
          include: ['compat/fetchers/{server,fieldErrors}.test.{ts,tsx}'],
          testTimeout: 60_000,
          globalSetup: ['test/support/httpServer.setup.ts', rpcServers],
        },
      },
      await onReact('react18', react18Tests),
      await onReact('react19.2', reactTests),
      await onReact('react-canary', ['test/components/Select/icons.browser.test.tsx']),
      project(
        'firefox',
        {
          provider: firefoxProvider(),
          instances: [{ browser: 'firefox' }],
        },
        engineTests,
      ),
      project(
        'webkit',
        {
          provider: webdriverio(webkitOptions),
          commands: webkitCommands,
          instances: [{ browser: 'safari' }],
          headless: false,
        },
        engineTests,
        { globalSetup: ['compat/browsers/webkit.js'] },
      ),
    ],
  },
});
