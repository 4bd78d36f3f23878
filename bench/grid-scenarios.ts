import { ROWS, SCROLL_STEPS, type Scenario, heapOf } from './scenario.ts';
import type { Session } from './session.ts';
import { type Measure, afterLoad, perStep, versus } from './versus.ts';

const SIZES = [10_000, 100_000, ROWS];
const JUMPS = 20;

function atEachSize(name: string, measure: Measure, query = ''): Scenario[] {
  return SIZES.map((rows) => versus(`${name}, ${rows.toLocaleString('en')} rows`, 1, measure, { rows, query }));
}

/** Ten times the rows may cost twelve times as much. */
function growth(name: string, app: string, prepare: (session: Session) => Promise<unknown>, work: Measure): Scenario[] {
  return (['ms', 'MB'] as const).map((unit) => ({
    name: `${name}: ${unit === 'ms' ? 'time' : 'memory'}; peer: 100,000 rows`,
    unit,
    target: { atMost: 12 },
    apps: [app, app],
    measure: async (session, isPeer) => {
      await session.call('generate', isPeer ? ROWS / 10 : ROWS);
      await prepare(session);
      return unit === 'ms' ? work(session) : heapOf(session, () => work(session));
    },
  }));
}

/** On five fields, so that five million records fit in memory. */
function versusAMillion(name: string, atMost: number, measure: Measure, unit: Scenario['unit'] = 'ms'): Scenario {
  return {
    name: `5,000,000 rows: ${name}; peer: 1,000,000 rows`,
    unit,
    target: { atMost },
    apps: ['kindling?narrow', 'kindling?narrow'],
    measure: async (session, isPeer) => {
      await session.call('generate', isPeer ? ROWS : 5 * ROWS);
      return measure(session);
    },
  };
}

/** What it costs to work in slices, and to show the first screen early. */
function untilLastRow(name: string, method: string, ...args: unknown[]): Scenario {
  return {
    name: `${name} until the last row is right; peer: the same in one go`,
    unit: 'ms',
    target: { atMost: 1.3 },
    apps: ['kindling', 'kindling'],
    measure: async (session, isPeer) => {
      await session.call('generate', ROWS);
      return afterLoad([method, ...args, isPeer])(session);
    },
  };
}

function computedSort(name: string, field: string): Scenario {
  return {
    name: `first screen after a sort by ${name}; peer: by a stored one`,
    unit: 'ms',
    target: { atMost: 2 },
    apps: ['kindling?computed', 'kindling?computed'],
    measure: async (session, isPeer) => {
      await session.call('generate', ROWS);
      return afterLoad(['sortLikeAmount', isPeer ? 'amount' : field])(session);
    },
  };
}

