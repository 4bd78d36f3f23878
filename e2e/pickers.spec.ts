import type { Locator } from '@playwright/test';
import { boxOf, expect, test } from './support.ts';

test.describe.configure({ mode: 'parallel' });

const selectedText = (input: Locator) =>
  input.evaluate(({ value, selectionStart, selectionEnd }: any) => value.slice(selectionStart, selectionEnd));

/** The middle of a word in the text of an input. */
async function pointAt(input: Locator, word: string) {
  const { x, y, height } = await boxOf(input);
  const offset = await input.evaluate((element: HTMLInputElement, text) => {
    const { fontSize, fontFamily, paddingLeft } = getComputedStyle(element);
    const context = Object.assign(document.createElement('canvas').getContext('2d')!, {
      font: `${fontSize} ${fontFamily}`,
    });
    const before = element.value.slice(0, element.value.indexOf(text));
    return parseFloat(paddingLeft) + context.measureText(before).width + context.measureText(text).width / 2;
  }, word);
  return [x + offset, y + height / 2] as const;
}

let due: Locator;
let time: Locator;

test.beforeEach(async ({ page, demo }) => {
  await page.goto(`${demo}/pickers`);
  due = page.getByRole('combobox', { name: 'Due on a weekday' });
  time = page.getByRole('combobox', { name: 'Appointment' });
  await expect(due).toHaveValue('Mar 10, 2027');
});

test('a click or a double click selects the part that was displayed there', async ({ page }) => {
  for (const [word, selected] of [
    ['Mar', '03'],
    ['10', '10'],
    ['2027', '2027'],
  ]) {
    for (const clickCount of [1, 2]) {
      await due.blur();
      await page.mouse.click(...(await pointAt(due, word)), { clickCount });
      expect(await selectedText(due), `${clickCount} on ${word}`).toBe(selected);
    }
  }
  await page.mouse.dblclick(...(await pointAt(due, '10')));
  await page.keyboard.type('9');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await expect(page.getByText('Value: 2027-03-11')).toBeVisible();
});

test('a whole value replaces the old one, wherever it is typed or pasted', async ({ page, context }) => {
  await page.mouse.click(...(await pointAt(due, '10')));
  await page.keyboard.type('1/15/2027');
  await expect(page.getByText('Value: 2027-01-15')).toBeVisible();
  await page.keyboard.press('Control+z');
  await expect(due).toHaveValue('03/10/2027');

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate(() => navigator.clipboard.writeText('1/5/27 10:30'));
  await page.keyboard.press('End');
  await page.keyboard.press('Control+v');
  await expect(due).toHaveValue('01/05/2027');

  await time.focus();
  await page.keyboard.press('Home');
  await page.keyboard.type('1:15 PM');
  await expect(page.getByText('Value: 13:15')).toBeVisible();
});

test('an input method enters full-width digits', async ({ page, context }) => {
  const devtools = await context.newCDPSession(page);
  await time.focus();
  await page.keyboard.press('Home');
  for (const text of ['１', '１６', '１６：４']) {
    await devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  }
  await devtools.send('Input.insertText', { text: '１６：４５' });
  await page.keyboard.press('Enter');
  await expect(time).toHaveValue('04:45 PM');
});

test('a wrong text and a half range say why', async ({ page }) => {
  await due.click();
  await page.keyboard.type('15/1/2027');
  await page.keyboard.press('Enter');
  await expect(due).toHaveAccessibleDescription(/^Value: none Write the date in the same way as 12\/31/);

  await page.getByRole('combobox', { name: 'Check-in' }).click();
  await page.keyboard.type('3/9/27');
  await time.click();
  await expect(page.getByRole('combobox', { name: 'Check-out' })).toHaveAccessibleDescription(
    'Enter both a start and an end.',
  );
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

  test('a tap selects a part, and the number pad can enter a whole date', async ({ page }) => {
    await page.touchscreen.tap(...(await pointAt(due, '10')));
    await expect.poll(() => selectedText(due)).toBe('10');
    for (const digit of '01152027') {
      await page.keyboard.insertText(digit);
    }
    await expect(due).toHaveValue('01/15/2027');
  });
});
