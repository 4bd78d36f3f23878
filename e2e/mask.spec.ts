import { expect, test } from './support.ts';

test.describe.configure({ mode: 'parallel' });

/** The text, with the selection in brackets or the caret as a bar. */
const state = (input) =>
  input.evaluate(
    ({ value, selectionStart: start, selectionEnd: end }) =>
      `${value.slice(0, start)}${start === end ? '|' : `[${value.slice(start, end)}]`}${value.slice(end)}`,
  );

let phone;

test.beforeEach(async ({ page, context, demo }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(`${demo}/mask`);
  phone = page.getByRole('textbox', { name: 'Phone' });
  await phone.click();
});

async function expectSteps(page, steps: string[][]) {
  for (const [keys, expected] of steps) {
    for (const key of keys.split(' ')) {
      await page.keyboard.press(key);
    }
    expect(await state(phone), keys).toBe(expected);
  }
}

test('keys edit in place, over the literals', async ({ page }) => {
  expect(await state(phone)).toBe('[(___) ___-____]');
  await expectSteps(page, [
    ['x', '[(___) ___-____]'],
    ['5 x 5 5 1', '(555) 1|__-____'],
    ['2 3 - 4 5 6 7 8', '555123-45678|'],
    ['Backspace', '(555) 123-4567|'],
    ['Home ArrowRight ArrowRight Delete', '(5_|5) 123-4567'],
    ['Delete Delete', '(5__) _|23-4567'],
    ['ArrowLeft Backspace Backspace Backspace Backspace', '|(___) _23-4567'],
    ['End Shift+ArrowLeft Shift+ArrowLeft 9', '(___) _23-459|_'],
    ['End Control+Backspace', '(___) _23-|____'],
    ['Control+z', '(___) _23-459_|'],
    ['Control+z Control+Shift+z Control+y', '(___) _23-|____'],
    ['End Control+Shift+Backspace', '|(___) ___-____'],
  ]);
});

test('the clipboard takes the formatted text and gives any', async ({ page }) => {
  await page.evaluate(() => navigator.clipboard.writeText('۵۵۵ ۱۲۳ 45-67\n'));
  await expectSteps(page, [
    ['Control+v', '(555) 123-4567|'],
    ['Control+a Control+x', '|(___) ___-____'],
  ]);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('(555) 123-4567');
  await expectSteps(page, [['Control+v', '(555) 123-4567|']]);
  await expect(page.getByText('Model: 5551234567')).toBeVisible();
});

test('a number with its leading 1 is read, and one that is too long is kept with the reason', async ({ page }) => {
  await page.keyboard.type('1 (800) 555-0199');
  await expect(page.getByText('Model: 8005550199')).toBeVisible();
  await page.evaluate(() => navigator.clipboard.writeText('+44 20 7946 0958'));
  await expectSteps(page, [['Control+a Control+v', '+44 20 7946 0958|']]);
  await page.keyboard.press('Tab');
  await expect(phone).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByText('This does not fit the pattern (___) ___-____.')).toBeVisible();
  await expectSteps(page, [['Shift+Tab Control+z', '(800) 555-0199|']]);
});

test('Tab selects the text, and a click goes on where typing stopped', async ({ page }) => {
  await page.keyboard.type('555');
  await expectSteps(page, [['Tab Shift+Tab', '[(555) ___-____]']]);
  await phone.click({ position: { x: 14, y: 12 } });
  expect(await state(phone)).toContain('|');
  for (const [x, keys, expected] of [
    [170, '12', '(555) 12|_-____'],
    [95, '34567', '(555) 123-4567|'],
    [170, '8', '(8|__) ___-____'],
  ] as const) {
    await page.getByRole('heading', { level: 1 }).click();
    await phone.click({ position: { x, y: 12 } });
    await page.keyboard.type(keys);
    expect(await state(phone)).toBe(expected);
  }
});

test('an IME is masked once, when it commits or focus leaves', async ({ page, context }) => {
  const devtools = await context.newCDPSession(page);
  const compose = (text) =>
    devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await page.keyboard.type('55');
  await compose('５');
  await compose('５１あ');
  await expect(phone).toHaveValue('(55５１あ_) ___-____');
  await expect(page.getByText('Model: 55', { exact: true })).toBeVisible();
  await devtools.send('Input.insertText', { text: '５１' });
  expect(await state(phone)).toBe('(555) 1|__-____');
  await compose('２３');
  await page.getByRole('heading', { level: 1 }).click();
  await expect(phone).toHaveValue('(555) 123-____');
  await expect(page.getByText('Model: 555123', { exact: true })).toBeVisible();
});

test('change is sent once for each edit that is committed', async ({ page }) => {
  await phone.evaluate((input) =>
    input.addEventListener('change', () => (input.dataset.changes = `${input.dataset.changes ?? ''}${input.value};`)),
  );
  for (const key of ['5', 'Enter', 'Enter', 'x', 'Tab', 'Shift+Tab', '6', 'Tab']) {
    await page.keyboard.press(key);
  }
  await expect(phone).toHaveAttribute('data-changes', '(5__) ___-____;(6__) ___-____;');
});

test('characters outside the BMP fill one slot', async ({ page }) => {
  const code = page.getByRole('textbox', { name: 'Voucher' });
  await code.click();
  await page.keyboard.type('𠮷ж𝒳1');
  expect(await state(code)).toBe('𠮷ж𝒳-1|___');
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Backspace');
  expect(await state(code)).toBe('𠮷ж|_-____');
});

test('dropped text is masked where it lands', async ({ page, context }) => {
  const devtools = await context.newCDPSession(page);
  const { x, y, width } = await phone.boundingBox();
  const drop = async (text, at) => {
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await devtools.send('Input.dispatchDragEvent', {
        type,
        x: x + at,
        y: y + 12,
        data: { items: [{ mimeType: 'text/plain', data: text }], dragOperationsMask: 1 },
      });
    }
  };
  await phone.blur();
  await drop('555-123', width / 2);
  await expect(phone).toHaveValue('(555) 123-____');
  await drop('98', 1);
  await expect(phone).toHaveValue('(985) 123-____');
});
