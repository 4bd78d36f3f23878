// Each parameter that igx's theme functions have, and ours take, must change what is painted.
import { readFileSync } from 'node:fs';
import { type Page } from '@playwright/test';
import { compileString } from 'sass-embedded';
import { findIdleParameters } from './painted-styles.ts';
import { axeViolations, cell, expect, header, mouseDrag, test } from './support.ts';

const { sassParameters } = JSON.parse(readFileSync('dist/tools/schematics/migrate/catalog.json', 'utf8'));
const FUNCTIONS = [...readFileSync('e2e/tools/igx-names.txt', 'utf8').matchAll(/^([\w-]+)-theme\(\): (.*)/gm)].map(
  ([, name, list]) => ({
    name,
    parameters: list.split(' ').filter((parameter) => sassParameters[`${name}-theme`].includes(parameter)),
  }),
);

const compile = (source: string) => compileString(`@use 'index' as *; ${source}`, { loadPaths: ['dist/sass'] }).css;

/** A corner or a border's colour shows only on a background or a border, which these parts lack by default. */
const COMPANIONS: Record<string, object> = {
  calendar: { 'week-number-background': '#eee' },
  list: { 'border-width': '1px' },
  scrollbar: { 'sb-thumb-border-size': '1px', 'sb-track-border-size': '1px', 'sb-corner-border-size': '1px' },
};

function valueFor(parameter: string) {
  if (/shadow$/.test(parameter)) {
    return '0 0 7px #010203';
  }
  if (/style$/.test(parameter)) {
    return 'dotted';
  }
  return /radius|\bsize|width|height|margin|inset|diameter/.test(parameter) ? '77px' : '#010203';
}

/** The empty name stands for the call without any parameter. */
function overridesOf(name: string, parameters: string[]) {
  const given = (parameter: string) => ({
    ...COMPANIONS[name],
    ...(parameter && { [parameter]: valueFor(parameter) }),
  });
  const calls = ['', ...parameters].map((parameter) => {
    const list = Object.entries(given(parameter)).map(([key, value]) => `$${key}: ${value}`);
    return `@include tokens(${name}-theme(${list}));`;
  });
  const sheets = compile(calls.join('/* next */')).split('/* next */');
  return Object.fromEntries(['', ...parameters].map((parameter, at) => [parameter, sheets[at]]));
}

/** Takes the page through the states that last only as long as a gesture, and keeps the markup of each. */
async function collectSamples(page: Page) {
  const samples: { names: string[]; markup: string }[] = [];
  const keep = async (selector: string) => {
    const found = await page.locator(selector).evaluateAll((sections: HTMLElement[]) =>
      sections.map((section) => {
        section.querySelectorAll('input').forEach((input) => {
          input.toggleAttribute('checked', input.checked);
          input.toggleAttribute('data-indeterminate', input.indeterminate);
          input.setAttribute('value', input.value);
        });
        const names = section.closest<HTMLElement>('[data-for]')!.dataset['for']!;
        return {
          names: names.split(' '),
          markup: section.matches('section') ? section.outerHTML : `<section>${section.outerHTML}</section>`,
        };
      }),
    );
    samples.push(...found);
  };
  const drag = async (from: Parameters<typeof mouseDrag>[0], to: Parameters<typeof mouseDrag>[1], selector: string) => {
    await from.scrollIntoViewIfNeeded();
    await mouseDrag(from, to);
    await expect(page.locator(selector)).toBeAttached();
    await keep(selector);
    await page.keyboard.press('Escape');
    await page.mouse.up();
  };
  const grid = page.getByRole('grid', { name: 'Edited' });
  await drag(header(grid, 'boss'), header(grid, 'name'), 'igx-grid:has(.igx-grid__ghost)');

  await drag(grid.locator('.igx-grid-drag__handle').first(), 60, 'igx-grid:has(.igx-grid-drag__ghost)');
  await drag(
    page.getByRole('separator', { name: /Resize/ }).first(),
    30,
    'igx-splitter:has(.igx-splitter__bar--dragged)',
  );
  await cell(grid, 'Di').hover();
  await expect(page.getByRole('button', { name: 'Delete' })).toBeVisible();
  await keep('igx-action-strip');
  await page.getByRole('button', { name: 'Columns' }).click();
  await keep('igx-grid-toolbar');
  await page
    .getByRole('treegrid', { name: 'Grouped' })
    .getByRole('gridcell')
    .first()
    .click({ modifiers: ['Control'] });
  await page.getByRole('listitem').filter({ hasText: 'Active' }).click();
  await page.getByRole('button', { name: 'Step 1' }).click();
  await page
    .getByRole('treeitem', { name: 'E' })
    .evaluate(
      (item) =>
        item.querySelector('igx-tree-row')?.setAttribute('data-drop', 'after') ??
        item.setAttribute('data-drop', 'after'),
    );
  const preview = page.locator('[aria-label=Preview]');
  await preview.getByText('12', { exact: true }).click();
  await preview.getByText('14', { exact: true }).hover();
  await keep('[data-for]');
  await cell(grid, 'Di').dblclick();
  await keep('igx-grid:has(.igx-grid__td--editing)');
  await page.keyboard.press('Escape');
  for (let index = 0; index < (await page.evaluate<number>('popups.length')); index++) {
    await page.evaluate(`document.activeElement.blur(); popups[${index}].open()`);
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
    await keep('[data-for]:has(.cdk-overlay-popover)');
    await page.evaluate(`popups[${index}].close()`);
  }
  return samples;
}

