import type { Scenario } from './scenario.ts';
import type { Session } from './session.ts';

const FRAME = 1000 / 60;
const ROUNDS = 20;

async function timeOf(session: Session, action: 'type' | 'commit' | 'write'): Promise<number> {
  await session.call('start');
  return (await session.mainThreadTime(action, ROUNDS)) / ROUNDS;
}

function scenario(kind: string, name: string, measure: Scenario['measure'], atMost = 1): Scenario {
  return { name, unit: 'ms', target: { atMost }, apps: [`form?${kind}`, `form?${kind}`], measure };
}

export const FORM_SCENARIOS: readonly Scenario[] = [
  ...['reactive', 'signal', 'applyEach'].map((kind) =>
    scenario(kind, `${kind} form of 5,000 lines: a keystroke; peer: a frame at 60 Hz`, async (session, isPeer) =>
      isPeer ? FRAME : timeOf(session, 'type'),
    ),
  ),
  ...['reactive', 'signal'].map((kind) =>
    scenario(kind, `${kind} form of 5,000 lines: edit a cell; peer: three frames`, async (session, isPeer) =>
      isPeer ? 3 * FRAME : timeOf(session, 'commit'),
    ),
  ),
  scenario(
    'applyEach',
    'applyEach form of 5,000 lines: edit a cell; peer: the app changes a line',
    (session, isPeer) => timeOf(session, isPeer ? 'write' : 'commit'),
    1.5,
  ),
];
