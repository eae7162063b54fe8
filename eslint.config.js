import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: components → hooks → api, union, enum. */
function forbidImports(files, group, message) {
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
  };
}

const entryPoints = ['../index.js', '../core.js', 'union-kit', 'union-kit/*'];

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', 'storybook-static', '.storybook/public']),
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  jsxA11y.flatConfigs.recommended,
  {
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // The kit has to read enums that are merged with a namespace, so tests and stories have some.
      '@typescript-eslint/no-namespace': 'off',
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useCommitEffect' }],
    },
  },
  {
    files: ['**/*.{js,jsx,mjs,cjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  forbidImports(['src/components/**'], entryPoints, 'Import the module, not an entry point.'),
  forbidImports(
    ['src/hooks/**'],
    ['**/components/**', ...entryPoints],
    'Hooks may not import components or entry points.',
  ),
  forbidImports(
    ['src/{api,union,enum}/**', 'src/core.ts'],
    [
      'react',
      'react/*',
      'react-dom',
      'react-dom/*',
      '**/hooks/**',
      '**/components/**',
      ...entryPoints,
    ],
    'union-kit/core has to run without React.',
  ),
);
