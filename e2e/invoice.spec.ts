// The demo's invoice on its database, as a hurried clerk uses it. Each test has invoices of its own.
import type { Page } from '@playwright/test';
import { cell, expect, test } from './support.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const note = (page: Page) => page.getByRole('textbox', { name: 'Note' });
const customer = (page: Page) => page.getByRole('combobox', { name: 'Customer' });
const picker = (page: Page) => page.getByRole('combobox', { name: 'Invoice' });
const notice = (page: Page) => page.locator('igx-grid-save-notice');
const cellAt = (page: Page, row: number, column: number) =>
  page.locator('.igx-grid__tbody [role=row]').nth(row).getByRole('gridcell').nth(column);
const isSave = (body: string | null) => !!body?.includes('"action":"save"');

async function open(page: Page, demo: string, invoice: number | 'new') {
  await page.goto(`${demo}/order-entry?invoice=${invoice}`);
  // The first request starts the database.
  await expect(page.getByRole('grid', { name: 'Lines' })).toBeVisible();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 60_000 });
}

async function choose(page: Page, text: string, key = 'Tab') {
  await page.keyboard.type(text);
  await expect(page.getByRole('option').first()).toContainText(text, { ignoreCase: true, timeout: 60_000 });
  await page.keyboard.press(key);
}

async function pick(page: Page, title: string) {
  await picker(page).fill('');
  await choose(page, title, 'Enter');
}

async function typeInto(page: Page, row: number, column: number, text: string) {
  await cellAt(page, row, column).click();
  await page.keyboard.type(text);
}

async function tabTo(page: Page, target: ReturnType<Page['locator']>) {
  for (let count = 0; count < 12 && !(await target.evaluate((each) => each === document.activeElement)); count++) {
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
}

test('a click on Save does not overtake what was typed ahead of a slow search', async ({ page, demo }) => {
  await open(page, demo, 'new');
  await customer(page).focus();
  await choose(page, 'amber');
  const { promise: isAllowed, resolve: allow } = Promise.withResolvers<void>();
  await page.route('**/api/products', (route) => isAllowed.then(() => route.continue()));
  await typeInto(page, 0, 0, 'oak shelf');
  await page.keyboard.press('Tab');
  await page.keyboard.type('12');
  await button(page, 'Save').click();
  allow();
  await expect(notice(page)).toContainText('Changes saved: 2');
  await page.reload();
  await expect(page.getByRole('row', { name: /^Oak shelf 12 \$56.90/ })).toBeVisible();
});

test('a new invoice from the keyboard alone outlasts a reload', async ({ page, demo }) => {
  await open(page, demo, 1);
  await button(page, 'New invoice').focus();
  await page.keyboard.press('Enter');
  await tabTo(page, button(page, 'Save'));
  await page.keyboard.press('Enter');
  await expect(customer(page)).toBeFocused();
  await expect(customer(page)).toHaveAccessibleDescription(/Choose a customer/);

  await choose(page, 'amber');
  await tabTo(page, page.getByRole('grid', { name: 'Lines' }));
  await page.keyboard.press('ArrowDown');
  await choose(page, 'wool rug');
  await page.keyboard.type('3');
  await expect(cell(page, '$281.70')).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Home');
  // Without waiting for the list.
  await page.keyboard.type('oak shelf');
  await page.keyboard.press('Tab');
  await page.keyboard.type('2\n');
  await expect(page.getByRole('grid')).toContainText('$395.50');
  await tabTo(page, button(page, 'Save'));
  await page.keyboard.press('Enter');
  await expect(notice(page)).toContainText('Changes saved: 3');

  await page.reload();
  await expect(customer(page)).toHaveValue(/^Amber/);
  await expect(page.getByRole('row', { name: /^Oak shelf 2 \$56.90/ })).toBeVisible();
  await expect(page.getByRole('grid')).toContainText('$395.50');
});

test('a double click on Save and a lost answer store an invoice once', async ({ page, demo, errors }) => {
  let saves = 0;
  await page.route('**/api/invoices', async (route) => {
    const response = await route.fetch();
    await (isSave(route.request().postData()) && ++saves <= 2 ? route.abort() : route.fulfill({ response }));
  });
  await open(page, demo, 'new');
  await customer(page).click();
  await choose(page, 'iris');
  await cellAt(page, 0, 0).click();
  await choose(page, 'desk lamp');
  await page.keyboard.type('7');
  await button(page, 'Save').dblclick();
  await expect.poll(() => saves).toBe(2);
  await expect(notice(page)).toContainText('could not be saved');
  await note(page).fill('Typed since');
  await button(page, 'Retry').click();
  await expect(notice(page)).toContainText('Changes saved');
  errors.splice(0, errors.length, ...errors.filter((text) => !text.includes('ERR_FAILED')));

  const invoices = await page.request.post(`${demo}/api/invoices`, {
    data: { action: 'search', fields: ['note'], text: 'Typed since', count: 9 },
  });
  const [{ id, total }, ...others] = (await invoices.json()).data;
  expect([Number(total), others, page.url()]).toEqual([139.3, [], `${demo}/order-entry?invoice=${id}`]);
  const next = await page.request.post(`${demo}/api/invoices`, { data: { action: 'get', key: `${id + 1}` } });
  expect((await next.json()).record).toBeNull();
});

test('Save waits for the names that were typed just before it, on a slow line', async ({ page, demo }) => {
  await open(page, demo, 9);
  await expect(customer(page)).toHaveValue('Heron Works');
  await page.route('**/api/{products,customers}', async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 300));
    await route.continue();
  });
  await customer(page).fill('Birch Living');
  await typeInto(page, 0, 0, 'floor mirror');
  await button(page, 'Save').click();
  await expect(notice(page)).toContainText('Changes saved: 2');
  await customer(page).fill('Amber Works');
  await button(page, 'Save').click();
  await expect(picker(page)).toHaveValue('0009 Amber Works');
  await expect(page.getByRole('row', { name: /^Floor mirror 3/ })).toBeVisible();
});

