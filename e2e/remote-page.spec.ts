import type { Page } from '@playwright/test';
import { expect, test } from './support.ts';

test.use({ viewport: { width: 390, height: 640 } });

async function rename(page: Page, name: string) {
  await page.locator('.igx-grid__tbody [role=row]').nth(1).locator('[aria-colindex="3"]').dblclick();
  await page.getByRole('textbox', { name: 'Customer' }).fill(name);
  await page.keyboard.press('Enter');
}

test('on a phone, a change outlasts a reload, and its conflict comes into sight', async ({ page, context, demo }) => {
  const other = await context.newPage();
  await Promise.all([page, other].map((each) => each.goto(`${demo}/remote-data`)));
  await rename(page, 'Mine Ltd');
  await rename(other, 'Theirs Ltd');
  await other.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(other.getByText('Orders saved: 1.')).toBeVisible();
  await other.close();

  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await page.getByRole('button', { name: 'Restore' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('radiogroup').locator('label')).toHaveText(['Yours Mine Ltd', 'Theirs Theirs Ltd']);
  for (const part of [page.getByRole('radiogroup'), page.getByRole('button', { name: 'Save these choices' })]) {
    await expect(part).toBeInViewport({ ratio: 0.95 });
  }
});
