// npm run bench -- [--runs 3] [--only sort]
import { chromium } from '@playwright/test';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchOptions } from '../scripts/browsers.ts';
import { run } from '../scripts/run.ts';
import { type StaticServer, serve } from '../scripts/static-server.ts';
import { type Scenario, median } from './scenario.ts';
import { SCENARIOS } from './scenarios.ts';
import { Session } from './session.ts';

const { values: options } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, only: { type: 'string', default: '' } },
});
const scenarios = SCENARIOS.filter(({ name }) => new RegExp(options.only).test(name));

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

run('node scripts/build.ts');
const servers = new Map<string, StaticServer>();
for (const app of new Set(scenarios.flatMap(({ apps }) => apps.map((name) => name.split('?')[0])))) {
  run(`ng build bench-${app} --no-progress`);
  servers.set(app, await serve(`tmp/bench/${app}`));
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
