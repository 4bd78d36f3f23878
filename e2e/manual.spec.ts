import { axeViolations, boxOf, expect, test } from './support.ts';

test('the manual opens beside an example, and its search leads to a heading', async ({ page, demo }) => {
  await page.goto(`${demo}/slider`);
  await page.getByRole('button', { name: 'Manual', exact: true }).click();
  const pane = page.getByRole('complementary', { name: 'Manual' });
  await expect(pane.getByRole('heading', { level: 1 })).toContainText('Slider');
  await expect(pane.getByRole('heading', { level: 1 })).toBeInViewport();
  const main = await boxOf(page.getByRole('main'));
  expect((await boxOf(pane)).x).toBeGreaterThanOrEqual(main.x + main.width - 1);

  await pane.getByRole('searchbox').fill('time zones');
  await pane
    .getByRole('search')
    .getByRole('link', { name: /^Time zones/ })
    .first()
    .click();
  await expect(pane.getByRole('heading', { name: 'Time zones' })).toBeInViewport();
  await expect(pane.getByRole('heading', { name: 'Time zones' })).toBeFocused();
  await expect(page).toHaveURL(`${demo}/slider`);
  await pane.getByRole('button', { name: 'Close the manual' }).click();
  await expect(page.getByRole('button', { name: 'Manual', exact: true })).toBeFocused();
});

test('a page has an address, with working links and images, and a missing one says so', async ({
  page,
  demo,
  errors,
}) => {
  await page.goto(`${demo}/manual`);
  await expect(page.locator('article img').first()).not.toHaveJSProperty('naturalWidth', 0);
  await page.locator('article a[href="manual/installation"]').first().click();
  await expect(page).toHaveURL(`${demo}/manual/installation`);
  await page.reload();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Install');
  await page.goto(`${demo}/manual/nothing`);
  await expect(page.getByRole('alert')).toContainText('no page named “nothing”');
  expect(errors.splice(0).join()).toContain('404');
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`the manual passes axe and fits a phone, in ${colorScheme}`, async ({ page, demo }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.goto(`${demo}/tree`);
    await page.getByRole('button', { name: 'Manual', exact: true }).click();
    await page.getByRole('searchbox', { name: 'Search the manual' }).fill('paste');
    await expect(page.getByRole('list', { name: 'Search results' })).toBeVisible();
    expect(await axeViolations(page)).toEqual([]);
    await page.setViewportSize({ width: 360, height: 640 });
    await expect(page.getByRole('main')).toBeHidden();
    const overflow = () =>
      page
        .locator('html, demo-root > aside')
        .evaluateAll((all) => all.map((each) => each.scrollWidth - each.clientWidth));
    await expect.poll(overflow).toEqual([0, 0]);
  });
}
