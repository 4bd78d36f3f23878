import { boxOf, cell, expect, header, middleOf, mouseDrag, test, touchDrag } from './support.ts';

const widthOf = async (page, name: string) => (await boxOf(header(page, name))).width;
const handle = (page, name: string) => header(page, name).locator('.igx-grid__resizer');

async function typeAcross(page, text: string) {
  for (const part of text.split(/(\t)/)) {
    await (part === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(part));
  }
}

test.describe('columns', () => {
  test.beforeEach(async ({ page, demo }) => {
    await page.goto(`${demo}/grid-columns`);
    await expect(cell(page, 'The Land Girls')).toBeVisible();
  });

  test('are resized by mouse, double click and finger, none of which sorts', async ({ page }) => {
    await mouseDrag(handle(page, 'Genre'), -60);
    await page.mouse.up();
    await expect.poll(() => widthOf(page, 'Genre')).toBe(110);
    await touchDrag(page, await middleOf(handle(page, 'Genre')), 90, 0);
    await expect.poll(() => widthOf(page, 'Genre')).toBe(200);
    await handle(page, 'Genre').dblclick();
    await expect.poll(() => widthOf(page, 'Genre')).toBeLessThan(190);
    await expect(header(page, 'Genre')).toHaveAttribute('aria-sort', 'none');
  });

  test('are dragged into the pinned area, and past the edge', async ({ page }) => {
    await mouseDrag(header(page, 'Genre'), -450);
    await page.mouse.up();
    await expect(header(page, 'Genre')).toHaveAttribute('aria-colindex', '2');
    await expect(header(page, 'Genre')).toHaveAttribute('aria-sort', 'none');
    const grid = await boxOf(page.getByRole('grid'));
    await mouseDrag(header(page, 'Released'), grid.x + grid.width - 25 - (await middleOf(header(page, 'Released'))).x);
    await expect(header(page, 'Distributor')).toBeInViewport({ ratio: 0.99 });
    await page.mouse.up();
    await expect(header(page, 'Released')).toHaveAttribute('aria-colindex', '9');
    await expect(header(page, 'Genre')).toBeInViewport();
  });

  test('a range that is dragged past the edge scrolls the grid', async ({ page }) => {
    await mouseDrag(cell(page, 'Jun 12, 1998'), 150);
    await page.mouse.move(800, 790, { steps: 3 });
    await expect(cell(page, 'The Land Girls')).toHaveCount(0);
    await page.mouse.up();
    await expect(page.locator('[role=gridcell][aria-selected=true]').nth(19)).toBeVisible();
  });

  test('filters are worked by keyboard alone', async ({ page }) => {
    await cell(page, 'The Land Girls').click();
    await page.keyboard.press('ArrowUp');
    await page.keyboard.type('star wars');
    await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '10');
    await page.getByRole('switch', { name: 'Excel-style filters' }).click();
    await expect(header(page, 'Title')).toHaveAttribute('aria-haspopup');
    await page.getByRole('grid').press('ArrowRight');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Control+Shift+L');
    await expect(page.getByRole('searchbox')).toBeFocused();
    await page.keyboard.type('advent\n');
    await expect(header(page, 'Genre').locator('.igx-grid__menu-button--on')).toBeVisible();
    await expect(page.getByRole('grid')).toBeFocused();
  });
});

test('a header is dragged to the group area', async ({ page, demo }) => {
  await page.goto(`${demo}/grid-groups`);
  await mouseDrag(header(page, 'Distributor'), page.getByRole('group', { name: 'Grouped by' }));
  await page.mouse.up();
  await expect(page.getByRole('gridcell', { name: /Distributor:/ }).first()).toBeVisible();
});

