// What a new user does: a fresh app outside the checkout gets the package, and is built and opened.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { chromium, expect } from '@playwright/test';
import { launchOptions } from '../../scripts/chromium.ts';
import { serve } from '../../scripts/static-server.ts';

const folder = mkdtempSync(join(tmpdir(), 'kindling-app-'));
const app = join(folder, 'app');
const env = { ...process.env, NG_CLI_ANALYTICS: 'false' };
const sh = (command: string, cwd = app) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
const read = (path: string) => readFileSync(join(app, path), 'utf8');

before(() => {
  const tarball = sh(`npm pack --silent --pack-destination "${folder}"`, '.').trim();
  // Angular's packages must be of one version, and a registry may get a new one piecemeal. So the framework is
  // the checkout's, and the CLI is the latest up to the checkout's that has its @angular/ssr.
  const lockedVersion = (name: string) =>
    JSON.parse(readFileSync(`node_modules/@angular/${name}/package.json`, 'utf8')).version;
  const versions = [
    JSON.parse(sh(`npm view "@angular/ssr@>=22 <=${lockedVersion('cli')}" version --json`, folder)),
  ].flat();
  const version = versions.sort(new Intl.Collator('en', { numeric: true }).compare).at(-1);
  sh(
    `npx --yes @angular/cli@${version} new app --ssr --style=css --skip-install --skip-git --skip-tests --defaults`,
    folder,
  );
  const manifest = JSON.parse(read('package.json'));
  for (const ranges of [manifest.dependencies, manifest.devDependencies]) {
    for (const name of Object.keys(ranges).filter((each) => each.startsWith('@angular/'))) {
      ranges[name] = /\/(cli|build|ssr)$/.test(name) ? version : lockedVersion('core');
    }
  }
  writeFileSync(join(app, 'package.json'), JSON.stringify(manifest));
  sh(`npm install ../${tarball}`);
  copyFileSync('e2e/package/app.ts.txt', join(app, 'src/app/app.ts'));
  const config = read('src/app/app.config.ts').replace('providers: [', 'providers: [provideIgxTheme(), ');
  writeFileSync(join(app, 'src/app/app.config.ts'), `import { provideIgxTheme } from 'kindling-ui/theme';\n${config}`);
});
after(() => rmSync(folder, { recursive: true, force: true }));

async function withPage(work) {
  const server = await serve(join(app, 'dist/app/browser'));
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 1100 } });
    const messages: string[] = [];
    page.on('console', (message) => messages.push(`${message.type()}: ${message.text()}`));
    page.on('pageerror', (error) => messages.push(`error: ${error.message}`));
    await work(page, server.url, messages);
    assert.deepEqual(
      messages.filter((message) => /^(error|warning)/.test(message)),
      [],
    );
  } finally {
    await browser.close();
    server.close();
  }
}

it('ng add gives a themed app that prerenders its rows and hydrates', async () => {
  sh('npx ng add kindling-ui --scheme=both --defaults --skip-confirmation');
  assert.ok(JSON.parse(read('package.json')).dependencies['@angular/cdk']);
  // A development build, in which Angular checks every node that it hydrates.
  sh('npx ng build --configuration development');
  const html = read('dist/app/browser/index.html');
  for (const expected of [
    'Person 5</b>',
    'aria-rowcount="1001"',
    'Listed 3',
    'value="Beta"',
    'value="12-34"',
    'aria-level="2"',
    '--ig-primary-500',
    'localStorage.getItem',
  ]) {
    assert.ok(html.includes(expected), `The prerendered page lacks ${expected}`);
  }

  await withPage(async (page, url, messages) => {
    await page.addInitScript(() =>
      document.addEventListener(
        'readystatechange',
        () => ((window as any).firstRow ??= document.querySelector('[aria-rowindex="2"]')),
      ),
    );
    await page.goto(url);
    await expect.poll(() => messages.join()).toMatch(/Angular hydrated \d+ component.* 0 component\(s\) were skipped/);
    assert.ok(await page.evaluate('firstRow.isConnected'));
    const grid = page.getByRole('grid', { name: 'People' });
    await expect(page.getByRole('alert')).toHaveText('Toast');
    await expect(page.getByRole('treeitem', { name: 'Level 3' })).toHaveAttribute('aria-level', '3');
    await expect(page.locator('igx-grid').first()).toHaveCSS('border-radius', '12px');
    await grid.getByRole('columnheader', { name: 'id' }).click();
    await page.keyboard.press('Enter');
    await expect(grid.getByRole('row').nth(1)).toContainText('Person 999');
    await page.getByRole('button', { name: 'Menu' }).click();
    await page.getByRole('option', { name: 'Item' }).click();
  });
});

it('a custom Sass theme builds for production', async () => {
  sh('npx ng add kindling-ui --theme=custom --design-system=fluent --scheme=dark --skip-confirmation');
  sh('npx ng build');
  await withPage(async (page, url) => {
    await page.goto(url);
    await expect(page.locator('igx-grid').first()).toHaveCSS('background-color', 'rgb(36, 36, 36)');
    await expect(page.getByRole('gridcell', { name: 'Person 0' }).first()).toBeVisible();
  });
});

it('the tenant command is installed', () => {
  copyFileSync('projects/kindling-ui/theme/fixtures/tenant-v1.json', join(app, 'harbor.json'));
  sh('npx kindling-tenants harbor.json --out brands');
  assert.ok(existsSync(join(app, 'brands/harbor.css')));
});
