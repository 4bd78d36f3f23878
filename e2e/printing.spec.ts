import { extractText } from 'unpdf';
import { expect, test } from './support.ts';

for (const [place, paper] of [
  ['page', { format: 'A4' }],
  ['page', { format: 'Letter', landscape: true }],
  ['dialog', { format: 'A4' }],
  ['overlay', { format: 'A4' }],
  ['shell', { format: 'A5' }],
] as const) {
  test(`all cells of a grid in the ${place} are printed on ${paper.format}`, async ({ page, fixtures }, info) => {
    await page.goto(`${fixtures}/paper?in=${place}`);
    const behind = page.locator('[role=grid][aria-label=Behind]');
    if (place === 'dialog') {
      await expect(behind.getByRole('gridcell').first()).toBeVisible();
      await behind.evaluate((scroller) => scroller.scrollTo(0, 500));
    }
    if (place === 'dialog' || place === 'overlay') {
      await page.getByRole('button', { name: 'Open' }).click();
    }
    const grid = page.getByRole('grid', { name: 'Stock' });
    await grid.getByRole('gridcell', { name: 'row3col1x' }).click();
    await page.waitForLoadState('networkidle');
    await page.evaluate(() => document.querySelector('main')?.scrollTo(0, 40));
    const before = await grid.boundingBox();

    const pdf = await page.pdf({ ...paper, path: info.outputPath('print.pdf') });
    const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
    const cells = text.replace(/\s/g, '').match(/row\d+col\d+x/g) ?? [];
    expect(new Set(cells).size).toBe(80 * 20);
    // Only the first column is repeated, and the page behind a dialog is left out.
    expect(cells.filter((cell) => !cell.endsWith('col0x')).length).toBe(80 * 19);
    expect(text).not.toContain('Behind');
    await expect.poll(() => grid.boundingBox()).toEqual(before);
    await expect(grid).toBeFocused();
    expect(await behind.evaluateAll((all) => all.map(({ scrollTop }) => scrollTop))).toEqual(
      place === 'dialog' ? [500] : [],
    );
  });
}
