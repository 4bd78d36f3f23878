import { ROWS, SCROLL_STEPS, type Scenario, heapOf } from './scenario.ts';
import type { Session } from './session.ts';

type Measure = (session: Session) => Promise<number>;

const SIZES = [10_000, 100_000, ROWS];
const JUMPS = 20;

function versus(
  name: string,
  target: Scenario['target'],
  measure: Measure,
  { rows = ROWS, query = '', unit = 'ms' as Scenario['unit'] } = {},
): Scenario {
  return {
    name,
    unit,
    target,
    apps: [`kindling?${query}`, `ag-grid?${query}`],
    measure: async (session) => {
      await session.call('generate', rows);
      return measure(session);
    },
  };
}

/** Makes the calls in turn after loading, and gives the result of the last. */
function afterLoad(...calls: [method: string, ...args: unknown[]][]): Measure {
  return async (session) => {
    let result = await session.call('load');
    for (const call of calls) {
      result = await session.call(...call);
    }
    return result;
  };
}

function perStep(steps: number, method: string, ...args: unknown[]): Measure {
  return async (session) => {
    await session.call('load');
    return (await session.mainThreadTime(method, steps, ...args)) / steps;
  };
}

function atEachSize(name: string, measure: Measure, query = ''): Scenario[] {
  return SIZES.map((rows) => versus(`${name}, ${rows.toLocaleString('en')} rows`, 1, measure, { rows, query }));
}

/** Times the last of some edits, each of which brings another record to the top. */
function batchEdit(which: string, names: string[]): Scenario {
  return {
    name: `${which} batch edit, filtered and sorted by text; peer: that sort`,
    unit: 'ms',
    target: 20,
    apps: ['kindling?batch', 'kindling?batch'],
    measure: async (session, isPeer) => {
      await session.call('generate', ROWS);
      const edits = isPeer ? [] : names.map((name): [string, ...unknown[]] => ['edit', 'name', name]);
      return afterLoad(['filter', 'name', 'e'], ['sort', 'name'], ...edits)(session);
    },
  };
}

/** Ten times the rows may cost twelve times as much. */
function growth(name: string, app: string, prepare: (session: Session) => Promise<unknown>, work: Measure): Scenario[] {
  return (['ms', 'MB'] as const).map((unit) => ({
    name: `${name}: ${unit === 'ms' ? 'time' : 'memory'}; peer: 100,000 rows, times twelve`,
    unit,
    target: 1,
    apps: [app, app],
    measure: async (session, isPeer) => {
      await session.call('generate', isPeer ? ROWS / 10 : ROWS);
      await prepare(session);
      return (isPeer ? 12 : 1) * (await (unit === 'ms' ? work(session) : heapOf(session, () => work(session))));
    },
  }));
}

export const GRID_SCENARIOS: readonly Scenario[] = [
  versus('first paint', 15, afterLoad()),
  versus('sort numbers', 15, afterLoad(['sort', 'amount'])),
  versus('sort dates', 15, afterLoad(['sort', 'date'])),
  versus('sort text, 500 distinct values', 8, afterLoad(['sort', 'city'])),
  versus('sort nearly unique text', 5, afterLoad(['sort', 'name'])),
  versus('filter, contains', 8, afterLoad(['filter', 'name', 'ab'])),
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

  batchEdit('first', ['a e']),
  batchEdit('second', ['a e', 'a de']),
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
  ...growth('export to Excel', 'kindling', afterLoad(), (session) => session.call('export', 'xlsx')),
  ...growth('export to CSV', 'kindling', afterLoad(), (session) => session.call('export', 'csv')),
];
