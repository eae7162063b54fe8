import { availableParallelism } from 'node:os';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.js';
import { chromiumOptions } from './scripts/chromium.js';

const launchOptions = await chromiumOptions();

const inChromium = (name: string) => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1000, height: 700 },
  provider: playwright({ launchOptions }),
  instances: [{ browser: 'chromium' as const, name }],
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
    'msw/browser',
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
const nodeAndBrowserTests = 'test/**/*.http.test.{ts,tsx}';
const jsdomAndBrowserTests = 'test/**/*.ui.test.{ts,tsx}';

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
      {
        extends: true,
        test: {
          name: 'node',
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [jsdomTests, browserTests, jsdomAndBrowserTests, '**/node_modules/**'],
          globalSetup: 'test/support/httpServer.setup.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'jsdom',
          environment: 'jsdom',
          include: [jsdomTests, jsdomAndBrowserTests],
          setupFiles: 'test/support/setup.ts',
          globalSetup: 'test/support/httpServer.setup.ts',
        },
      },
      {
        extends: true,
        optimizeDeps,
        test: {
          name: 'browser',
          include: [browserTests, nodeAndBrowserTests, jsdomAndBrowserTests],
          setupFiles: 'test/support/setup.ts',
          globalSetup: ['test/support/httpServer.setup.ts', 'test/support/builtSheet.setup.ts'],
          provide: { isFullRun: true },
          // Focus and real key presses belong to one page at a time.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
          browser: inChromium('chromium'),
        },
      },
      {
        extends: true,
        plugins: [storybookTest()],
        optimizeDeps,
        test: {
          name: 'storybook',
          fileParallelism: false,
          sequence: { groupOrder: 2 },
          browser: inChromium('stories'),
        },
      },
    ],
  },
});
