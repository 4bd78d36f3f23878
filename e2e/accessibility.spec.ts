import { readFileSync } from 'node:fs';
import { axeViolations, expect, test } from './support.ts';

const paths = [...readFileSync('src/app/pages.ts', 'utf8').matchAll(/path: '([\w-]*)'/g)].map(([, path]) => path);
const SYSTEMS = ['material', 'fluent', 'bootstrap', 'indigo'];

test.describe.configure({ mode: 'parallel' });

// Each page in both schemes, with the design systems taking turns. contrast.spec.ts covers the colours of all.
paths.forEach((path, index) => {
  for (const [turn, scheme] of ['light', 'dark'].entries()) {
    const designSystem = SYSTEMS[(index + 2 * turn) % 4];
    test(`/${path} passes axe in ${designSystem} ${scheme}`, async ({ page, demo }) => {
      await page.addInitScript(
        (saved) => localStorage.setItem('kindling-theme', saved),
        JSON.stringify({ version: 1, scheme, designSystem }),
      );
      await page.goto(`${demo}/${path}`);
      await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
      await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
      expect(await axeViolations(page)).toEqual([]);
    });
  }
});
