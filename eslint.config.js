import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { gridLayers } from './scripts/grid-layers.js';

const library = 'projects/kindling-ui';

/** Imports point one way: internal ← core ← directives ← small components ← grids. */
function entryPointPatterns(entryPoints) {
  return [
    {
      regex: `^kindling-ui(?!/(${entryPoints})$)`,
      message: 'This import points the wrong way: see docs/architecture.md.',
    },
    { regex: '^\\.\\./.*\\bsrc/', message: 'Import another entry point by its name.' },
  ];
}

function mayImport(files, entryPoints) {
  const patterns = entryPointPatterns(entryPoints);
  return {
    files: files.map((folder) => `${library}/${folder}/**/*.ts`),
    ignores: ['**/*.spec.ts', `${library}/test-support/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'tmp', '.angular'] },
  { files: ['**/*.{js,mjs}'], extends: [js.configs.recommended], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [js.configs.recommended, typescript.configs.recommended, angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      curly: 'error',
      eqeqeq: ['error', 'smart'],
      'max-lines': ['error', { max: 400, skipComments: true }],
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': ['error', { allowAsStatement: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Input and output names are given by the igx API.
      '@angular-eslint/no-input-rename': 'off',
      '@angular-eslint/no-output-native': 'off',
      '@angular-eslint/no-output-on-prefix': 'off',
      '@angular-eslint/no-output-rename': 'off',
    },
  },
  {
    files: ['**/*.spec.ts', '**/*.test.ts', 'e2e/package/*.ts', `${library}/test-support/**/*.ts`],
    rules: {
      'max-lines': 'off',
      'no-sequences': 'off',
      'no-void': 'off',
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-explicit-any': 'off',
      '@angular-eslint/prefer-on-push-component-change-detection': 'off',
      '@angular-eslint/prefer-standalone': 'off',
    },
  },
  {
    files: ['**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    // It cannot see that igxLabel sets `for`. axe checks labels in the browser.
    rules: { '@angular-eslint/template/label-has-associated-control': 'off' },
  },
  mayImport(['*'], '(?!grids).+'),
  mayImport(['internal', 'internal/schema'], ''),
  mayImport(['core'], 'internal|internal/lazy-strings|grids/.+/strings'),
  mayImport(['i18n'], 'internal.*|core|grids/.+/strings'),
  mayImport(
    [
      'internal/dates',
      'internal/dragging',
      'internal/error-texts',
      'internal/forms',
      'internal/motion',
      'internal/pointer',
      'internal/popovers',
      'internal/reading',
      'internal/sizes',
      'internal/steps',
    ],
    'internal|core',
  ),
  mayImport(['internal/overlay'], 'internal|internal/(motion|popovers|sizes)|core'),
  mayImport(['internal/remote'], 'internal|internal/lazy-strings|core'),
  mayImport(['internal/searching'], 'internal|core'),
  mayImport(['internal/transport'], 'internal|internal/remote'),
  mayImport(['internal/importing'], 'internal|internal/(pacer|reading|spreadsheet-text)|core'),
  mayImport(['internal/date-input'], 'internal.*|core|calendar'),
  mayImport(['internal/popup-field'], 'internal.*|core|input-group'),
  mayImport(['directives', 'theme'], 'internal.*|core'),
  mayImport(['grids'], '(?!grids/core).+'),
  {
    files: [`${library}/sql/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^@angular/|^kindling-ui/(?!internal/schema$)', allowTypeImports: true }] },
      ],
    },
  },
  {
    files: [`${library}/tenant-compiler/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: ['@angular/*', 'kindling-ui/*'] }] },
  },
  gridLayers(entryPointPatterns),
);
