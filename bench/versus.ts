import { ROWS, type Scenario } from './scenario.ts';
import type { Session } from './session.ts';

export type Measure = (session: Session) => Promise<number>;

/** The same work in our grid and in a peer's, on the same records. */
export function versus(
  name: string,
  target: Scenario['target'],
  measure: Measure,
  { rows = ROWS, query = '', peer = 'ag-grid', unit = 'ms' as Scenario['unit'] } = {},
): Scenario {
  return {
    name,
    unit,
    target,
    apps: [`kindling?${query}`, `${peer}?${query}`],
    measure: async (session) => {
      await session.call('generate', rows);
      return measure(session);
    },
  };
}

type Call = [method: string, ...args: unknown[]];

/** Makes the calls in turn, and gives the result of the last. */
export function inTurn(...calls: Call[]): Measure {
  return async (session) => {
    let result = NaN;
    for (const call of calls) {
      result = await session.call(...call);
    }
    return result;
  };
}

export function afterLoad(...calls: Call[]): Measure {
  return inTurn(['load'], ...calls);
}

/** The main thread's time for one of some steps. */
export function perStep(steps: number, method: string, ...args: unknown[]): Measure {
  return async (session) => {
    await session.call('load');
    return (await session.mainThreadTime(method, steps, ...args)) / steps;
  };
}
