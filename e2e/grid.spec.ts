import type { Locator } from '@playwright/test';
import { boxOf, cell, expect, test } from './support.ts';

test('the demo sorts 200,000 flights, and switches to a million rows', async ({ page, demo }) => {
  await page.goto(demo);
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '200001');
  await page.getByRole('columnheader', { name: 'Delay' }).click();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row').nth(1)).toContainText('1,444');
  await page.getByRole('switch', { name: 'A million generated rows' }).click();
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '1000001');
  await page.getByRole('textbox', { name: 'Find a customer' }).fill('heron st');
  await expect(page.getByRole('row').nth(1)).toContainText('Heron Studio');
});

test('the first page opens on varied flights, and its buttons sort and group them', async ({ page, demo }) => {
  await page.goto(demo);
  await expect(page.locator('.departure').nth(9)).toBeVisible();
  expect(new Set((await page.locator('.departure').allTextContents()).slice(0, 10)).size).toBe(10);
  await page.getByRole('button', { name: 'Worst first' }).click();
  await expect(page.getByRole('row').nth(1)).toContainText('1,444');
  await page.getByRole('button', { name: 'Group them' }).click();
  await expect(page.getByRole('row')).toHaveCount(4);
  await page.getByRole('button', { name: 'Start over' }).click();
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '200001');
});

test.describe('5,000,000 rows', () => {
  test.beforeEach(async ({ page, fixtures }) => {
    await page.goto(`${fixtures}/huge-grid`);
    await expect(cell(page, '0')).toBeVisible();
  });

  test('are one tab stop, and end at Ctrl+End', async ({ page }) => {
    await page.getByRole('button', { name: 'Before' }).focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Control+End');
    await expect(cell(page, '4999999')).toBeInViewport({ ratio: 0.99 });
    await page.keyboard.press('PageUp');

    await expect(page.locator('.igx-grid__td--active')).toHaveText('4999982');
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name: 'After' })).toBeFocused();
  });

  test('follow the scrollbar to the end, and the wheel by true distances', async ({ page }) => {
    const grid = await boxOf(page.getByRole('grid'));
    const x = grid.x + grid.width - 7;
    await page.mouse.move(x, grid.y + 24);
    await page.mouse.down();
    let y = grid.y + grid.height + 20;
    await page.mouse.move(x, y, { steps: 8 });
    // When frames are slow, Chromium drops moves of a scrollbar's thumb, also the last one. A hand would keep pulling.
    const pullOn = async () => {
      await page.mouse.move(x, ++y);
      return page.getByRole('grid').evaluate((view) => view.scrollHeight - view.clientHeight - view.scrollTop);
    };
    await expect.poll(pullOn).toBeLessThan(1);
    await expect(cell(page, '4999999')).toBeInViewport({ ratio: 0.99 });
    await page.mouse.move(x, grid.y + 300, { steps: 8 });
    await page.mouse.up();

    await page.mouse.move(400, 300);
    const offset = () =>
      page
        .getByRole('row')
        .last()
        .evaluate((row: HTMLElement) => Number(row.ariaRowIndex) * 32 - row.getBoundingClientRect().top);
    await page.waitForTimeout(400);
    const start = await offset();
    expect(start / 32).toBeGreaterThan(2_000_000);
    let travelled = 0;
    for (const distance of [100, 3000, -40]) {
      await page.mouse.wheel(0, distance);
      travelled += distance;
      await expect.poll(async () => Math.round((await offset()) - start)).toBe(travelled);
      // Long enough for the scrollbar to be put back in line, which must not move the rows.
      await page.waitForTimeout(400);
      expect(Math.round((await offset()) - start)).toBe(travelled);
    }
  });
});

for (const mode of ['', '?zone']) {
  test(`scrolling checks nothing else in the app ${mode}`, async ({ page, fixtures }) => {
    await page.goto(`${fixtures}/templates${mode}`);
    await page.waitForLoadState('networkidle');
    const checks = () => page.locator('body').getAttribute('data-checks');
    // The browser merges wheel events that come within a frame, so each is rendered before the next.
    const scroll = async (scroller: Locator, distances: number[]) => {
      for (const distance of distances) {
        const top = await scroller.evaluate((element) => element.scrollTop);
        await page.mouse.wheel(distance, distance);
        await expect(scroller).toHaveJSProperty('scrollTop', top + distance);
        await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      }
    };
    const steps = [7, 55, 130, -90, 21];
    for (const scroller of [...(await page.getByRole('grid').all()), page.locator('igx-display-container')]) {
      await scroller.hover();
      // Under zone.js, Angular checks the app when a view is created, so the pools fill first. Any check also marks the
      // app's cell templates in pooled rows, which ask for one more when they return, so no other scroller comes between.
      await scroll(scroller, mode ? [3000, 13, 17, 19, 23, 29, 31, 37, ...steps] : []);
      const before = await checks();
      await scroll(scroller, [4000, ...steps]);
      // Long enough for what runs when scrolling rests.
      await page.waitForTimeout(300);
      expect(await checks()).toBe(before);
    }
    await expect(page.getByRole('button', { name: /Pick 1\d\d/ }).first()).toBeVisible();
    await expect(page.getByText('Item 2', { exact: true })).toHaveCount(0);
  });
}

test('with zone.js, a listener that scrolling created runs in the zone', async ({ page, fixtures }) => {
  await page.goto(`${fixtures}/templates?zone`);
  await page.getByRole('grid', { name: 'Buttons' }).hover();
  await page.mouse.wheel(0, 4000);
  await page.getByRole('button', { name: 'Pick 102' }).click();
  await expect(page.getByText('Picked 102')).toBeVisible();
});

for (const timezoneId of ['America/Los_Angeles', 'Pacific/Kiritimati']) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('a date-only string is the same day', async ({ page, fixtures }) => {
      await page.goto(`${fixtures}/days`);
      await expect(page.getByRole('grid', { name: 'All' }).getByRole('gridcell')).toHaveText([
        'Mar 10, 2024',
        'Jan 1, 2024',
      ]);
      await expect(page.getByRole('grid', { name: 'Filtered' }).getByRole('gridcell')).toHaveText(['Jan 1, 2024']);
    });
  });
}
