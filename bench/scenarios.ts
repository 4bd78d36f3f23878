import type { Session } from './session.ts';

export interface Scenario {
  readonly name: string;
  readonly unit: 'ms' | 'MB';
  /** Our app and the peer's: the names of Angular projects, without `bench-`, each with an optional query. */
  readonly apps: readonly [ours: string, peer: string];
  /** How many times less than the peer we must take. */
  readonly target: number;
  /** `isPeer` is for scenarios whose peer is ourselves at another size. */
  measure(session: Session, isPeer: boolean): Promise<number>;
}

const ROWS = 1_000_000;
const SCROLL_STEPS = 100;

function grid(name: string, target: number, measure: Scenario['measure'], unit: Scenario['unit'] = 'ms'): Scenario {
  return {
    name,
    unit,
    target,
    apps: ['kindling', 'ag-grid'],
    measure: async (session, isPeer) => {
      await session.call('generate', ROWS);
      return measure(session, isPeer);
    },
  };
}

function afterLoad(method: string, ...args: unknown[]): Scenario['measure'] {
  return async (session) => {
    await session.call('load');
    return session.call(method, ...args);
  };
}

async function repeaterStep(session: Session, count: number): Promise<number> {
  await session.call('load', count);
  return (await session.mainThreadTime('scroll', 3 * SCROLL_STEPS, 10)) / (3 * SCROLL_STEPS);
}

export const SCENARIOS: readonly Scenario[] = [
  grid('first paint', 15, (session) => session.call('load')),
  grid('sort numbers', 15, afterLoad('sort', 'amount')),
  grid('sort dates', 15, afterLoad('sort', 'date')),
  grid('sort text, 500 distinct values', 8, afterLoad('sort', 'city')),
  grid('sort nearly unique text', 5, afterLoad('sort', 'name')),
  grid('filter, contains', 8, afterLoad('filter', 'name', 'ab')),
  grid('main thread per ten-row scroll step', 1.5, async (session) => {
    await session.call('load');
    return (await session.mainThreadTime('scroll', SCROLL_STEPS, 10)) / SCROLL_STEPS;
  }),
  grid(
    'heap beyond the records, after load',
    5,
    async (session) => {
      const before = await session.heap();
      await session.call('load');
      return (await session.heap()) - before;
    },
    'MB',
  ),
  {
    name: 'igxFor scroll step; peer: CDK virtual scroll',
    unit: 'ms',
    target: 1,
    apps: ['repeaters?igx', 'repeaters?cdk'],
    measure: (session) => repeaterStep(session, ROWS),
  },
  {
    name: 'igxFor scroll step, 10,000,000 items; peer: 10,000 items',
    unit: 'ms',
    target: 0.8,
    apps: ['repeaters?igx', 'repeaters?igx'],
    measure: (session, isPeer) => repeaterStep(session, isPeer ? 10_000 : 10 * ROWS),
  },
  {
    name: 'tree of 100,000: expand all and cascade; peer: 10,000 nodes, times ten',
    unit: 'ms',
    target: 0.8,
    apps: ['tree', 'tree'],
    measure: async (session, isPeer) => {
      await session.call('load', isPeer ? 10_000 : 100_000);
      return (isPeer ? 10 : 1) * (await session.call('expandAndSelect'));
    },
  },
  {
    name: '100,000 transactions on 1,000,000 rows; peer: a tenth of both, times ten',
    unit: 'ms',
    target: 0.8,
    apps: ['repeaters', 'repeaters'],
    measure: async (session, isPeer) =>
      isPeer ? 10 * (await session.call('commit', ROWS / 10)) : session.call('commit', ROWS),
  },
];
