import { mkdirSync, writeFileSync } from 'node:fs';
import chromeLauncher from 'karma-chrome-launcher';
import jasmine from 'karma-jasmine';
import { CHROMIUM_FLAGS, requireChromium } from './scripts/browsers.ts';

const SPEC_TIMEOUT = 90_000;
/** The specs run in a shuffled order, which is the same in each run unless `SEED` asks for another. */
const seed = process.env.SEED ?? '2026';

/** Leaves the results for the test script's closing lines. */
function ResultsReporter() {
  const failures = [];
  this.onSpecComplete = (_browser, { success, suite, description, log }) => {
    if (!success) {
      failures.push({ name: [...suite, description].join(' '), message: log.join('\n') });
    }
  };
  this.onRunComplete = (_browsers, { success }) => {
    mkdirSync('tmp/results', { recursive: true });
    writeFileSync('tmp/results/components.json', JSON.stringify({ passed: success, failures }));
  };
}

export default function configure(config) {
  process.env.CHROME_BIN = requireChromium();
  config.set({
    frameworks: ['jasmine'],
    plugins: [jasmine, chromeLauncher, { 'reporter:results': ['type', ResultsReporter] }],
    reporters: ['dots', 'results'],
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    browsers: ['Chromium'],
    // Other suites run beside this one, so a long spec may keep the browser from answering for many seconds.
    browserNoActivityTimeout: 2 * SPEC_TIMEOUT,
    pingTimeout: SPEC_TIMEOUT,
    client: { jasmine: { failSpecWithNoExpectations: true, timeoutInterval: SPEC_TIMEOUT, seed } },
    customLaunchers: {
      Chromium: {
        base: 'ChromeHeadless',
        flags: [...CHROMIUM_FLAGS, '--window-size=1400,1000', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
      },
    },
  });
}
