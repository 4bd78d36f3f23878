import { expect, test } from './support.ts';

for (const mode of ['', '?zone']) {
  test(`pop-ups work above a native modal dialog, one Escape a layer ${mode}`, async ({ page, fixtures }) => {
    await page.goto(`${fixtures}/layers${mode}`);
    await expect(page.getByRole('img', { name: 'Dot' }).locator('circle')).toBeVisible();
    await page.getByRole('button', { name: 'Native' }).click();
    await page.getByRole('combobox').click();
    await page.getByRole('option', { name: 'Large' }).click();
    await expect(page.getByRole('combobox')).toHaveValue('Large');
    await page.getByRole('button', { name: 'More' }).click();
    await page.getByRole('button', { name: 'Outside content' }).click();
    await expect(page.getByText('Reached')).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name: 'Outside content' })).toBeHidden();
    await expect(page.getByRole('button', { name: 'More' })).toBeFocused();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('button', { name: 'Native' })).toBeFocused();
  });
}

test('a dialog whose closing is cancelled outlasts any number of Escapes', async ({ page, fixtures }) => {
  await page.goto(`${fixtures}/layers`);
  await page.getByRole('button', { name: 'Stubborn' }).click();
  await page.keyboard.type('draft');
  for (let press = 0; press < 4; press++) {
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog', { name: 'Unsaved' }).getByRole('textbox')).toHaveValue('draft');
  }
});

test('a toast outlives the dialog that opened it', async ({ page, demo }) => {
  await page.goto(`${demo}/dialog`);
  await page.getByRole('button', { name: 'New order' }).click();
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('button', { name: 'New order' })).toBeFocused();
  await expect(page.getByRole('alert')).toHaveText('Order saved');
});

test('the drop-down works by real keys, and Tab moves on from its anchor', async ({ page, demo }) => {
  await page.goto(`${demo}/drop-down`);
  await page.getByRole('button', { name: 'Choose food' }).press('Enter');
  await page.keyboard.type('pe');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status')).toHaveText('Pear');
  await page.keyboard.press('Space');
  await page.keyboard.press('Space');
  await expect(page.getByRole('listbox')).toBeHidden();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('button', { name: 'Choose a part' })).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect(page.locator('.note', { hasText: 'Part 100000' })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('o p');
  await page.getByRole('option', { name: 'São Paulo' }).click();
  await expect(page.getByRole('combobox', { name: 'City' })).toHaveValue('São Paulo');
});

test('the select opens and closes from anywhere on its frame', async ({ page, demo }) => {
  await page.goto(`${demo}/select`);
  const combo = page.getByRole('combobox', { name: 'City' });
  for (const [part, expanded] of [
    ['place', 'true'],
    ['place', 'false'],
    ['City', 'true'],
    ['City', 'false'],
  ]) {
    // A resting label lies under the input.
    await page.getByText(part, { exact: true }).click({ force: true });
    await expect(combo).toHaveAttribute('aria-expanded', expanded);
  }
  await expect(combo).toBeFocused();
});

test('a modal toggle keeps Tab inside, and a tooltip follows focus', async ({ page, demo }) => {
  await page.goto(`${demo}/toggle`);
  await page.getByRole('button', { name: 'Options, modal' }).click();
  await page.keyboard.press('Shift+Tab');
  await expect(page.getByRole('button', { name: 'Done' })).toBeFocused();
  await page.goto(`${demo}/tooltip`);
  await page.getByRole('button', { name: 'Save' }).press('Tab');
  await expect(page.getByRole('tooltip')).toHaveText('Takes back the last change');
});
