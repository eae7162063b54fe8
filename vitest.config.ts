import { availableParallelism } from 'node:os';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.js';
import { chromiumOptions } from './scripts/chromium.js';
import { playwrightCommands } from './test/support/playwrightCommands.js';

const launchOptions = await chromiumOptions();

const inChromium = () => ({
  enabled: true,
  headless: true,
  // Focus and real key presses belong to one page at a time.
  fileParallelism: false,
  commands: playwrightCommands,
  screenshotFailures: false,
  viewport: { width: 1000, height: 700 },
  provider: playwright({ launchOptions }),
  instances: [{ browser: 'chromium' as const }],
});

// Vite bundles again when it meets a new dependency, which breaks the test that is running.
const optimizeDeps = {
  include: [
    '@guidepup/virtual-screen-reader',
    '@hookform/resolvers/zod',
    '@tanstack/react-form',
    '@tanstack/react-query',
    'axe-core',
    'fast-check',
    'msw',
    'react-dom/client',
    'react-dom/server',
    'react-hook-form',
    'swr',
    'valibot',
    'zod',
  ],
};

// A test file's name says where it runs.
const jsdomTests = 'test/**/*.dom.test.{ts,tsx}';
const browserTests = 'test/**/*.browser.test.{ts,tsx}';
const slowBrowserTests = 'test/**/*.slow.test.{ts,tsx}';
const nodeAndBrowserTests = 'test/**/*.http.test.{ts,tsx}';
const jsdomAndBrowserTests = 'test/**/*.ui.test.{ts,tsx}';

// These check the package and its sources, and most of them read `dist/`.
const builtTests = [
  'test/{types,package}/**/*.test.ts',
  'test/{bytes,imports,docs/samples,union/withoutReact}.test.ts',
  'test/forms/server.test.tsx',
];

const server = 'test/support/httpServer.setup.ts';

const project = (name: string, test: object) => ({
  extends: true as const,
  test: { name, ...test },
});

const inJsdom = (name: string, test: object) =>
  project(name, {
    environment: 'jsdom',
    setupFiles: 'test/support/setup.ts',
    globalSetup: server,
    // Each file still gets its own globals and modules, but jsdom is loaded once for each worker.
    pool: 'vmForks',
    ...test,
  });

const inBrowser = (name: string, test: object) => ({
  ...project(name, {
    ...test,
    // A new frame for each file would load and warm up React again.
    isolate: false,
    setupFiles: 'test/support/setup.ts',
    globalSetup: [server, 'test/support/builtSheet.setup.ts'],
    browser: inChromium(),
  }),
  optimizeDeps,
});

/** Storybook takes seconds to load, so it is left out where other projects are asked for. */
async function storyProjects() {
  const asked = process.argv.join(' ');
  if (asked.includes('--project') && !/--project[ =]storybook/.test(asked)) return [];
  const { storybookTest } = await import('@storybook/addon-vitest/vitest-plugin');
  // Stories share one page in Storybook too.
  const stories = project('storybook', { browser: inChromium(), isolate: false });
  return [{ ...stories, plugins: [storybookTest()], optimizeDeps }];
}

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    testTimeout: 30_000,
    // The default of one second would fail a test for a busy machine.
    expect: { poll: { timeout: 10_000 } },
    restoreMocks: true,
    // Vitest would leave one core idle, which on two is half.
    maxWorkers: availableParallelism(),
    projects: [
      // `npm test` runs these three.
      project('node', {
        include: ['test/**/*.test.{ts,tsx}'],
        exclude: [
          jsdomTests,
          browserTests,
          slowBrowserTests,
          jsdomAndBrowserTests,
          ...builtTests,
          '**/node_modules/**',
        ],
        globalSetup: server,
      }),
      inJsdom('jsdom', { include: [jsdomTests, jsdomAndBrowserTests] }),
      inBrowser('browser', { include: [browserTests] }),

      // `npm run test:slow` runs the rest.
      project('built', { include: builtTests }),
      inJsdom('option-lists', {
        include: ['test/field/conformance/{values,forms,commits,hydration,page,model}.ui.test.tsx'],
        provide: { withListAndAction: true },
      }),
      inBrowser('browser-again', {
        include: [nodeAndBrowserTests, jsdomAndBrowserTests, slowBrowserTests],
        // Chromium runs the first three on the older Reacts, and has no part in the last two.
        exclude: ['test/field/conformance/{commits,lateParent,model,optionList,screenReader}.*'],
      }),
      ...(await storyProjects()),
    ],
  },
});
