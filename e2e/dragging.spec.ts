import { boxOf, cell, expect, middleOf, mouseDrag, test, touchDrag } from './support.ts';

const grid = (page, name: string) => page.getByRole('grid', { name });
const idsIn = (page, name: string) => grid(page, name).locator('[role=gridcell][aria-colindex="2"]');
const rowHandle = (page, name: string, row: number) =>
  grid(page, name).locator(`[aria-rowindex="${row + 2}"] .igx-grid-drag__handle`);

test.describe('rows', () => {
  test.beforeEach(({ page, demo }) => page.goto(`${demo}/row-drag`));

  test('that are selected go to another grid by mouse, and Escape takes a drag back', async ({ page }) => {
    for (const row of [0, 2]) {
      await grid(page, 'Waiting').getByRole('checkbox', { name: 'Select row' }).nth(row).click();
    }
    await mouseDrag(rowHandle(page, 'Waiting', 0), page.getByText('Drop orders here'));
    await page.keyboard.press('Escape');
    await page.mouse.up();
    const { x, y } = await middleOf(cell(grid(page, 'On the van'), '2'));
    await mouseDrag(rowHandle(page, 'Waiting', 0), 40);
    await page.mouse.move(x, y - 12, { steps: 4 });
    await page.mouse.up();
    await expect(idsIn(page, 'On the van')).toHaveText(['1', '5', '7', '2', '3', '4']);
  });

  test('are reordered by a finger, which does not scroll', async ({ page }) => {
    await touchDrag(page, await middleOf(rowHandle(page, 'On the van', 0)), 0, 90);
    await expect(idsIn(page, 'On the van')).toHaveText(['2', '3', '1', '4']);
  });

  test('scroll the grid while they are held at its edge', async ({ page }) => {
    const { x, y, height } = await boxOf(grid(page, 'Waiting'));
    await mouseDrag(rowHandle(page, 'Waiting', 0), 40);
    await page.mouse.move(x + 100, y + height - 4, { steps: 4 });
    await expect
      .poll(() => grid(page, 'Waiting').evaluate((each) => each.scrollHeight - each.scrollTop - each.clientHeight), {
        timeout: 15_000,
      })
      .toBeLessThan(1);
    await page.mouse.up();
    await expect(grid(page, 'Waiting').locator('[aria-rowindex="57"] > [aria-colindex="2"]')).toHaveText('5');
  });

  test('go to a drop area', async ({ page }) => {
    await mouseDrag(rowHandle(page, 'On the van', 1), page.getByText('Drop orders here'));
    await page.mouse.up();
    await expect(idsIn(page, 'On the van')).toHaveText(['1', '3', '4']);
  });
});

test('an igxDrag element goes to a drop area by mouse and by finger', async ({ page, demo }) => {
  await page.goto(`${demo}/drag-drop`);
  const shipped = page.locator('section', { hasText: 'Shipped' });
  await mouseDrag(page.getByText('Oak shelf'), shipped);
  await page.mouse.up();
  const [from, to] = [await middleOf(page.getByText('Wool rug')), await middleOf(shipped)];
  await touchDrag(page, from, to.x - from.x, to.y - from.y);
  await expect(shipped.locator('.task')).toHaveText([/Oak shelf/, /Wool rug/]);
});

test('a chip is dragged past another', async ({ page, demo }) => {
  await page.goto(`${demo}/chips`);
  const chips = page.getByRole('group', { name: 'Cities' }).locator('igx-chip');
  const { x, y } = await middleOf(chips.nth(2));
  await mouseDrag(chips.first().getByText('Århus'), 20);
  await page.mouse.move(x + 20, y, { steps: 4 });
  await page.mouse.up();
  await expect(chips).toHaveText(['Berlin', 'Cairo', 'Århus', 'Dublin', 'Évora', 'Kyoto']);
});
