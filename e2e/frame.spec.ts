import { boxOf, expect, mouseDrag, test, touchDrag } from './support.ts';

test('a splitter’s bar follows the mouse over an iframe, and Escape puts it back', async ({ page, demo }) => {
  await page.goto(`${demo}/splitter`);
  const bar = page.getByRole('separator').first();
  await page.getByRole('heading', { name: 'Preview' }).evaluate((heading) => {
    heading
      .closest('igx-splitter')!
      .replaceWith(Object.assign(document.createElement('iframe'), { width: '600', height: '400' }));
  });
  const { x } = await boxOf(bar);
  await mouseDrag(bar, 24);
  await expect.poll(async () => (await boxOf(bar)).x).toBeCloseTo(x + 24, 0);
  await page.mouse.move(x + 204, 300);
  await expect.poll(async () => (await boxOf(bar)).x).toBeCloseTo(x + 200, -0.5);
  await page.keyboard.press('Escape');
  await expect.poll(async () => (await boxOf(bar)).x).toBe(x);
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, viewport: { width: 400, height: 700 } });

  test('the drawer opens by swipe or button, and closes on Escape and on a choice', async ({ page, demo }) => {
    await page.goto(`${demo}/card`);
    const drawer = page.getByRole('dialog', { name: 'Navigation' });
    await expect(page.getByRole('heading', { name: 'Card' })).toBeVisible();
    await touchDrag(page, { x: 28, y: 400 }, 120, 0);
    await expect(drawer).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(drawer).toBeHidden();
    await page.getByRole('button', { name: 'Menu' }).press('Enter');
    await drawer.getByRole('link', { name: 'Stepper' }).click();
    await expect(page.getByRole('heading', { name: 'Stepper' })).toBeVisible();
    await expect(page.getByRole('button', { name: 'Menu' })).toBeFocused();
  });
});
