import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noImportCircle from './scripts/eslint/no-import-circle.js';

// Top to bottom: a folder may import from the layers after it, never from its own or those before.
const layers = [
  ['action', 'cli', 'library'],
  ['commands'],
  ['init'],
  ['find-plan', 'publish'],
  ['checks'],
  ['workspace'],
  ['past'],
  ['context'],
  ['plan'],
  ['split'],
  ['project'],
  ['settings'],
  ['validate'],
  ['manifest'],
  ['version'],
  ['setup'],
  ['php'],
  ['git', 'composer'],
  ['hosting'],
];

const importRules = layers.flatMap((folders, depth) =>
  folders.map((folder) => {
    const above = layers
      .slice(0, depth + 1)
      .flat()
      .filter((name) => name !== folder);
    const patterns = above.map((name) => ({
      regex: `^(\\.\\./)+${name}/`,
      message: `${folder}/ may not import from ${name}/; see docs/architecture.md.`,
    }));
    return {
      files: [`src/${folder}/**`],
      rules: {
        'no-restricted-imports': [
          'error',
          { patterns, paths: folder === 'action' ? [] : ['@actions/core'] },
        ],
      },
    };
  }),
);

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { 'no-nested-ternary': 'error' } },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      'local/no-import-circle': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // A raw read of what a clone lacks looks like a missing file. These few read whole histories, and fetch for themselves.
    files: ['src/**/*.ts'],
    ignores: [
      'src/git/**',
      'src/split/source/{folder-trees,origin,source-graph}.ts',
      'src/split/mirror/mirror-remote.ts',
    ],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['reader', 'withoutGit'].map((property) => ({
          property,
          message: 'Read through a Tree, which fetches what it lacks.',
        })),
      ],
    },
  },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  importRules,
);
