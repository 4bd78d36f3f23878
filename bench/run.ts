// npm run bench -- [--runs 3] [--only sort] [--against ../another-checkout]
import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchOptions } from '../scripts/browsers.ts';
import { run } from '../scripts/run.ts';
import { type StaticServer, serve } from '../scripts/static-server.ts';
import { type Scenario, median } from './scenario.ts';
import { SCENARIOS } from './scenarios.ts';
import { Session } from './session.ts';

const { values: options } = parseArgs({
  options: {
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    against: { type: 'string' },
  },
});

/** Marks an app that is built in the other checkout. */
const OTHER = 'other:';

/** Our side of a row, with the same side in the other checkout as its peer. */
function againstOtherCheckout({ name, unit, apps: [ours], target, measure }: Scenario): Scenario {
  return {
    name: name.split('; peer')[0],
    unit,
    apps: [ours, OTHER + ours],
    target: target === 'none' ? target : { atMost: 1.1 },
    measure: (session) => measure(session, false),
  };
}

const chosen = SCENARIOS.filter(({ name }) => new RegExp(options.only).test(name));
const scenarios = options.against ? chosen.map(againstOtherCheckout) : chosen;

interface Verdict {
  readonly ratio: string;
  readonly goal: string;
  readonly missed: boolean;
}

function judge(target: Scenario['target'], ourSamples: readonly number[], ours: number, peer: number): Verdict {
  const times = (ratio: number): string => `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`;
  if (target === 'none') {
    return { ratio: '', goal: 'none', missed: Math.max(...ourSamples) > 0 };
  }
  return typeof target === 'number'
    ? { ratio: times(peer / ours), goal: `${target}×`, missed: peer / ours < target }
    : {
        ratio: `${times(ours / peer)} as much`,
        goal: `at most ${target.atMost}×`,
        missed: ours / peer > target.atMost,
      };
}

/** Builds an app with its checkout's library, and gives the folder of the result. */
function build(app: string): string {
  const checkout = app.startsWith(OTHER) ? (options.against as string) : '.';
  const name = app.replace(OTHER, '');
  run('node scripts/build.ts', checkout);
  run(`ng build bench-${name} --no-progress`, checkout);
  return join(checkout, 'tmp/bench', name);
}

const servers = new Map<string, StaticServer>();
for (const app of new Set(scenarios.flatMap(({ apps }) => apps.map((name) => name.split('?')[0])))) {
  servers.set(app, await serve(build(app)));
}

const browser = await chromium.launch(launchOptions());
console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}, median of ${options.runs}\n`);
console.log('| | Kindling UI | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |');
try {
  for (const { name, unit, apps, target, measure } of scenarios) {
    const samples: number[][] = [[], []];
    // Turn by turn, so that a slow spell of the machine hits both.
    for (let round = 0; round < Number(options.runs); round++) {
      for (const [side, entry] of apps.entries()) {
        const [app, query = ''] = entry.split('?');
        samples[side].push(
          await Session.measure(browser, `${servers.get(app)?.url}/?${query}`, (session) =>
            measure(session, side === 1),
          ),
        );
      }
    }
    const [ours, peer] = samples.map(median);
    const show = (value: number): string =>
      `${value.toFixed(value < 100 && (unit === 'ms' || unit === 'MB') ? 1 : 0)} ${unit}`;
    const { ratio, goal, missed } = judge(target, samples[0], ours, peer);
    console.log(`| ${name} | ${show(ours)} | ${show(peer)} | ${ratio} | ${goal}${missed ? ' MISSED' : ''} |`);
    process.exitCode ||= Number(missed);
  }
} finally {
  await browser.close();
  servers.forEach((server) => server.close());
}
