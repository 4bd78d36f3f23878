import { cell, expect, test } from './support.ts';

for (const modes of ['', 'row&batch', 'immutable&zone']) {
  test(`a clerk types line after line into the empty last row, and loses no key (${modes})`, async ({
    page,
    fixtures,
  }) => {
    await page.goto(`${fixtures}/lines?${modes}`);
    await cell(page, 'New row').click();
    await page.waitForLoadState('networkidle');
    const expected: object[] = [];
    for (let line = 1; line <= 8; line++) {
      // A stove's price is fixed, so its line ends at the quantity.
      const isTent = line % 2 === 0;
      const texts = isTent ? [`Line ${line}`, 'ten', `1${line}`, '99.5'] : [`Line ${line}`, 'sto', `1${line}`];
      for (const [at, text] of texts.entries()) {
        await page.keyboard.type(text);
        await page.keyboard.press(at < texts.length - 1 || line > 4 ? 'Tab' : 'Enter');
      }
      expected.push({
        id: -line,
        note: `Line ${line}`,
        product: isTent ? 'T' : 'S',
        qty: 10 + line,
        price: isTent ? 99.5 : 40,
      });
    }
    await expect.poll(async () => JSON.parse(await page.locator('output').innerText()).slice(2)).toEqual(expected);
    await expect(cell(page, 'New row')).toBeInViewport();
  });
}
