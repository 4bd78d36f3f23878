// What each test runner leaves in tmp/results/, in one form.
import type { JSONReport, JSONReportSuite } from '@playwright/test/reporter';

export interface Failure {
  readonly name: string;
  readonly message: string;
}

export interface Results {
  readonly passed: number;
  readonly failures: readonly Failure[];
}

const LINES_OF_A_MESSAGE = 15;
const LONGEST_LINE = 300;

export function readPlaywrightResults(json: string): Results {
  const { stats, suites }: JSONReport = JSON.parse(json);
  return { passed: stats.expected, failures: suites.flatMap(playwrightFailures) };
}

function playwrightFailures({ specs, suites = [] }: JSONReportSuite): Failure[] {
  const own = specs.flatMap(({ file, title, tests }) =>
    tests
      .filter(({ status }) => status === 'unexpected' || status === 'flaky')
      .map(({ results }) => ({ name: `${file}: ${title}`, message: results[0]?.error?.message ?? '' })),
  );
  return [...own, ...suites.flatMap(playwrightFailures)];
}

export function describeFailure({ name, message }: Failure): string {
  const lines = message.split('\n').filter((line) => line.trim());
  const shown = lines.slice(0, LINES_OF_A_MESSAGE).map((line) => `  ${line.slice(0, LONGEST_LINE)}`);
  return [`Failed: ${name}`, ...shown].join('\n');
}
