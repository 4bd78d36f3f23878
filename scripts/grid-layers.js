// The order of the grid's layers, for ESLint. docs/architecture.md explains it.
const root = 'projects/kindling-ui/grids/core/src';

/** A folder may import only from those before it. A new feature's folder comes after all of them, and needs no entry. */
const FOLDERS = [
  ...['data', 'templates', 'host', 'records', 'columns', 'formatting'],
  ...['sorting', 'grouping', 'filtering', 'query', 'expansion'],
  ...['arranging', 'paging', 'pinning', 'summaries', 'rows'],
  ...['selection', 'viewport', 'navigation'],
  ...['validation', 'editing'],
  ...['search', 'clipboard', 'moving', 'resizing'],
  ...['assembly', 'handles'],
];

/** They belong to the view, also when they stand in a feature's folder. */
const VIEW_FILES = [`${root}/**/*.{component,components,directive,directives}.ts`];

/** The public handles, through which apps reach the grid. */
const HANDLES = [
  'handles/*.ts',
  'advanced-filter/advanced-filtering-dialog.component.ts',
  'columns/column.component.ts',
  'export/exporters.ts',
  'state/grid-state.directive.ts',
  'toolbar/column-actions.component.ts',
].map((file) => `${root}/${file}`);

const NO_GRID = [
  { regex: '/grid-(base|assembly|declaration|properties)$', message: 'Take what you need, not the grid.' },
  { regex: '/types$', importNames: ['GridType'], message: 'Only the public handles and events may name the grid.' },
];

/**
 * Type-only imports count too.
 * @param {object[]} patterns The rules that hold in all of `grids/core`.
 */
export function gridLayers(patterns) {
  /** @type {(files: string[], ignores: string[], more: object[]) => import("eslint").Linter.Config} */
  const restrict = (files, ignores, more) => ({
    files,
    ignores: ['**/*.spec.ts', ...ignores],
    rules: { 'no-restricted-imports': ['error', { patterns: [...patterns, ...more] }] },
  });
  /** @type {(folder: string, index: number) => import("eslint").Linter.Config} */
  const layerOf = (folder, index) => {
    // Summary operands are public classes, which columns name in their inputs.
    const allowed = [
      ...FOLDERS.slice(0, index).map((each) => `${each}/`),
      'types$',
      'event-args$',
      'summaries/operands$',
    ];
    return restrict(
      [`${root}/${folder}/*.ts`],
      [...VIEW_FILES, `${root}/host/needs.ts`],
      [
        { regex: `^\\.\\./(?!${allowed.join('|')})`, message: `"${folder}" may import only from the layers under it.` },
        { regex: '\\.(components?|directives?)$', message: 'A feature may not import a part of the view.' },
        ...(folder === 'handles' ? [] : NO_GRID),
      ],
    );
  };
  return [restrict([`${root}/*/*.ts`], [...HANDLES, `${root}/host/needs.ts`], NO_GRID), ...FOLDERS.map(layerOf)];
}
