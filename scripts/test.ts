// Runs all suites, or those named: npm test -- components e2e
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import {
  requireChromium,
  requireDesktop,
  requireFirefox,
  requireLibreOffice,
  requireOrca,
  requireWebKit,
} from './browsers.ts';
import { requirePostgres } from './postgres.ts';
import { attempt, attemptInBackground, run } from './run.ts';

interface Counts {
  passed: number;
  failed: number;
}

interface Suite {
  /** The apps that it serves. Each is built once in a run. */
  readonly apps?: readonly string[];
  readonly command: string;
  readonly results: string;
  count(results: string): Counts;
}

function nodeSuite(name: string, pattern: string, options = ''): Suite {
  const results = `tmp/results/${name}.tap`;
  const reporters = `--test-reporter=dot --test-reporter-destination=stdout --test-reporter=tap --test-reporter-destination=${results}`;
  return {
    command: `node --test ${options} ${reporters} "${pattern}"`,
    results,
    count: (tap) => ({
      passed: Number(/^# pass (\d+)/m.exec(tap)?.[1] ?? 0),
      failed: Number(/^# fail (\d+)/m.exec(tap)?.[1] ?? 0),
    }),
  };
}

const SUITES: Readonly<Record<string, Suite>> = {
  node: nodeSuite('node', '{projects,e2e/tools}/**/*.test.ts'),
  components: { command: 'ng test kindling-ui --no-watch', results: 'tmp/results/components.json', count: JSON.parse },
  zone: {
    command: 'ng test kindling-ui --no-watch --configuration zone',
    results: 'tmp/results/components.json',
    count: JSON.parse,
  },
  e2e: {
    apps: ['demo', 'fixtures'],
    command: 'playwright test',
    results: 'tmp/results/playwright.json',
    count: (json) => {
      const { expected, unexpected, flaky } = JSON.parse(json).stats;
      return { passed: expected, failed: unexpected + flaky };
    },
  },
  engines: { apps: ['fixtures'], ...nodeSuite('engines', 'e2e/engines/*.test.ts', '--test-concurrency=1') },
  package: nodeSuite('package', 'e2e/package/*.test.ts'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
if (!names.every((name) => name in SUITES)) {
  throw new Error(`The suites are: ${Object.keys(SUITES).join(', ')}.`);
}

requireChromium();
if (names.includes('node')) {
  requireLibreOffice();
}
if (names.includes('node') || names.includes('e2e')) {
  requirePostgres();
}
if (names.includes('package') || names.includes('engines')) {
  requireFirefox();
}
if (names.includes('engines')) {
  requireDesktop();
  requireWebKit();
  requireOrca();
}
run('node scripts/build.ts');

mkdirSync('tmp/results', { recursive: true });

const built = new Set<string>();
function build(app: string): boolean {
  if (!built.has(app) && attempt(`ng build ${app} --no-progress`)) {
    built.add(app);
  }
  return built.has(app);
}

async function runSuite(name: string): Promise<Counts> {
  const { apps = [], command, results, count } = SUITES[name];
  const start = Date.now();
  console.log(`\nSuite: ${name}`);
  rmSync(results, { force: true });
  const succeeded = apps.every(build) && (await attemptInBackground(command));
  const { passed, failed } = existsSync(results) ? count(readFileSync(results, 'utf8')) : { passed: 0, failed: 0 };
  console.log(`\nSuite ${name} ${succeeded ? 'passed' : 'failed'} in ${Math.round((Date.now() - start) / 1000)} s.`);
  // A suite that broke, or ran nothing, fails even when no single test did.
  return { passed, failed: succeeded && passed > 0 ? failed : Math.max(failed, 1) };
}

const total: Counts = { passed: 0, failed: 0 };
async function runInTurn(suites: readonly string[]): Promise<void> {
  for (const name of suites.filter((each) => names.includes(each))) {
    const { passed, failed } = await runSuite(name);
    total.passed += passed;
    total.failed += failed;
  }
}

// The specs mostly wait for frames, so the suites that mostly compile run beside them. Real input needs the machine to itself.
const SPECS = ['components', 'zone'];
const COMPILING = ['node', 'package'];
await Promise.all([runInTurn(SPECS), runInTurn(COMPILING)]);
await runInTurn(Object.keys(SUITES).filter((name) => ![...SPECS, ...COMPILING].includes(name)));

console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed > 0 ? 1 : 0;
