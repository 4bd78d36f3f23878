import { boxOf, cell, expect, header, middleOf, test } from './support.ts';

async function saved(page) {
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.locator('output')).not.toBeEmpty();
  return JSON.parse(await page.locator('output').textContent());
}

for (const zone of ['', '?zone']) {
  test(`fast typing into a frozen store lands in the right rows ${zone}`, async ({ page, fixtures }) => {
    await page.goto(`${fixtures}/store${zone}`);
    await cell(page, 'Ada').click();
    await page.keyboard.type('Ann ');
    await page.keyboard.press('Tab');
    await page.keyboard.type('Cyril');
    await cell(page, 'Di').click();
    await page.keyboard.type('Dora\n');
    await expect(page.getByRole('gridcell')).toHaveText(['Ann', 'Cyril', 'Cy', 'Dora', 'Ed']);
  });
}

test.describe('data entry', () => {
  test.use({ timezoneId: 'America/New_York' });
  test.beforeEach(({ page, fixtures }) => page.goto(`${fixtures}/entry`));

  test('a double click opens the cell that it began on, though saving moves the rows', async ({ page }) => {
    await cell(page, '10').click();
    await page.keyboard.type('99');
    const { x, y } = await middleOf(cell(page, '30'));
    await page.mouse.dblclick(x, y, { delay: 50 });
    await expect(page.getByRole('textbox')).toHaveValue('30');
    await page.keyboard.type('.5');
    expect((await saved(page)).map(({ score }) => score)).toEqual([99, 20, 30.5, 40, 50]);
  });

  test('a date is typed with its slashes, and a slip in the year is refused', async ({ page }) => {
    await cell(page, 'Mar 10, 2024').click();
    await page.keyboard.type('1/20/202\n');
    await expect(page.getByRole('tooltip')).toHaveText('Enter a date or time such as 12/31/2030');
    await page.keyboard.press('Escape');
    await page.keyboard.type('1/15/2026');
    expect((await saved(page))[0].day).toBe('2026-01-15');
  });

  test('a date is chosen from a calendar, also by a double click', async ({ page }) => {
    await cell(page, 'Mar 10, 2024').dblclick();
    await page.getByRole('button', { name: 'Choose a date' }).dblclick();
    await page.getByRole('dialog').getByRole('button', { name: 'Next month' }).click();
    await page.getByRole('gridcell', { name: /April 17/ }).dblclick();
    expect((await saved(page))[0].day).toBe('2024-04-17');
  });

  test('an edit in the hour that is repeated stays in its half', async ({ page }) => {
    await page.getByRole('gridcell', { name: /Nov 3/ }).first().dblclick();
    await page.getByLabel('at', { exact: true }).fill('2024-11-03T01:45');
    expect((await saved(page))[0].at).toBe('2024-11-03T06:45:00Z');
  });

  test('a key of an input method starts an edit', async ({ page }) => {
    const devtools = await page.context().newCDPSession(page);
    await cell(page, 'Ada').click();
    await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Process', windowsVirtualKeyCode: 229 });
    await devtools.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await devtools.send('Input.insertText', { text: '日本' });
    expect((await saved(page))[0].name).toBe('日本');
  });

  test.describe('in a Japanese browser', () => {
    test.use({ locale: 'ja-JP' });

    test('a composition starts on the grid itself, and ends in the editor', async ({ page }) => {
      const devtools = await page.context().newCDPSession(page);
      await cell(page, 'Ada').click();
      await expect.poll(() => page.getByRole('grid').evaluate((grid) => !!grid['editContext'])).toBe(true);
      for (const [down, name] of [
        ['Enter', '日本'],
        ['Tab', '東京'],
      ]) {
        await devtools.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
        await expect(page.getByRole('textbox')).toHaveValue('に');
        await devtools.send('Input.insertText', { text: name });
        await page.keyboard.type('1');
        await page.keyboard.press(down);
        if (down === 'Enter') {
          await cell(page, 'Bo').click();
        }
      }
      await page.keyboard.type('21');
      expect((await saved(page)).slice(0, 2).map(({ name, score }) => [name, score])).toEqual([
        ['日本1', 10],
        ['東京1', 21],
      ]);
    });
  });
});

test('the action strip has room of its own, so a double click on the last column deletes nothing', async ({
  page,
  demo,
}) => {
  await page.goto(`${demo}/spreadsheet`);
  const paid = page.getByRole('row').nth(3).getByRole('gridcell').last();
  await expect(page.getByRole('row').nth(3).locator('.igx-grid__gutter')).toBeAttached();
  await page.getByRole('row').nth(3).getByRole('gridcell').first().click();
  await page.keyboard.press('End');
  await paid.hover();
  const [strip, box] = [await boxOf(page.getByRole('toolbar')), await boxOf(paid)];
  expect(strip.x).toBeGreaterThanOrEqual(box.x + box.width);
  await paid.dblclick();
  await expect(page.getByRole('checkbox', { name: 'Paid' })).toBeFocused();
  await expect(page.getByRole('region', { name: 'Change log' })).not.toContainText('delete');
});

test('a block from the clipboard fills a new row, and the browser asks before that is lost', async ({
  page,
  context,
  demo,
}) => {
  await context.grantPermissions(['clipboard-write']);
  await page.goto(`${demo}/spreadsheet`);
  await page.getByRole('button', { name: 'New order' }).click();
  await page.evaluate(() => navigator.clipboard.writeText('Pasted Ltd\t5550100123\r\n'));
  await page.keyboard.press('Control+v');
  await expect(page.getByRole('row', { name: /Pasted Ltd \(555\) 010-0123/ })).toBeVisible();
  await header(page, 'Customer').click();
  await expect(page.getByRole('button', { name: 'Done' })).toBeInViewport();
  const asking = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await asking).type()).toBe('beforeunload');
  await (await asking).dismiss();
  await expect(cell(page, 'Pasted Ltd')).toBeVisible();
});
