// What people do before a part of the grid has arrived.
import { execSync } from 'node:child_process';
import { serve } from '../scripts/static-server.ts';
import { cell, expect, test } from './support.ts';

let app: Awaited<ReturnType<typeof serve>>;

// The demo and the fixtures have a sheet, which brings these parts from the start.
test.describe.configure({ mode: 'serial' });
test.beforeAll(async () => {
  execSync('ng build sizes --no-progress --browser bench/sizes/grid.ts --output-path tmp/on-demand');
  app = await serve('tmp/on-demand/browser');
});
test.afterAll(() => app.close());

/** Copies a cell while the script for that is kept back. The result lets the script through, or makes it fail. */
async function copyEarly(page) {
  const { promise, resolve } = Promise.withResolvers<boolean>();
  await page.route('**/chunk*.js', async (route) => {
    const response = await route.fetch();
    const arrives = !(await response.text()).includes('gridCopy.observed') || (await promise);
    await (arrives ? route.fulfill({ response }) : route.abort());
  });
  await page.goto(app.url);
  await page.addStyleTag({ path: 'dist/styles/components/grid.css' });
  await cell(page, 'Ada').click();
  await page.keyboard.press('Control+c');
  return resolve;
}

test('a copy that comes before its code reaches the clipboard', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read']);
  const release = await copyEarly(page);
  release(true);
  await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toContain('Ada');
});

test('the grid says so when the code for a copy does not arrive', async ({ page, errors }) => {
  const release = await copyEarly(page);
  release(false);
  await expect(page.locator('igx-grid-alert').getByRole('alert')).toHaveText('Nothing was copied. Try again.');
  // The app is told too.
  expect(errors.splice(0).join()).toContain('Failed to fetch dynamically imported module');
});