export const GRID_SCENARIOS: readonly Scenario[] = [
  versus('first paint', 15, afterLoad()),
  versus('sort numbers', 15, afterLoad(['sort', 'amount'])),
  versus('sort dates', 15, afterLoad(['sort', 'date'])),
  versus('sort text, 500 distinct values', 8, afterLoad(['sort', 'city'])),
  versus('sort nearly unique text', 5, afterLoad(['sort', 'name'])),
  versus('filter, contains', 8, afterLoad(['filter', 'name', 'ab'])),
  versus('export five columns to CSV', 2, afterLoad(['exportCsv']), { query: 'export' }),
  versus('main thread per ten-row scroll step', 1.5, perStep(SCROLL_STEPS, 'scroll', 10)),
  versus('heap beyond the records, after load', 5, (session) => heapOf(session, () => session.call('load')), {
    unit: 'MB',
  }),

  ...atEachSize('scroll step with a template in every cell', perStep(SCROLL_STEPS / 2, 'scroll', 10), 'templates'),
  ...atEachSize('three-column scroll step over 500 columns', perStep(SCROLL_STEPS / 2, 'scrollAcross', 3), 'wide'),
  ...atEachSize('scrollbar jump', perStep(JUMPS, 'jump')),
  versus(`blank frames in ${JUMPS} scrollbar jumps`, 'none', afterLoad(['jump', JUMPS]), { unit: 'frames' }),
  ...atEachSize('sort by three columns', afterLoad(['sort', 'city', 't1', 'amount'])),
  ...atEachSize('sort accented, mixed-case text', afterLoad(['sort', 'name']), 'accents'),
  ...atEachSize('type four keys in a filter', afterLoad(['typeFilter', 4])),
  ...atEachSize('select all', afterLoad(['selectAll']), 'selection'),
  ...atEachSize('one edit while sorted', afterLoad(['sort', 'amount'], ['edit', 'amount', -1]), 'keys'),
  ...atEachSize('1,000 live updates while sorted', afterLoad(['sort', 'amount'], ['update', 1000]), 'keys'),

  ...['fill', 'clear'].map((command): Scenario => ({
    name: `igxSheet: ${command} 100,000 cells; peer: pasting as many`,
    unit: 'ms',
    target: 1,
    apps: ['sheet', 'sheet'],
    measure: (session, isPeer) => session.call('change', isPeer ? 'paste' : command),
  })),
  {
    name: 'batch edit, filtered and sorted by text; peer: on 10,000 rows',
    unit: 'ms',
    target: { atMost: 2 },
    apps: ['kindling?batch', 'kindling?batch'],
    measure: async (session, isPeer) => {
      await session.call('generate', isPeer ? 10_000 : ROWS);
      return afterLoad(['filter', 'name', 'e'], ['sort', 'name'], ['edit', 'name', 'a e'])(session);
    },
  },
  {
    name: 'tree grid: load, sort and expand all; peer: three flat sorts of numbers',
    unit: 'ms',
    target: 1,
    apps: ['nested-grids', 'kindling'],
    measure: async (session, isPeer) => {
      await session.call('generate', ROWS);
      return isPeer ? 3 * (await afterLoad(['sort', 'amount'])(session)) : session.call('loadSortAndExpand');
    },
  },
  {
    name: 'page size while scrolling 100,000 expanded parents; peer: 100 parents',
    unit: 'elements',
    target: 0.8,
    apps: ['nested-grids', 'nested-grids'],
    measure: (session, isPeer) => session.call('scrollParents', isPeer ? 100 : 100_000),
  },
  ...growth('group by with summaries', 'kindling?summaries', afterLoad(), (session) => session.call('group', 'city')),
  ...growth(
    'tree grid',
    'nested-grids',
    async () => undefined,
    (session) => session.call('loadSortAndExpand'),
  ),
  ...growth('export to Excel', 'kindling', afterLoad(), (session) => session.call('exportXlsx')),
  ...growth('export to CSV', 'kindling', afterLoad(), (session) => session.call('exportCsv')),
  {
    name: 'export to Excel; peer: our export to CSV',
    unit: 'ms',
    target: { atMost: 3 },
    apps: ['kindling', 'kindling'],
    measure: async (session, isPeer) => {
      await session.call('generate', ROWS);
      return afterLoad([isPeer ? 'exportCsv' : 'exportXlsx'])(session);
    },
  },
  untilLastRow('sort numbers', 'sortToLastRow', 'amount'),
  untilLastRow('sort text', 'sortToLastRow', 'name'),
  untilLastRow('filter', 'filterToLastRow', 'name', 'ab'),
  {
    name: 'one edit while sorted, with a summary; peer: without one',
    unit: 'ms',
    target: { atMost: 1.5 },
    apps: ['kindling?summaries', 'kindling'],
    measure: async (session) => {
      await session.call('generate', ROWS);
      return afterLoad(['sort', 'amount'], ['edit', 'amount', -1])(session);
    },
  },
  {
    name: 'one edit while sorted, with three computed columns and their totals; peer: without them',
    unit: 'ms',
    target: { atMost: 1.5 },
    apps: ['kindling?computed', 'kindling'],
    measure: async (session) => {
      await session.call('generate', ROWS);
      return afterLoad(['sort', 'amount'], ['edit', 'amount', -1])(session);
    },
  },
  computedSort('a computed column', 'net'),
  computedSort('a computed column that uses another, and a signal', 'tax'),
  versusAMillion('sort numbers until the last row is right', 1.5 * 5, afterLoad(['sortToLastRow', 'amount', false])),
  versusAMillion(
    'peak memory of that sort',
    1.5 * 5,
    async (session) => {
      await session.call('load');
      return session.peakHeap('sort', 'amount');
    },
    'MB',
  ),
  versusAMillion(
    'longest gap between frames in that sort',
    2,
    afterLoad(['takeLongestGap'], ['sort', 'amount'], ['takeLongestGap']),
  ),
];
