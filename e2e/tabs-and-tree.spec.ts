import { boxOf, expect, test, touchDrag } from './support.ts';

test.use({ hasTouch: true });

test('tabs are one tab stop before their panel, and scroll by swipe', async ({ page, demo }) => {
  await page.goto(`${demo}/tabs`);
  await page.getByRole('tab', { name: 'Overview' }).press('ArrowRight');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tabpanel', { name: 'Shipments' })).toBeFocused();
  const list = page.getByRole('tablist', { name: 'Cities', exact: true });
  const { x, y } = await boxOf(list);
  await touchDrag(page, { x: x + 300, y: y + 20 }, -200, 0);
  await expect.poll(() => list.evaluate((element) => element.scrollLeft)).toBeGreaterThan(100);
});

test('a tree node is dragged by mouse, and by finger after a long press', async ({ page, demo, context }) => {
  await page.goto(`${demo}/tree`);
  const item = (name: string) => page.getByRole('tree', { name: 'Files' }).getByRole('treeitem', { name, exact: true });
  const middleOf = async (name: string) => {
    const { x, y, height } = await boxOf(item(name));
    return { x: x + 160, y: y + height / 2 };
  };
  await item('Notes').dragTo(item('Invoices'), { steps: 4 });
  await expect(item('Notes')).toHaveAttribute('aria-level', '3');
  await expect(item('Notes')).toBeFocused();

  const devtools = await context.newCDPSession(page);
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [await middleOf('Notes')] });
  await page.waitForTimeout(500);
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [await middleOf('Photos')] });
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect(item('Notes')).toHaveAttribute('aria-level', '2');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('tree', { name: 'Files' }).locator(':focus')).toHaveCount(0);
});
