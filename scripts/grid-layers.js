// The order of the grid's layers, for ESLint. docs/architecture.md explains it.
const grids = 'projects/kindling-ui/grids';
const root = `${grids}/kernel/src`;

/** A folder of the kernel may import only from those before it. The view comes after all of them. */
const FOLDERS = [
  ...['data', 'templates', 'host', 'records', 'columns', 'formatting'],
  ...['sorting', 'grouping', 'filtering', 'query', 'expansion'],
  ...['arranging', 'paging', 'pinning', 'summaries', 'rows'],
  ...['selection', 'viewport', 'navigation'],
  ...['validation', 'editing'],
  ...['moving', 'resizing'],
  ...['assembly', 'handles'],
];

/** The members of `GridParts`, by the folder of their classes. */
const PARTS = {
  records: ['store', 'locks', 'immutableData', 'pending', 'writer'],
  columns: ['cols'],
  formatting: ['formats', 'texts'],
  sorting: ['sorter'],
  filtering: ['filterer'],
  query: ['pipeline'],
  expansion: ['expansion'],
  arranging: ['arranger'],
  paging: ['pager'],
  pinning: ['rowPinner'],
  summaries: ['summaries'],
  rows: ['rows'],
  selection: ['rowSelector', 'cellSelector', 'columnSelector'],
  viewport: ['viewport'],
  navigation: ['navigation'],
  validation: ['validation'],
  editing: ['editor', 'leaveWatcher', 'adder'],
  moving: ['mover'],
  resizing: ['resizer'],
};

/** They belong to the view, also when they stand in a feature's folder. */
const VIEW_FILES = [`${root}/**/*.{component,components,directive,directives}.ts`];

/** The grid components, and the public handles through which apps reach them. */
const MAY_NAME_GRID = [
  '{core,common,grid,*-grid}/**',
  'kernel/{index,src/*}.ts',
  'kernel/src/{handles/*,host/needs,columns/column.component}.ts',
  'advanced-filter/src/advanced-filtering-dialog.component.ts',
  'export/src/exporters.ts',
  'state/src/grid-state.directive.ts',
  'toolbar/src/column-actions.component.ts',
].map((file) => `${grids}/${file}`);

const NO_GRID = [
  { regex: '/grid-(base|assembly|declaration|properties)$', message: 'Take what you need, not the grid.' },
  { regex: '/types$', importNames: ['GridType'], message: 'Only the public handles and events may name the grid.' },
  {
    regex: 'grids/kernel$',
    importNames: ['GridType', 'GridBase', 'GridAssembly', 'GridDeclaration', 'GridProperties'],
    message: 'Take what you need, not the grid.',
  },
];

/** They read what records store and no column shows: keys, children, choices, and the fields that are saved or copied. */
const MAY_READ_FIELDS = [
  'kernel/src/{columns/*,records/*,data/compare,editing/new-keys}.ts',
  '{backup,choices,hierarchical-grid,record-moves}/src/*.ts',
  'saving/src/{batch-rewrite,conflict,outgoing,three-way}.ts',
  'tree-grid/src/{child-loader,grouped-records,sourced-tree,tree-shape}.ts',
].map((file) => `${grids}/${file}`);

const ONE_READER = {
  selector: 'ImportSpecifier[imported.name="fieldReader"]',
  message: "Get a column's value with column.reader(), or by its field with cols.readerOf(field).",
};

/** The view, the kernel, which has its layers, and what hands out the parts of child grids. */
const MAY_TAKE_ALL_PARTS = [
  '**/*.{component,components,directive,directives,pipe}.ts',
  'kernel/**',
  'hierarchical-grid/src/child-grids.ts',
].map((file) => `${grids}/${file}`);

const IN_PICK = ':matches([typeName.name="Pick"], [expression.name="Pick"]) > * > *, TSIndexedAccessType > *';
const FACTORY_PARAMETER = ':function[returnType.typeAnnotation.typeName.name="GridFeature"] > .params > * > *';
const ONLY_NEEDS = {
  selector: `TSTypeReference[typeName.name="GridParts"]:not(${IN_PICK}, ${FACTORY_PARAMETER})`,
  message: 'Take only what you use, as Pick<GridParts<T>, …>. The whole is for factories, components and directives.',
};

/** @type {(ignores: string[], ...restrictions: object[]) => import("eslint").Linter.Config} */
const restrictSyntax = (ignores, ...restrictions) => ({
  files: [`${grids}/**/*.ts`],
  ignores: ['**/*.spec.ts', ...ignores],
  rules: { 'no-restricted-syntax': ['error', ...restrictions] },
});

/** @type {(folder: string) => import("eslint").Linter.Config[]} */
function needsOf(folder) {
  const above = Object.entries(PARTS).flatMap(([each, names]) =>
    FOLDERS.indexOf(each) > FOLDERS.indexOf(folder) ? names : [],
  );
  const onlyUnder = {
    selector: `TSTypeReference[typeName.name="Needs"] Literal[value=/^(${above.join('|')})$/]`,
    message: `"${folder}" may take only the parts of the layers under it.`,
  };
  const files = [`${root}/${folder}/*.ts`];
  return [
    { ...restrictSyntax([], onlyUnder), files },
    { ...restrictSyntax(MAY_READ_FIELDS, ONE_READER, onlyUnder), files },
  ];
}

/**
 * Type-only imports count too.
 * @param {(entryPoints: string) => object[]} onlyFrom Gives the rules that allow only some entry points.
 */
export function gridLayers(onlyFrom) {
  const inKernel = onlyFrom('(?!grids).+');
  const inFeature = onlyFrom('(?!grids/(core|common|(.+-)?grid)$).+');
  /** @type {(files: string[], ignores: string[], patterns: object[]) => import("eslint").Linter.Config} */
  const restrict = (files, ignores, patterns) => ({
    files,
    ignores: ['**/*.spec.ts', ...ignores],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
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
        ...inKernel,
        { regex: `^\\.\\./(?!${allowed.join('|')})`, message: `"${folder}" may import only from the layers under it.` },
        { regex: '\\.(components?|directives?)$', message: 'A feature may not import a part of the view.' },
        ...(folder === 'handles' ? [] : NO_GRID),
      ],
    );
  };
  return [
    restrict([`${grids}/**/*.ts`], MAY_NAME_GRID, [...inFeature, ...NO_GRID]),
    restrict([`${root}/**/*.ts`], [], inKernel),
    restrict([`${root}/**/*.ts`], MAY_NAME_GRID, [...inKernel, ...NO_GRID]),
    ...FOLDERS.map(layerOf),
    restrictSyntax(MAY_READ_FIELDS, ONE_READER),
    restrictSyntax(MAY_TAKE_ALL_PARTS, ONLY_NEEDS),
    // A later setting of a rule replaces an earlier one.
    restrictSyntax([...MAY_READ_FIELDS, ...MAY_TAKE_ALL_PARTS], ONE_READER, ONLY_NEEDS),
    ...FOLDERS.flatMap(needsOf),
  ];
}
