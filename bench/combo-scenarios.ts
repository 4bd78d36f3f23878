import type { Scenario } from './scenario.ts';
import type { Session } from './session.ts';

const ITEMS = 100_000;
const LATER_KEYS = 4;

async function open(session: Session): Promise<number> {
  await session.call('load', ITEMS);
  return session.call('open');
}

const STEPS: Readonly<Record<string, Scenario['measure']>> = {
  'take the items, focus and open': async (session) =>
    (await session.call('load', ITEMS)) + (await session.call('open')),
  open,
  'first keystroke': async (session) => {
    await open(session);
    return session.call('type', 1);
  },
  'later keystroke': async (session) => {
    await open(session);
    await session.call('type', 1);
    return (await session.call('type', LATER_KEYS)) / LATER_KEYS;
  },
};

export const COMBO_SCENARIOS: readonly Scenario[] = ['combo', 'simple-combo'].flatMap((subject) =>
  Object.entries(STEPS).map(([step, measure]) => ({
    name: `${subject}, 100,000 items: ${step}; peer: ng-select`,
    unit: 'ms',
    target: 1,
    apps: [`combos?${subject}`, subject === 'combo' ? 'combos?ng-multiple' : 'combos?ng-single'],
    measure,
  })),
);
