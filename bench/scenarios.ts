import type { Session } from './session.ts';

export interface Scenario {
  readonly name: string;
  readonly unit: 'ms' | 'MB';
  /** Our app and the peer's: the names of Angular projects, without `bench-`, each with an optional query. */
  readonly apps: readonly [ours: string, peer: string];
  /** How many times less than the peer we must take. */
  readonly target: number;
  measure(session: Session): Promise<number>;
}

const ROWS = 1_000_000;
const SCROLL_STEPS = 100;

function grid(name: string, target: number, measure: Scenario['measure'], unit: Scenario['unit'] = 'ms'): Scenario {
  return {
    name,
    unit,
    target,
    apps: ['kindling', 'ag-grid'],
    measure: async (session) => {
      await session.call('generate', ROWS);
      return measure(session);
    },
  };
}

function afterLoad(method: string, ...args: unknown[]): Scenario['measure'] {
  return async (session) => {
    await session.call('load');
    return session.call(method, ...args);
  };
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
];
