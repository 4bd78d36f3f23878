import { boxOf, expect, test, touchDrag } from './support.ts';

test.use({ hasTouch: true, viewport: { width: 1300, height: 480 } });

test('a swipe archives by mouse and finger, and a vertical drag scrolls', async ({ page, demo }) => {
  await page.goto(`${demo}/list`);
  const actions = page.getByRole('button', { name: /Archive order/ });
  const { x, y, width } = await boxOf(page.getByRole('list', { name: 'Open orders' }).getByRole('listitem').nth(1));
  const start = { x: x + width - 80, y: y + 20 };
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(x + 10, start.y + 30, { steps: 6 });
  await page.mouse.up();
  await expect(actions).toHaveCount(4);
  await touchDrag(page, start, -300, 10);
  await expect(actions).toHaveCount(3);
  await touchDrag(page, start, -40, -100);
  await expect.poll(() => page.getByRole('main').evaluate((main) => main.scrollTop)).toBeGreaterThan(20);
  await expect(actions).toHaveCount(3);
});

test('the wish list changes its data only on commit', async ({ page, demo }) => {
  await page.goto(`${demo}/transactions`);
  const data = page.getByRole('list', { name: 'Data' }).getByRole('listitem');
  for (const name of ['Halve the price of Telescope', 'Delete Kayak', 'Add a wish', 'Undo']) {
    await page.getByRole('button', { name }).click();
  }
  await expect(page.getByRole('list', { name: 'Log' }).getByRole('listitem')).toHaveCount(2);
  await expect(data).toHaveCount(3);
  await page.getByRole('button', { name: 'Commit' }).click();
  await expect(data).toHaveText([/Telescope.*\$320/, /Espresso/]);
});

test('a swipe works on text that is selected', async ({ page, demo }) => {
  await page.goto(`${demo}/list`);
  const item = page.getByRole('list', { name: 'Open orders' }).getByRole('listitem').nth(1);
  await item.selectText();
  const { x, y } = await boxOf(item.locator('.igx-list__title'));
  await page.mouse.move(x + 50, y + 8);
  await page.mouse.down();
  // Only a press that lasts a while starts to drag text.
  await page.waitForTimeout(200);
  await page.mouse.move(0, y + 8, { steps: 10 });
  await page.mouse.up();
  await expect(page.getByRole('button', { name: /Archive order/ })).toHaveCount(4);
});
