import { compileString } from 'sass-embedded';
import { expect, test } from './support.ts';

test('the scheme follows the OS, then the choice, in other tabs too', async ({ page, context, demo }) => {
  await page.goto(`${demo}/badge`);
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
  const other = await context.newPage();
  await other.goto(`${demo}/badge`);
  await other.getByRole('combobox', { name: 'Design system' }).click();
  await other.getByRole('option', { name: 'Indigo' }).click();
  await other.getByRole('button', { name: 'Switch to dark' }).click();
  await page.emulateMedia({ colorScheme: 'light' });
  await expect(page.getByRole('combobox', { name: 'Design system' })).toHaveValue('Indigo');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('a saved choice applies before the app, or even the full stylesheet, has loaded', async ({ page, demo }) => {
  await page.addInitScript(() => localStorage.setItem('kindling-theme', '{"version":1,"scheme":"dark"}'));
  await page.route(/\.(js|css)$/, (route) =>
    route.fulfill({ body: '', contentType: route.request().url().endsWith('js') ? 'text/javascript' : 'text/css' }),
  );
  await page.goto(demo);
  await expect(page.locator('body')).toHaveCSS('color-scheme', 'dark');
});

test('a tenant brands the app, and a missing one falls back', async ({ page, demo, errors }) => {
  await page.goto(`${demo}/white-label?tenant=orchard`);
  await expect(page).toHaveTitle('Orchard Market');
  await expect(page.getByRole('button', { name: 'New shipment' })).toHaveCSS('background-color', 'rgb(166, 30, 77)');
  await expect(page.getByRole('button', { name: 'Reports' })).toHaveCount(0);
  await page.goto(`${demo}/white-label?tenant=nobody`);
  await expect(page.getByText('This is the default tenant.')).toBeVisible();
  expect(errors.splice(0).join()).toContain('/tenants/nobody.json was answered with status 404');
});

test('the theme builder previews a colour, and copies Sass that compiles', async ({ page, context, demo }) => {
  await context.grantPermissions(['clipboard-read']);
  await page.goto(`${demo}/theme-builder`);
  await page.getByLabel('primary').fill('#ffcc00');
  await expect(page.getByRole('button', { name: 'Save' }).first()).toHaveCSS('color', 'rgb(0, 0, 0)');
  await page.getByRole('button', { name: 'Copy Sass' }).click();
  const source = await page.evaluate(() => navigator.clipboard.readText());
  expect(compileString(source.replace('kindling-ui/theming', 'index'), { loadPaths: ['dist/sass'] }).css).toContain(
    '--ig-primary-500: #ffcc00',
  );
});
