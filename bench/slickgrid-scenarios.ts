import { ROWS, type Scenario, SCROLL_STEPS } from './scenario.ts';
import { afterLoad, inTurn, type Measure, perStep, versus } from './versus.ts';

function slickgrid(
  name: string,
  target: number,
  measure: Measure,
  options: { rows?: number; query?: string } = {},
): Scenario {
  return versus(`SlickGrid: ${name}`, target, measure, { ...options, peer: 'slickgrid' });
}

const GAP_TARGET = 60;

const gapInSortAndFilter = afterLoad(
  ['takeLongestGap'],
  ['sort', 'name'],
  ['edit', 'name', 'a'],
  ['filter', 'name', 'ab'],
  ['takeLongestGap'],
);

const gapInTree = inTurn(['showEmpty'], ['loadSortAndExpand'], ['takeLongestGap']);

/** For work that SlickGrid is not given. It is held to the same gap as a sort. */
function gapIn(name: string, measure: Measure, app = 'kindling', rows = ROWS): Scenario {
  return {
    name: `SlickGrid: longest gap between frames in ${name}; peer: its gap in a sort, an update and a filter`,
    unit: 'ms',
    target: GAP_TARGET,
    apps: [app, 'slickgrid'],
    measure: async (session, isPeer) => {
      await session.call('generate', isPeer ? ROWS : rows);
      return (isPeer ? gapInSortAndFilter : measure)(session);
    },
  };
}

export const SLICKGRID_SCENARIOS: readonly Scenario[] = [
  slickgrid('first paint', 8, afterLoad()),
  slickgrid('first paint, 500 columns × 10,000 rows', 1.2, afterLoad(), { rows: 10_000, query: 'wide' }),
  slickgrid('first paint, 500 columns × 10,000 rows, with columnDefs', 1.5, afterLoad(), {
    rows: 10_000,
    query: 'wide&defs',
  }),
  slickgrid('sort numbers', 15, afterLoad(['sort', 'amount'])),
  slickgrid('sort nearly unique text', 30, afterLoad(['sort', 'name'])),
  slickgrid('filter, contains', 2.5, afterLoad(['filter', 'name', 'ab'])),
  slickgrid(
    'a new array with one changed record, sorted',
    80,
    afterLoad(['sort', 'amount'], ['replaceOne', 'amount', -1]),
    { query: 'immutable' },
  ),
  slickgrid('scroll step, 100,000 rows', 1.8, perStep(SCROLL_STEPS, 'scroll', 10), { rows: 100_000 }),
  slickgrid('longest gap between frames in a sort, an update and a filter', GAP_TARGET, gapInSortAndFilter),
  gapIn(
    'grouping with summaries',
    afterLoad(['takeLongestGap'], ['group', 'city'], ['takeLongestGap']),
    'kindling?summaries',
  ),
  gapIn(
    'the same for 630,000 groups',
    afterLoad(['takeLongestGap'], ['group', 'n1'], ['takeLongestGap']),
    'kindling?summaries',
  ),
  gapIn('loading, sorting and expanding a tree', gapInTree, 'nested-grids'),
  gapIn('the same with nested data', gapInTree, 'nested-grids?nested'),
  gapIn('a search', afterLoad(['takeLongestGap'], ['search', 'abc'], ['takeLongestGap'])),
  gapIn('an export to CSV', afterLoad(['takeLongestGap'], ['exportCsv'], ['takeLongestGap'])),
  gapIn('an export to Excel', afterLoad(['takeLongestGap'], ['exportXlsx'], ['takeLongestGap'])),
  gapIn('an import of CSV', afterLoad(['exportCsv'], ['takeLongestGap'], ['importFile', 'csv'], ['takeLongestGap'])),
  // A million rows unpack to more than the importer takes.
  gapIn(
    'an import of 500,000 rows from Excel',
    afterLoad(['exportXlsx'], ['takeLongestGap'], ['importFile', 'xlsx'], ['takeLongestGap']),
    'kindling',
    ROWS / 2,
  ),
];
