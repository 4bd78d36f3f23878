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
import { type Failure, type Results, describeFailure, readPlaywrightResults } from './test-results.ts';

interface Suite {
  /** The apps that it serves. Each is built once in a run. */
  readonly apps?: readonly string[];
  readonly command: string;
  readonly results: string;
  read(results: string): Results;
}

function nodeSuite(name: string, pattern: string, options = ''): Suite {
  const results = `tmp/results/${name}.json`;
  const reporters = `--test-reporter=dot --test-reporter-destination=stdout --test-reporter=./scripts/node-reporter.ts --test-reporter-destination=${results}`;
  return { command: `node --test ${options} ${reporters} "${pattern}"`, results, read: JSON.parse };
}

/** `angular.json` lists the specs of each configuration. */
function specSuite(options = ''): Suite {
  return {
    command: `ng test kindling-ui --no-watch ${options}`,
    results: 'tmp/results/components.json',
    read: JSON.parse,
  };
}

const SUITES: Readonly<Record<string, Suite>> = {
  node: nodeSuite('node', '{projects,e2e/tools}/**/*.test.ts'),
  components: specSuite(),
  zone: specSuite('--configuration zone'),
  large: specSuite('--configuration large'),
  e2e: {
    apps: ['demo', 'fixtures'],
    command: 'playwright test',
    results: 'tmp/results/playwright.json',
    read: readPlaywrightResults,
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

async function runSuite(name: string): Promise<Results> {
  const { apps = [], command, results, read } = SUITES[name];
  const start = Date.now();
  console.log(`\nSuite: ${name}`);
  rmSync(results, { force: true });
  const succeeded = apps.every(build) && (await attemptInBackground(command));
  const { passed, failures } = existsSync(results) ? read(readFileSync(results, 'utf8')) : { passed: 0, failures: [] };
  console.log(`\nSuite ${name} ${succeeded ? 'passed' : 'failed'} in ${Math.round((Date.now() - start) / 1000)} s.`);
  // A suite that broke, or ran nothing, fails even when no single test did.
  if (failures.length === 0 && (!succeeded || passed === 0)) {
    return { passed, failures: [{ name, message: 'The suite broke, or ran no test. Its output above says why.' }] };
  }
  return { passed, failures: failures.map((failure) => ({ ...failure, name: `${name}: ${failure.name}` })) };
}

const total = { passed: 0, failures: [] as Failure[] };
async function runInTurn(suites: readonly string[]): Promise<void> {
  for (const name of suites.filter((each) => names.includes(each))) {
    const { passed, failures } = await runSuite(name);
    total.passed += passed;
    total.failures.push(...failures);
  }
}

// The specs mostly wait for frames, so the suites that mostly compile run beside them. Real input needs the machine to itself.
const SPECS = ['components', 'zone', 'large'];
const COMPILING = ['node', 'package'];
await Promise.all([runInTurn(SPECS), runInTurn(COMPILING)]);
await runInTurn(Object.keys(SUITES).filter((name) => ![...SPECS, ...COMPILING].includes(name)));

// The output is long, and a CI log may keep only its end.
total.failures.forEach((failure) => console.log(`\n${describeFailure(failure)}`));
console.log(`\n${total.passed} passed, ${total.failures.length} failed`);
process.exitCode = total.failures.length > 0 ? 1 : 0;
