import js from '@eslint/js';
import jsxA11y from 'eslint-plugin-jsx-a11y';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importRules } from './scripts/importRules.js';

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/next-env.d.ts', 'storybook-static']),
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
      'react-hooks/exhaustive-deps': ['error', { additionalHooks: 'useCommitEffect|useDomEffect' }],
    },
  },
  {
    files: ['**/*.{js,jsx,mjs,cjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    // The examples show that an app needs no way around the kit's types or into its markup.
    files: ['examples/tracker/src/**', 'examples/billing/**'],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-expect-error': true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Literal[value=/\\.union-|\\[&/]',
          message: "Style the kit's parts through classNames and tokens, not by a selector.",
        },
      ],
    },
  },
  {
    files: ['src/**'],
    plugins: { imports: importRules },
    rules: {
      'imports/direction': 'error',
      'imports/no-circle': 'error',
      'max-lines-per-function': ['error', 80],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
);
