// The data-entry controls with real keys, a real pointer and fingers, and in other time zones.
import type { Page } from '@playwright/test';
import { boxOf, cell, expect, middleOf, test, touchDrag } from './support.ts';

const field = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
const day = (page: Page, name: string) => page.getByRole('gridcell', { name: new RegExp(`${name}, `) });

async function pressAll(page: Page, ...keys: string[]) {
  for (const key of keys) {
    await page.keyboard.press(key);
  }
}

for (const query of ['', '?zone']) {
  test(`a row is filled in by keyboard alone ${query}`, async ({ page, fixtures }) => {
    await page.goto(`${fixtures}/editors${query}`);
    await cell(page, 'Oslo').dblclick();
    await expect(field(page, 'City')).toHaveValue('Oslo');
    await page.keyboard.press('Control+A');
    await page.keyboard.type('sao');
    await page.keyboard.press('Tab');

    await expect(field(page, 'Stops')).toBeFocused();
    await page.keyboard.type('lima');
    await pressAll(page, 'Enter', 'Tab');

    await expect(field(page, 'Day')).toHaveValue('03/09/2024');
    await pressAll(page, 'Alt+ArrowDown', 'Tab', 'Shift+Tab', 'ArrowDown', 'Enter', 'Tab');

    await expect(field(page, 'Time')).toHaveValue('02:30 PM');
    await page.keyboard.press('Control+A');
    await page.keyboard.type('9:15a');
    await page.keyboard.press('Tab');

    await expect(page.getByRole('radio', { name: 'Air' })).toBeFocused();
    await pressAll(page, 'ArrowLeft', 'Tab');

    await expect(page.getByRole('slider')).toHaveValue('10');
    await pressAll(page, 'PageUp', 'Enter');
    await expect(page.getByRole('row').nth(1).getByRole('gridcell')).toHaveText([
      'São Paulo',
      'Oslo,Lima',
      '2024-03-16',
      '09:15',
      'Sea',
      '20',
    ]);
  });
}

test('picking with the mouse keeps a cell open, and a click on another cell saves it', async ({ page, fixtures }) => {
  await page.goto(`${fixtures}/editors`);
  await cell(page, '2024-03-09').dblclick();
  await page.getByRole('button', { name: 'Choose a date' }).click();
  await page.getByRole('button', { name: 'March 2024' }).click();
  await page.getByRole('gridcell', { name: 'May 2024' }).click();
  await day(page, 'May 6').click();
  await expect(field(page, 'Day')).toBeFocused();
  await cell(page, 'Oslo').dblclick();
  await field(page, 'City').fill('lima');
  await cell(page, 'Air').click();
  await expect(page.getByRole('row').nth(1).getByRole('gridcell')).toHaveText([
    'Lima',
    'Oslo',
    '2024-05-06',
    '14:30',
    'Air',
    '10',
  ]);
});

test('Tab leaves an open combo for the next field', async ({ page, demo }) => {
  await page.goto(`${demo}/combo`);
  await field(page, 'Watchlist').click();
  await page.keyboard.press('Tab');
  await expect(field(page, 'Tags')).toBeFocused();
  await expect(page.getByRole('listbox')).toHaveCount(0);
});

for (const [timezoneId, from, name, chosen, instant] of [
  ['America/Los_Angeles', '2024-03-09', 'March 10', '2024-03-10', 'Mar 10 2024 00:00'],
  ['Pacific/Kiritimati', '2024-03-09', 'March 1', '2024-03-01', 'Mar 01 2024 00:00'],
  // The clocks went from 23:59 to 01:00.
  ['America/Sao_Paulo', '2018-11-01', 'November 4', '2018-11-04', 'Nov 04 2018 01:00'],
]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('a picked day stays that day, as text and as a Date', async ({ page, fixtures }) => {
      await page.goto(`${fixtures}/zones?day=${from}`);
      for (const label of ['Text', 'Date']) {
        await field(page, label).press('Alt+ArrowDown');
        await day(page, name).click();
        await expect(field(page, label)).toHaveValue(chosen);
      }
      await expect(page.locator('output')).toContainText([chosen, instant]);
    });
  });
}

test.describe('New York', () => {
  test.use({ timezoneId: 'America/New_York' });

  test('a time that the clocks skip is invalid, and does not roll over', async ({ page, fixtures }) => {
    await page.goto(`${fixtures}/zones?day=2024-03-10`);
    await field(page, 'Clock').fill('02:30');
    await page.keyboard.press('Tab');
    await expect(field(page, 'Clock')).toHaveValue('02:30');
    await expect(field(page, 'Clock')).toHaveAttribute('aria-invalid', 'true');
  });
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  async function expectPopupOnScreen(page: Page) {
    const { x, y, width, height } = await boxOf(page.locator('.igx-overlay > *'));
    expect([x >= 0, y >= 0, x + width <= 360, y + height <= 640]).toEqual([true, true, true, true]);
  }

  test('a finger moves a slider, but scrolls the page past one', async ({ page, demo }) => {
    await page.goto(`${demo}/slider`);
    const slider = page.getByRole('slider', { name: /Opacity/ });
    await touchDrag(page, await middleOf(slider), 300, 0);
    await expect(slider).toHaveValue('1');
    const thumb = await middleOf(slider);
    await touchDrag(page, { ...thumb, x: thumb.x - 150 }, 0, -100);
    await expect.poll(async () => (await middleOf(slider)).y).toBeLessThan(thumb.y);
    await expect(slider).toHaveValue('1');
  });

  test('taps choose from the combos', async ({ page, demo }) => {
    await page.goto(`${demo}/combo`);
    await field(page, 'Tags').tap();
    await page.getByRole('option', { name: 'Gift' }).tap();
    await expectPopupOnScreen(page);
    await expect(field(page, 'Tags')).toHaveValue('Urgent, Gift');
    await page.touchscreen.tap(2, 320);
    await field(page, 'City').tap();
    await page.getByRole('option', { name: 'Berlin' }).tap();
    await expect(field(page, 'City')).toHaveValue('Berlin');
  });

  test('taps choose a range and a time', async ({ page, demo }) => {
    await page.goto(`${demo}/pickers`);
    await page.getByRole('button', { name: 'Choose a date' }).nth(2).tap();
    await day(page, 'March 3').tap();
    await expectPopupOnScreen(page);
    await day(page, 'March 9').tap();
    await expect(field(page, 'Report period End date')).toHaveValue('03/09/2027');
    await page.getByRole('button', { name: 'Choose a time' }).tap();
    await page.getByRole('option', { name: '15' }).tap();
    await expectPopupOnScreen(page);
    await page.getByRole('button', { name: 'OK' }).tap();
    await expect(field(page, 'Appointment')).toHaveValue('02:15 PM');
  });
});
