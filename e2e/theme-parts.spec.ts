// A base and the parts that a page names must paint it as the whole theme does.
import type { Page } from '@playwright/test';
import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from './support.ts';

/** Elements of the page with everything, and the parts for the components that its template puts there. */
const SAMPLES: Record<string, string[]> = {
  '[aria-label=Generated], [aria-label=Layout], [aria-label=Remote], igx-tree-grid, igx-hierarchical-grid': ['grid'],
  'igx-grid:has(igx-grid-toolbar)': ['grid', 'grid-toolbar', 'action-strip'],
  'igx-grid:has(igx-paginator)': ['grid', 'grid-summary', 'chip', 'paginator'],
  'igx-grid:has(igx-sheet-view)': ['grid', 'grid-backup', 'grid-choices', 'grid-sheet'],
  'igx-grid:has(igx-grid-drop-line)': ['grid', 'grid-drag', 'grid-merge'],
  'igx-grid-conflicts': ['grid', 'grid-conflicts'],
  'igx-query-builder': ['query-builder'],
  'igx-avatar': ['avatar'],
  'igx-badge': ['badge'],
  '#use': ['button'],
  'igx-buttongroup': ['button-group'],
  'igx-checkbox': ['checkbox'],
  'igx-chips-area': ['chip'],
  'igx-dialog': ['dialog'],
  'igx-divider': ['divider'],
  'igx-drop-down, .igx-overlay:has(> [role=listbox])': ['drop-down'],
  'igx-icon': ['icon'],
  'igx-paginator .igx-icon-button': ['icon-button'],
  '[igxTheme] > igx-input-group': ['input-group'],
  'igx-list': ['list'],
  'igx-mask-input': ['mask-input'],
  '[igxToggle]': ['overlay'],
  'igx-paginator': ['paginator'],
  'igx-linear-bar, igx-circular-bar': ['progress'],
  '[igxRipple]': ['button', 'ripple'],
  'igx-radio-group': ['radio'],
  'igx-slider': ['slider'],
  'igx-combo, igx-simple-combo': ['combo'],
  'igx-calendar, igx-month-picker': ['calendar'],
  'igx-date-picker, igx-date-range-picker': ['picker'],
  'igx-time-picker': ['time-picker'],
  'igx-select': ['select'],
  'igx-snackbar, .igx-overlay:has(> .igx-snackbar)': ['snackbar'],
  'igx-switch': ['switch'],
  'igx-tabs': ['tabs'],
  'igx-toast, .igx-overlay:has(> .igx-toast)': ['toast'],
  '[igxTooltip]': ['tooltip'],
  'igx-tree': ['tree'],
  'igx-navbar': ['navbar'],
  'igx-banner': ['banner'],
  'igx-nav-drawer': ['navdrawer'],
  'igx-card': ['card'],
  '[igxTextHighlight]': ['highlight'],
  'igx-accordion': ['accordion'],
  'igx-expansion-panel': ['expansion-panel'],
  'igx-stepper': ['stepper'],
  'igx-splitter': ['splitter'],
  'igx-bottom-nav': ['bottom-nav'],
};
const ALL_PARTS = globSync('dist/styles/components/*.css')
  .map((path) => basename(path, '.css'))
  .sort();

function stylesheet(...files: string[]): string {
  return files.map((file) => readFileSync(`dist/styles/${file}.css`, 'utf8')).join('');
}

/** Renders the markup under each stylesheet, and lists the computed styles that differ. */
function differences(page: Page, markup: string, whole: string, parts: string): Promise<string[]> {
  return page.evaluate(
    ({ markup, stylesheets }) => {
      const [expected, actual] = stylesheets.map((css) => {
        const frame = document.body.appendChild(document.createElement('iframe'));
        frame.width = '1000';
        const { head, body } = frame.contentDocument!;
        head.innerHTML = `<style>${css} *, ::before, ::after { animation-play-state: paused !important }</style>`;
        body.innerHTML = markup;
        return [...body.querySelectorAll('*')];
      });
      const found = expected.flatMap((element, index) =>
        ['', '::before', '::after'].flatMap((pseudo) => {
          const [want, got] = [element, actual[index]].map((each) => getComputedStyle(each, pseudo));
          if (pseudo && want.content === 'none' && got.content === 'none') {
            return [];
          }
          const property = [...want].find(
            (name) => !name.startsWith('--') && want.getPropertyValue(name) !== got.getPropertyValue(name),
          );
          return property ? [`${element.localName}.${element.getAttribute('class')}${pseudo}: ${property}`] : [];
        }),
      );
      document.body.replaceChildren();
      return [...new Set(found)];
    },
    { markup, stylesheets: [whole, parts] },
  );
}

test('every part has a sample', () => {
  expect([...new Set(Object.values(SAMPLES).flat())].sort()).toEqual(ALL_PARTS);
});

test('theme parts paint as the whole theme does, alone and together in any order', async ({ page, fixtures }) => {
  test.slow();
  await page.goto(`${fixtures}/everything`);
  await page.locator('#use').click();
  await expect(page.getByRole('dialog', { name: 'Dialog' })).toBeVisible();
  await expect(page.locator('igx-grid-conflicts')).toBeAttached();
  const markupOf = (selector: string) =>
    page.locator(selector).evaluateAll((elements) => elements.map((element) => element.outerHTML).join(''));
  const cases = [{ name: 'everything', markup: await markupOf('fixture-everything'), parts: ALL_PARTS.toReversed() }];
  cases.push({ ...cases[0], parts: ALL_PARTS });
  for (const [name, parts] of Object.entries(SAMPLES)) {
    cases.push({ name, parts, markup: await markupOf(name) });
  }

  await page.goto('about:blank');
  for (const { name, markup, parts } of cases) {
    const inParts = stylesheet('base/fluent-dark', ...parts.map((part) => `components/${part}`));
    expect.soft(markup, name).not.toBe('');
    expect.soft(await differences(page, markup, stylesheet('fluent-dark'), inParts), name).toEqual([]);
  }
});
