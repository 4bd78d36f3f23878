import { boxOf, expect, test } from './support.ts';

test.use({ viewport: { width: 360, height: 640 } });

test('the advanced filter is worked by keyboard at phone width', async ({ page, demo }) => {
  await page.goto(`${demo}/advanced-filter`);
  const opener = page.getByRole('button', { name: /Advanced filter/ });
  const dialog = page.getByRole('dialog', { name: 'Advanced filter' });
  await opener.press('Enter');
  await dialog.getByRole('button', { name: 'Add a condition' }).last().press('Enter');
  await page.keyboard.type('Title');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Tab');
  await page.keyboard.type('true romance');
  for (const control of await dialog.locator('select, input, button').all()) {
    const { x, width } = await boxOf(control);
    expect([x >= 0, x + width <= 360]).toEqual([true, true]);
  }
  await expect(dialog.getByRole('button', { name: 'Apply' })).toBeInViewport();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '2');
  await expect(opener).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(dialog).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();
  await expect(opener).toHaveText('Advanced filter (4)');
});
