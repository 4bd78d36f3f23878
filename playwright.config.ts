import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browsers.ts';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  outputDir: 'tmp/playwright',
  workers: 2,
  timeout: 150_000,
  // On a busy machine, a page with its data can take longer to load than the default of 5 s. Speed is measured in bench/.
  expect: { timeout: 20_000 },
  forbidOnly: !!process.env['CI'],
  reporter: [['dot'], ['json', { outputFile: 'tmp/results/playwright.json' }]],
  use: { viewport: { width: 1300, height: 800 }, launchOptions: launchOptions() },
});
