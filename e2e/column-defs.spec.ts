import { expect, test } from './support.ts';

test('new definitions keep the width that a user dragged, and the sort', async ({ page, demo }) => {
  await page.goto(`${demo}/column-defs`);
  const header = page.getByRole('columnheader', { name: 'Rating' });
  await header.click();
  await expect(header).toHaveAttribute('aria-sort', 'ascending');
  const { x, y, width, height } = (await header.boundingBox())!;
  await page.mouse.move(x + width - 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 58, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await expect(header).toHaveCSS('width', `${width + 60}px`);

  await page.getByRole('switch', { name: 'Editable' }).check();
  await page.getByRole('switch', { name: 'Box office' }).uncheck();
  await expect(page.getByRole('columnheader', { name: 'Budget' })).toHaveCount(0);
  await expect(header).toHaveCSS('width', `${width + 60}px`);
  await expect(header).toHaveAttribute('aria-sort', 'ascending');
});
