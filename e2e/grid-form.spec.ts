import { cell, expect, test } from './support.ts';

for (const zone of ['', '?zone']) {
  test(`a form is sent by its button only, with what was typed last ${zone}`, async ({ page, fixtures }) => {
    const state = async () => JSON.parse(await page.locator('output').textContent());
    const send = page.getByRole('button', { name: 'Send' });
    await page.goto(`${fixtures}/form${zone}`);
    await page.locator('igx-grid-header input').first().press('Enter');
    await cell(page, '100').click();
    await page.keyboard.type('5\n');
    await expect.poll(state).toEqual([0, 'INVALID', 5]);

    await page.keyboard.type('many');
    await send.click();
    await expect(page.getByRole('textbox', { name: 'Quantity', exact: true })).toBeFocused();
    expect(await state()).toEqual([0, 'INVALID', 5]);

    await page.keyboard.press('Control+a');
    await page.keyboard.type('7');
    await send.click();
    await expect(page.getByRole('tooltip')).toHaveText('This field is required');
    await expect(cell(page, '140')).toBeInViewport();

    await page.keyboard.type('Coffee');
    await send.click();
    await expect.poll(state).toEqual([2, 'VALID', 7]);
  });
}
