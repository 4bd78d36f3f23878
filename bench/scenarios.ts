import { COMBO_SCENARIOS } from './combo-scenarios.ts';
import { FORM_SCENARIOS } from './form-scenarios.ts';
import { GRID_SCENARIOS } from './grid-scenarios.ts';
import { ROWS, SCROLL_STEPS, type Scenario } from './scenario.ts';
import { SLICKGRID_SCENARIOS } from './slickgrid-scenarios.ts';
import type { Session } from './session.ts';

async function repeaterStep(session: Session, count: number): Promise<number> {
  await session.call('load', count);
  return (await session.mainThreadTime('scroll', 3 * SCROLL_STEPS, 10)) / (3 * SCROLL_STEPS);
}

export const SCENARIOS: readonly Scenario[] = [
  ...SLICKGRID_SCENARIOS,
  ...GRID_SCENARIOS,
  ...FORM_SCENARIOS,
  ...COMBO_SCENARIOS,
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
    name: 'tree of 100,000: expand all and cascade; peer: 10,000 nodes',
    unit: 'ms',
    target: { atMost: 12.5 },
    apps: ['tree', 'tree'],
    measure: async (session, isPeer) => {
      await session.call('load', isPeer ? 10_000 : 100_000);
      return session.call('expandAndSelect');
    },
  },
  {
    name: '100,000 transactions on 1,000,000 rows; peer: a tenth of both',
    unit: 'ms',
    target: { atMost: 12.5 },
    apps: ['repeaters', 'repeaters'],
    measure: (session, isPeer) => session.call('commit', isPeer ? ROWS / 10 : ROWS),
  },
];