test('on a phone, two tabs merge their changes and choose where they clash', async ({ page, context, demo }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  const other = await context.newPage();
  await Promise.all([page, other].map((each) => open(each, demo, 2)));
  await note(other).fill('Theirs');
  await typeInto(other, 1, 1, '41');
  await button(other, 'Save').click();
  await expect(notice(other)).toContainText('Changes saved: 2');
  await other.close();

  await note(page).fill('Mine');
  await typeInto(page, 0, 1, '40');
  await button(page, 'Save').click();
  await expect(note(page)).toHaveAccessibleDescription('Someone else has changed this to “Theirs”.');
  await expect(button(page, 'Save these choices')).toBeInViewport();
  await page.getByRole('radiogroup', { name: 'Note' }).getByText('Mine').click();
  await button(page, 'Save these choices').click();
  await expect(cellAt(page, 1, 1)).toHaveText('41');
  await page.reload();
  await expect(note(page)).toHaveValue('Mine');
  await expect(cellAt(page, 0, 1)).toHaveText('40');
});

test('going to another invoice in the middle of an edit or a save carries nothing along', async ({ page, demo }) => {
  await open(page, demo, 4);
  await typeInto(page, 0, 1, '77');
  page.once('dialog', (dialog) => dialog.dismiss());
  await pick(page, '0005');
  await expect(picker(page)).toHaveValue(/^0004/);
  await expect(cell(page, '77')).toBeVisible();
  page.once('dialog', (dialog) => dialog.accept());
  await pick(page, '0005');
  await expect(cellAt(page, 0, 0)).toHaveText('Linen throw');
  await cellAt(page, 0, 1).click();
  await page.keyboard.press('Control+z');
  await expect(cell(page, '77')).toHaveCount(0);

  let letThrough!: (value?: unknown) => void;
  const gate = new Promise((resolve) => (letThrough = resolve));
  await page.route('**/api/invoices', async (route) => {
    await (isSave(route.request().postData()) && gate);
    await route.continue();
  });
  await typeInto(page, 0, 1, '55');
  await button(page, 'Save').click();
  await pick(page, '0007');
  letThrough();
  await expect(page.getByText('Paid, so it cannot be changed.')).toBeVisible();
  await typeInto(page, 0, 1, '55');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-readonly', 'true');
  await expect(note(page)).not.toBeEditable();
  await expect(cell(page, '55')).toHaveCount(0);
  await pick(page, '0005');
  await expect(cell(page, '55')).toBeVisible();
});

test("the server's refusals show on the cell and on the header's field, and leaving asks", async ({ page, demo }) => {
  await open(page, demo, 6);
  await typeInto(page, 0, 1, '501');
  await button(page, 'Save').click();
  await expect(cellAt(page, 0, 1)).toHaveAccessibleDescription(/Only 500 are in stock/);
  await typeInto(page, 0, 1, '500');
  await typeInto(page, 0, 2, '999');
  await button(page, 'Save').click();
  await expect(customer(page)).toHaveAccessibleDescription(/above this customer's limit/);

  const asked = page.waitForEvent('dialog').then(async (dialog) => (await dialog.dismiss(), dialog.message()));
  await page.getByRole('link', { name: 'Tree grid' }).first().click();
  expect(await asked).toBe('Your changes are not saved. Discard them?');
  await expect(page).toHaveURL(/order-entry/);
});
