import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { folderOrder } from './scripts/folder-order.js';

const TESTS = ['**/*.test.ts', 'src/core/testing/**'];
const NODE = ['node:*'];
const BROWSER = ['react', 'react-dom', 'react-dom/*', 'zustand', 'd3', '@radix-ui/*'];

/** What a layer may not import, beyond what the order of the folders forbids. */
const layer = (name, forbidden) => ({
  files: [`src/${name}/**`],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns: forbidden }] },
});

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['scripts/**', '*.js'], languageOptions: { globals: globals.node } },
  { files: ['src/{app,components}/**'], ...reactHooks.configs.flat.recommended },
  {
    files: ['src/**'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', 300],
    },
  },
  folderOrder('src', ['app', ['cli', 'components'], 'core']),
  folderOrder('src/core', [
    ['index.ts', 'testing'],
    'teaching',
    ['examples', 'library'],
    'formats',
    'views',
    'solving',
    'theory',
    'problem',
    'basics',
  ]),
  folderOrder('src/core/teaching', [['homework', 'handout'], 'lesson', 'exercises']),
  folderOrder('src/core/solving', ['search', 'engine']),
  folderOrder('src/core/theory', [
    ['atlas', 'nearest', 'proof'],
    ['subdomains', 'verdict'],
    'sharedOrder',
    'propagation',
    'reordering',
    'table',
    'relation',
  ]),
  folderOrder('src/app', [
    'main.tsx',
    'shell',
    [
      'screens/atlas',
      'screens/learn',
      'screens/network',
      'screens/workbench',
      'screens/embed',
      'dialogs',
    ],
    'views/figures',
    'views/network',
    ['views/nearest', 'views/search', 'views/table'],
    'views/matrix',
    'views/common',
    'commands',
    'opening',
    'saving',
    'page',
    'workspace',
    'tasks',
  ]),
  folderOrder('src/components', [
    ['atlas', 'graph', 'map', 'network', 'pruning', 'search'],
    'player',
    'matrix',
    'figure',
    'text',
    ['controls', 'styles'],
  ]),
  layer('core', [...BROWSER, ...NODE]),
  layer('components', ['zustand', ...NODE]),
  layer('app', ['**/cli/**', ...NODE]),
  layer('cli', BROWSER),
  {
    files: ['src/core/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'setTimeout', 'process', 'Buffer'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    files: ['src/core/testing/brute*.ts'],
    // The oracle must share no code with what it judges.
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: '^(?!\\./brute\\w+\\.ts$)' }] }],
    },
  },
);
