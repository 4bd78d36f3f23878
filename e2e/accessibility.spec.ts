import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { axeViolations, cell, expect, header, test } from './support.ts';

const paths = [...readFileSync('src/app/pages.ts', 'utf8').matchAll(/path: '([\w-]*)'/g)].map(([, path]) => path);
const PRESETS = ['material', 'fluent', 'bootstrap', 'indigo'].flatMap((designSystem) =>
  ['light', 'dark'].map((theme) => ({ designSystem, theme })),
);

test.describe.configure({ mode: 'parallel' });
test.use({ contextOptions: { reducedMotion: 'reduce' } });

async function open(page: Page, url: string) {
  await page.goto(url);
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  // The first request to the back end starts its database.
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 30_000 });
}

/** A preset changes only colours and sizes, so the other rules run once. */
async function expectAccessible(page: Page, scope = 'html') {
  expect(await axeViolations(page)).toEqual([]);
  const looks = new Set<string>();
  for (const preset of PRESETS.slice(1)) {
    await page.evaluate((given) => Object.assign(document.documentElement.dataset, given), preset);
    const violations = await axeViolations(page, scope, ['color-contrast', 'link-in-text-block', 'target-size']);
    expect(violations, JSON.stringify(preset)).toEqual([]);
    const colors = page
      .locator('nav [aria-current], h1')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).color));
    looks.add((await colors).join());
  }
  expect(looks.size).toBe(PRESETS.length - 1);
}

for (const path of paths) {
  test(`/${path} passes axe in every preset, and fits at 200% zoom and on a phone`, async ({ page, demo }) => {
    await open(page, `${demo}/${path}`);
    await expectAccessible(page, path === '' ? 'html' : 'main');
    for (const width of [640, 360]) {
      await page.setViewportSize({ width, height: 640 });
      const overflow = () =>
        page.locator('html, main').evaluateAll((all) => all.map((each) => each.scrollWidth - each.clientWidth));
      await expect.poll(overflow, `at ${width}px`).toEqual([0, 0]);
    }
  });
}

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name }).first();

/** For each page: how to open something, and what then shows. */
const STATES: [path: string, shown: string, act: (page: Page) => Promise<unknown>][] = [
  ['avatar', 'dialog[open] pre', (page) => button(page, 'Source').click()],
  ['dialog', 'dialog[open]', (page) => page.locator('demo-dialog button').first().click()],
  ['drop-down', ':popover-open [role=listbox]', (page) => page.locator('demo-drop-down button').first().click()],
  ['select', ':popover-open [role=listbox]', (page) => page.locator('main').getByRole('combobox').first().click()],
  ['combo', ':popover-open [role=option]', (page) => page.locator('main').getByRole('combobox').first().click()],
  ['pickers', ':popover-open [role=grid]', (page) => button(page, 'Choose a date').click()],
  ['pickers', ':popover-open [role=listbox]', (page) => button(page, 'Choose a time').click()],
  ['toggle', ':popover-open', (page) => page.locator('demo-toggle button').first().click()],
  ['tooltip', ':popover-open [role=tooltip]', (page) => page.locator('demo-tooltip button').first().hover()],
  ['messages', ':popover-open', (page) => page.locator('demo-messages button').first().click()],
  ['tabs', '[role=menu]', (page) => button(page, 'More tabs').click()],
  ['import-export', '[role=menu]', (page) => button(page, 'Export').click()],
  ['import-export', 'igx-column-actions', (page) => button(page, 'Columns').click()],
  [
    'mask',
    '[aria-invalid=true]',
    async (page) => {
      await page.locator('igx-mask-input input').first().fill('1');
      await page.keyboard.press('Tab');
    },
  ],
  [
    'grid-columns',
    '[role=dialog] [role=option]',
    async (page) => {
      await page.getByRole('switch', { name: /Excel/ }).check();
      await header(page, 'Title').click();
      await page.keyboard.press('Alt+ArrowDown');
    },
  ],
  [
    'spreadsheet',
    '.igx-grid__error',
    async (page) => {
      await page.getByRole('row').nth(3).getByRole('gridcell').nth(1).dblclick();
      await page.getByRole('textbox', { name: 'Customer' }).fill('');
    },
  ],
  [
    'spreadsheet',
    '.igx-grid__tr--deleted',
    async (page) => {
      await page.getByRole('row').nth(3).hover();
      await button(page, 'Delete').click();
    },
  ],
  ['advanced-filter', 'dialog[open]', (page) => page.getByRole('button', { name: /Advanced filter/ }).click()],
  ['spreadsheet', '[role=menu]', (page) => cell(page, '3').click({ button: 'right' })],
  ['spreadsheet', 'igx-grid [role=option]', (page) => cell(page, 'Oak shelf').dblclick()],
  [
    'tree-grid',
    '[role=menu]',
    async (page) => {
      await cell(page, 'analytics').hover();
      await button(page, 'More actions').click();
    },
  ],
];

for (const [path, shown, act] of STATES) {
  test(`/${path} passes axe in every preset with ${shown} on show`, async ({ page, demo }) => {
    await open(page, `${demo}/${path}`);
    await act(page);
    await expect(page.locator(shown).first()).toBeVisible();
    await expectAccessible(page, 'main');
  });
}

for (const forcedColors of ['none', 'active'] as const) {
  test(`Tab passes every component, and focus shows at each stop, with forced colours ${forcedColors}`, async ({
    page,
    fixtures,
  }) => {
    // Two screenshots at each stop.
    test.slow();
    await page.emulateMedia({ forcedColors });
    await page.goto(`${fixtures}/everything`);
    await expect(page.getByRole('gridcell', { name: 'Red captain' })).toHaveCount(2);
    await page.locator('#use').focus();
    const unmarked: string[] = [];
    let stops = 0;
    while (await page.keyboard.press('Tab').then(() => page.evaluate(() => document.activeElement !== document.body))) {
      expect(++stops, 'Focus is trapped').toBeLessThan(100);
      const focused = await page.evaluateHandle(() => document.activeElement as HTMLElement);
      const clip = await focused.evaluate((element) => {
        const { x, y, width, height } = (element.ariaActiveDescendantElement ?? element).getBoundingClientRect();
        return { x: Math.max(0, x - 16), y: Math.max(0, y - 16), width: width + 32, height: height + 32 };
      });
      const withFocus = await page.screenshot({ clip, caret: 'hide' });
      await focused.evaluate((element) => element.blur());
      if (withFocus.equals(await page.screenshot({ clip }))) {
        unmarked.push(await focused.evaluate((element) => element.outerHTML.slice(0, 120)));
      }
      await focused.evaluate((element) => element.focus({ preventScroll: true }));
    }
    expect(unmarked).toEqual([]);
    expect(stops).toBeGreaterThan(25);
  });
}