test('the layout configurator gives a template for what was put together', async ({ page, demo }) => {
  await page.goto(`${demo}/grid-layout`);
  await page.getByRole('button', { name: 'Add layout' }).click();
  const board = page.getByRole('group', { name: 'Layout 5' });
  await page.getByRole('button', { name: 'votes', exact: true }).dragTo(board.getByRole('button').first());
  await mouseDrag(board.locator('.corner'), board.getByRole('button', { name: /Empty/ }));
  await page.mouse.up();
  await expect(header(page, 'Votes')).toBeAttached();
  await page.getByRole('tab', { name: 'Template' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('field="votes" rowStart="1" colStart="1" rowEnd="3"');
});

test.describe('order entry', () => {
  const log = (page) => page.getByRole('region', { name: 'Change log' });

  test.beforeEach(async ({ page, demo }) => {
    await page.goto(`${demo}/spreadsheet`);
    await cell(page, '1').click();
  });

  test('takes fast typing, and loses nothing when the commit fails', async ({ page }) => {
    await page.keyboard.press('Alt+=');
    await typeAcross(page, 'Heron Works\t2025550199\tOak shelf\t12\t1,250.5\t03092026\n');
    await expect(log(page)).toContainText(
      'customer: Heron Works, phone: 2025550199, product: P-102, quantity: 12, price: 1250.5, ordered: 2026-03-09',
    );
    await page.getByRole('switch', { name: 'The server is down' }).click();
    await page.getByRole('button', { name: 'Commit' }).click();
    await expect(page.getByRole('alert').filter({ hasText: 'are still here' })).toBeVisible();
    await page.getByRole('switch', { name: 'The server is down' }).click();
    await page.getByRole('button', { name: 'Commit' }).click();
    await expect(log(page)).toContainText('Changes saved: 1');
    await page.getByRole('grid').focus();
    await page.keyboard.press('Control+End');
    await expect(page.getByRole('row').last()).toContainText('Heron Works');
  });

  test('leaves Enter to a composition, and a half-typed date in its editor', async ({ page }) => {
    const devtools = await page.context().newCDPSession(page);
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('F2');
    await page.keyboard.press('Control+a');
    await devtools.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
    await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await devtools.send('Input.insertText', { text: '日本商事' });
    await expect(page.getByRole('textbox', { name: 'Customer' })).toHaveValue('日本商事');
    await typeAcross(page, '\t\t\t\t\t');
    await page.keyboard.type('1/15/2\n');
    await expect(page.getByRole('tooltip')).toContainText('Enter a date or time');
    await cell(page, '5').click();
    await expect(page.getByLabel('Ordered')).toBeFocused();
    await page.keyboard.type('6');
    await page.keyboard.press('Enter');
    await expect(log(page)).toContainText('customer: 日本商事');
  });

  test('has row actions for the keyboard and the mouse', async ({ page }) => {
    await page.mouse.move(0, 0);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('End');
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name: 'Edit' })).toBeFocused();
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('Enter');
    await expect(log(page)).toContainText('deleteOrder 2');
    await page.keyboard.press('Control+z');
    await cell(page, '4').hover();
    await page.getByRole('button', { name: 'Delete' }).click();
    await expect(log(page).getByRole('listitem')).toHaveText(['deleteOrder 4']);
  });
});

test('a tree grid adds a child from its menu', async ({ page, demo }) => {
  await page.goto(`${demo}/tree-grid`);
  await cell(page, 'cluster').hover();
  await page.getByRole('button', { name: 'More actions' }).click();
  await page.getByRole('menuitem', { name: 'Add child' }).click();
  await page.keyboard.type('Newcomer\n');
  await expect(page.getByRole('row', { name: /Newcomer/ })).toHaveAttribute('aria-level', '4');
});

test('a grandchild grid is reached and edited by keyboard', async ({ page, demo }) => {
  await page.goto(`${demo}/hierarchical-grid`);
  await cell(page, 'South Asia').click();
  for (const key of ['ArrowDown', 'Alt+ArrowRight', 'ArrowDown']) {
    await page.keyboard.press(key);
  }
  await expect(page.getByRole('grid', { name: 'Years' })).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('-5\n');
  await expect(page.getByRole('tooltip')).toHaveText('Enter 0 or more');
});