test('every theme parameter changes what is painted', async ({ page, fixtures }) => {
  test.setTimeout(240_000);
  await page.clock.setFixedTime(new Date(2024, 2, 13));
  await page.goto(`${fixtures}/states`);
  const samples = await collectSamples(page);
  await page.goto('about:blank');
  const theme = readFileSync('dist/styles/material-light.css', 'utf8');
  const idle: string[] = [];
  for (const { name, parameters } of FUNCTIONS) {
    const overrides = overridesOf(name, parameters);
    let left = ['', ...parameters];
    // The largest sample settles the most.
    for (const { markup } of samples
      .filter(({ names }) => names.includes(name))
      .sort((a, b) => b.markup.length - a.markup.length)) {
      if (left.length > 1) {
        const trial = { markup, theme, overrides: Object.fromEntries(left.map((each) => [each, overrides[each]])) };
        left = await page.evaluate(findIdleParameters, trial);
      }
    }
    expect(left, 'The call without a parameter must count as idle.').toContain('');
    idle.push(...left.filter(Boolean).map((parameter) => `${name}: ${parameter}`));
  }
  expect(idle).toEqual([]);
});

test('a detail token holds only where it is set, and leaves other states to the theme', async ({ page }) => {
  const css = compile(
    `.a { @include tokens(chip-theme($focus-text-color: #010203)); } .b { @include tokens(chip-theme($hover-text-color: #040506)); }`,
  );
  const chip = (scope: string) => `<p class="${scope}"><span class="igx-chip" tabindex="0">${scope}</span></p>`;
  await page.setContent(
    `<style>${css}${readFileSync('dist/styles/material-light.css')}</style>${['a', 'b', 'c'].map(chip).join('')}`,
  );
  const colorOf = async (name: string) => {
    await page.getByText(name, { exact: true }).click();
    return page.getByText(name, { exact: true }).evaluate((element) => getComputedStyle(element).color);
  };
  const resting = await page.getByText('c', { exact: true }).evaluate((element) => getComputedStyle(element).color);
  expect([await colorOf('a'), await colorOf('b'), await colorOf('c')]).toEqual([
    'rgb(1, 2, 3)',
    'rgb(4, 5, 6)',
    resting,
  ]);
});

test('a background, alone or with other colours, gives a readable grid', async ({ page, demo }) => {
  test.slow();
  await page.goto(`${demo}/spreadsheet`);
  await page.getByRole('row').nth(3).getByRole('gridcell').nth(2).click();
  const sheet = await page.addStyleTag({ content: 'a {}' });
  for (const colors of [
    '#1b1035',
    '#777',
    '#ffe9a8',
    '#b3261e, $accent-color: #ff0',
    '#292826, $foreground: #eee, $accent-color: #114',
  ]) {
    const css = compile(`@include tokens(grid-theme($background: ${colors}));`);
    await sheet.evaluate((style, text) => (style.textContent = text), css);
    expect(await axeViolations(page, 'igx-grid', ['color-contrast']), colors).toEqual([]);
  }
});
