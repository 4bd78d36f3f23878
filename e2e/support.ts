/* eslint-disable no-empty-pattern -- Playwright reads a fixture's first parameter as a pattern */
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { createRequire } from 'node:module';
import { type DemoServer, startDemoServer } from '../scripts/demo-server.ts';
import { serve } from '../scripts/static-server.ts';
import { STRICT_CSP } from './csp.ts';

/** `demo` and `fixtures` are the addresses of the two built apps. Console errors fail a test. */
export const test = base.extend<{ errors: string[] }, { demo: string; fixtures: string }>({
  demo: [
    async ({}, use) => {
      // Only the invoice and the remote page need it.
      let backEnd: Promise<DemoServer> | undefined;
      const start = (): Promise<DemoServer> => (backEnd ??= startDemoServer({ DATABASE_URL: '', ORDER_COUNT: '2000' }));
      const server = await serve('tmp/demo', {}, async () => (await start()).url);
      await use(server.url).finally(server.close);
      await (await backEnd)?.kill();
    },
    { scope: 'worker' },
  ],
  fixtures: [
    async ({}, use) =>
      serve('tmp/fixtures', { 'content-security-policy': STRICT_CSP }).then((server) =>
        use(server.url).finally(server.close),
      ),
    { scope: 'worker' },
  ],
  errors: [
    async ({ page }, use) => {
      const errors: string[] = [];
      page.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error.message));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

/** Of WCAG 2.2 AA, or of some rules. */
export async function axeViolations(page: Page, scope = 'html', rules?: string[]): Promise<string[]> {
  if (!(await page.evaluate('!!window.axe'))) {
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  }
  const runOnly = rules ?? ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
  return page.evaluate(`axe.run('${scope}', ${JSON.stringify({ runOnly, resultTypes: ['violations'] })})
    .then(({ violations }) => violations.map(({ id, nodes }) => id + ': ' + nodes[0].html + nodes[0].failureSummary))`);
}

export async function boxOf(locator: Locator): Promise<{ x: number; y: number; width: number; height: number }> {
  const box = await locator.boundingBox();
  if (!box) {
    throw new Error(`${locator} is not shown.`);
  }
  return box;
}

/** Drags one finger across the screen. */
export async function touchDrag(page: Page, from: { x: number; y: number }, dx: number, dy: number): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [from] });
  for (let step = 1; step <= 10; step++) {
    await devtools.send('Input.dispatchTouchEvent', {
      type: 'touchMove',
      touchPoints: [{ x: from.x + (dx * step) / 10, y: from.y + (dy * step) / 10 }],
    });
  }
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

export async function middleOf(locator: Locator): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = await boxOf(locator);
  return { x: x + width / 2, y: y + height / 2 };
}

/** Presses the mouse on an element and moves it, to another or sideways by some pixels. The button stays down. */
export async function mouseDrag(from: Locator, to: Locator | number): Promise<void> {
  const { mouse } = from.page();
  const start = await middleOf(from);
  const end = typeof to === 'number' ? { ...start, x: start.x + to } : await middleOf(to);
  await mouse.move(start.x, start.y);
  await mouse.down();
  await mouse.move(end.x, end.y, { steps: 6 });
}

export function cell(scope: Page | Locator, name: string): Locator {
  return scope.getByRole('gridcell', { name, exact: true }).first();
}

export function header(scope: Page | Locator, name: string): Locator {
  return scope.getByRole('columnheader', { name, exact: true }).first();
}
