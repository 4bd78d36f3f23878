// Everywhere Angular runs, on the packed package. The tests build on each other, in one app.
import assert from 'node:assert/strict';
import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/browsers.ts';
import { serve } from '../../scripts/static-server.ts';
import { STRICT_CSP } from '../csp.ts';
import { PATIENCE, expect } from '../patience.ts';
import { runInFirefox } from './firefox.ts';
import { app, buildModuleApp, createApp, read, removeApp, sh } from './fresh-app.ts';
import { buildTutorial, tryTutorial } from './tutorial.ts';

before(createApp);
after(removeApp);

async function withPage(work, folder = join(app, 'dist/app/browser'), headers = {}) {
  const server = await serve(folder, headers);
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1200, height: 1100 } });
    page.setDefaultTimeout(PATIENCE);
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

/** Edits, filters from the lazy menu, exports through the lazy writer, and picks from a pop-up. */
async function useEverything(page) {
  const child = page.getByRole('treegrid', { name: 'Teams' }).getByRole('grid').first();
  await child.getByRole('gridcell', { name: 'Red captain' }).dblclick();
  await page.keyboard.type(' Ada');
  await page.keyboard.press('Enter');
  await expect(child.getByRole('gridcell')).toHaveText('Red captain Ada');

  await page.getByRole('treegrid', { name: 'Groups' }).getByRole('columnheader', { name: 'name' }).click();
  await page.keyboard.press('Alt+ArrowDown');
  await page.getByRole('option', { name: 'Blue' }).click();
  await page.getByRole('dialog', { name: 'Filter name' }).getByRole('button', { name: 'Apply' }).click();
  await expect(page.getByRole('treegrid', { name: 'Groups' }).getByText('Blue')).toHaveCount(0);

  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export to Excel' }).click();
  assert.equal((await download).suggestedFilename(), 'ExportedData.xlsx');

  await page.getByRole('button', { name: 'Menu', description: 'Tip' }).click();
  await page.getByRole('option', { name: 'Item' }).click();
  await expect(page.getByRole('grid', { name: 'Remote' }).getByRole('gridcell').first()).toHaveText('0');
}

it('ng add gives a themed app that prerenders its rows and hydrates', async () => {
  sh('npx ng add kindling-ui --scheme=both --defaults --skip-confirmation');
  assert.ok(JSON.parse(read('package.json')).dependencies['@angular/cdk']);
  // A development build, in which Angular checks every node that it hydrates.
  sh('npx ng build --configuration development');
  const html = read('dist/app/browser/index.html');
  for (const expected of [
    'Person 5</b>',
    'aria-rowcount="1003"',
    'Red captain',
    'Team details',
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
        () => ((window as any).firstRow ??= document.querySelector('igx-grid-row')),
      ),
    );
    await page.goto(url);
    await expect.poll(() => messages.join()).toMatch(/Angular hydrated \d+ component.* 0 component\(s\) were skipped/);
    assert.ok(await page.evaluate('firstRow.isConnected'));
    const grid = page.getByRole('grid', { name: 'People' });
    await expect(page.getByRole('alert')).toHaveText('Toast');
    await expect(page.getByRole('treeitem', { name: 'Level 3' })).toHaveAttribute('aria-level', '3');
    await expect(page.locator('igx-grid').first()).toHaveCSS('border-radius', '12px');
    await grid.getByRole('columnheader', { name: 'id', exact: true }).click();
    await page.keyboard.press('Enter');
    await expect(grid.getByRole('row').nth(3)).toContainText('Person 999');
    await useEverything(page);
  });
});

it('a custom Sass theme builds for production', async () => {
  sh('npx ng add kindling-ui --theme=custom --design-system=fluent --scheme=dark --skip-confirmation');
  // All components in the first bundle would pass the CLI's default budget, so this loads them as a lazy page.
  writeFileSync(
    join(app, 'src/app/app.ts'),
    `import { Component } from '@angular/core';
    import { EverythingComponent } from '../../fixtures/everything.component';
    @Component({ selector: 'app-root', imports: [EverythingComponent], template: '@defer { <fixture-everything /> }' })
    export class App {}`,
  );
  writeFileSync(join(app, 'src/index.html'), read('src/index.html').replaceAll('fixture-everything', 'app-root'));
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

it('the migration runs from the CLI', () => {
  writeFileSync(join(app, 'old.ts'), `import { IgxSparklineModule, IgxGridModule } from 'igniteui-angular';`);
  assert.match(sh('npx ng generate kindling-ui:migrate 2>&1'), /old.ts:1 +IgxSparklineModule/);
  assert.match(read('old.ts'), /{ IgxGridModule } from 'kindling-ui'/);
});

describe('an NgModule app with zone.js, a strict CSP with Trusted Types, and a linked theme', () => {
  const headers = { 'content-security-policy': STRICT_CSP };
  let folder: string;
  before(() => void (folder = buildModuleApp()));

  for (const dir of ['ltr', 'rtl']) {
    it(`works in ${dir}`, () =>
      withPage(
        async (page, url) => {
          await page.goto(`${url}/everything?zone&dir=${dir}`);
          const columns = page.getByRole('grid', { name: 'People' }).getByRole('row').nth(3).getByRole('gridcell');
          const [first, second] = [await columns.nth(1).boundingBox(), await columns.nth(2).boundingBox()];
          assert.deepEqual([first.x < second.x, await page.evaluate('!!window.Zone')], [dir === 'ltr', true]);
          await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
          await useEverything(page);
          await page.locator('#use').click();
          await expect(page.getByRole('dialog', { name: 'Dialog' })).toBeVisible();
        },
        folder,
        headers,
      ));
  }

  it('scrolls, edits, masks and pops up in Firefox', async () => {
    const server = await serve(folder, headers);
    await runInFirefox(server.url).finally(server.close);
  });
});

it('the tutorial gives an invoice screen that saves', async () => {
  const { url, stop } = await buildTutorial();
  await withPage((page) => tryTutorial(page, url), '.').finally(stop);
});
