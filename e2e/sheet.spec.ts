import { boxOf, cell, expect, header, middleOf, mouseDrag, test } from './support.ts';

const log = (page) => page.getByRole('region', { name: 'Change log' });
const cellAt = (page, row: number, column: number) =>
  page.locator(`[aria-rowindex="${row + 2}"] > [aria-colindex="${column + 1}"]`);
const QUANTITY = 4;

test.beforeEach(async ({ page, demo }) => {
  await page.goto(`${demo}/spreadsheet`);
  await cell(page, '1').click();
  await page.waitForLoadState('networkidle');
});

test('ten orders are entered by keyboard alone', async ({ page }) => {
  await page.keyboard.press('Alt+=');
  for (let order = 1; order <= 10; order++) {
    for (const [at, text] of [`Shop ${order}`, '2025550100', 'rug', `${order}`, '9.5', '03092026'].entries()) {
      if (at > 0) {
        await page.keyboard.press('Tab');
      }
      await page.keyboard.type(text);
    }
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('Escape');
  await expect(log(page).getByRole('listitem')).toHaveText(
    Array.from(
      { length: 10 },
      (_, at) =>
        `addOrder ${-at - 1}id: ${-at - 1}, customer: Shop ${at + 1}, phone: 2025550100, product: P-103, quantity: ${at + 1}, price: 9.5, ordered: 2026-03-09`,
    ),
  );
});

test('fast typing down a sorted column changes the rows that were in sight', async ({ page }) => {
  await header(page, 'Qty').click();
  await expect(header(page, 'Qty')).toHaveAttribute('aria-sort', 'ascending');
  const ids = await Promise.all([0, 1, 2].map((row) => cellAt(page, row, 0).innerText()));
  await cellAt(page, 0, QUANTITY).click();
  await page.keyboard.type('91\n92\n93\n');
  await expect(log(page).getByRole('listitem')).toHaveText(
    ids.map((id, at) => `updateOrder ${id}quantity: ${91 + at}`),
  );
});

test('the fill handle follows the mouse, and Escape takes the drag back', async ({ page }) => {
  const handle = page.locator('.igx-grid-sheet__handle');
  await cellAt(page, 0, QUANTITY).click();
  await page.keyboard.type('50\n55\n');
  await mouseDrag(cellAt(page, 0, QUANTITY), cellAt(page, 1, QUANTITY));
  await page.mouse.up();
  await mouseDrag(handle, cellAt(page, 6, QUANTITY));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(log(page).getByRole('listitem')).toHaveCount(2);
  await mouseDrag(handle, cellAt(page, 4, QUANTITY));
  await page.mouse.up();
  await expect(cellAt(page, 4, QUANTITY)).toHaveText('70');
});

test('cutting and pasting work by keys and from the menu', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const customer = await cellAt(page, 0, 1).innerText();
  await cellAt(page, 0, 1).click();
  await page.keyboard.press('Control+x');
  await expect(page.getByRole('button', { name: /Invalid cells: 1/ })).toBeVisible();
  await cellAt(page, 2, 1).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Paste' }).click();
  await expect(cellAt(page, 2, 1)).toHaveText(customer);
  await page.keyboard.press('Shift+F10');
  await page.getByRole('menuitem', { name: 'Cut' }).press('Enter');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Control+v');
  await expect(cellAt(page, 1, 1)).toHaveText(customer);
  await expect(cellAt(page, 2, 1)).toHaveText('');
});

test('a long press opens the menu', async ({ page }) => {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [await middleOf(cellAt(page, 2, 1))],
  });
  await expect(page.getByRole('menu')).toBeVisible();
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await page.getByRole('menuitem', { name: 'Delete order' }).click();
  await expect(log(page)).toContainText('deleteOrder 3');
});

test('a crashed tab has its changes offered in another, but not before', async ({ page, context, demo }) => {
  const first = await context.newPage();
  await first.goto(`${demo}/spreadsheet`);
  await cellAt(first, 0, QUANTITY).click();
  await first.keyboard.type('77\n78');
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain('"quantity":78');
  await expect(page.getByRole('button', { name: 'Restore' })).toBeHidden();
  const crashed = first.waitForEvent('crash');
  void (await context.newCDPSession(first)).send('Page.crash').catch(() => undefined);
  await crashed;
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(log(page).getByRole('listitem')).toHaveText(['updateOrder 1quantity: 77', 'updateOrder 2quantity: 78']);
});

test('a reload keeps the very last key', async ({ page }) => {
  await cellAt(page, 0, QUANTITY).click();
  await page.keyboard.type('77');
  await page.reload();
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(cellAt(page, 0, QUANTITY)).toHaveText('77');
});

test('printing gives pages for all rows, and leaves the grid as it was', async ({ page }) => {
  await page.keyboard.press('Control+ArrowDown');
  const before = await boxOf(cell(page, '200'));
  const pdf = (await page.pdf({ format: 'A4', landscape: true })).toString('latin1');
  // A page has room for fewer than 40 of the 200 rows.
  expect(pdf.match(/\/Type \/Page\b/g)?.length).toBeGreaterThan(5);
  await expect.poll(() => boxOf(cell(page, '200'))).toEqual(before);
  await expect(page.getByRole('grid')).toBeFocused();
});
