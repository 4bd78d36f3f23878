// Through Puppeteer, since Playwright drives only its own build of Firefox.
import assert from 'node:assert/strict';
import { launch, type Page } from 'puppeteer-core';
import { requireFirefox } from '../../scripts/browsers.ts';
import { PATIENCE, expect } from '../patience.ts';

const PEOPLE = '[role=grid][aria-label=People]';
const rowOf = (id: number) => `${PEOPLE} [aria-rowindex="${id + 4}"]`;

async function smoke(page: Page) {
  const textOf = (selector: string) => () =>
    page.evaluate((given) => {
      const element = document.querySelector<HTMLInputElement>(given);
      return element?.value ?? element?.textContent?.trim();
    }, selector);
  const click = async (selector: string, count = 1) => {
    const element = await page.waitForSelector(selector, { visible: true });
    // An opening pop-up is still moving.
    await page.evaluate(async () => {
      const ending = document.getAnimations().filter(({ effect }) => effect?.getTiming().iterations !== Infinity);
      await Promise.allSettled(ending.map(({ finished }) => finished));
    });
    await element?.click({ count });
  };
  const press = async (modifier: 'Control', key: 'End' | 'a' | 'z') => {
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  };

  await click(`${rowOf(1)} b`);
  await page.mouse.wheel({ deltaY: 4000 });
  await expect.poll(() => page.$eval(PEOPLE, (grid) => grid.scrollTop)).toBeGreaterThan(100);
  await press('Control', 'End');
  await expect.poll(textOf(`${rowOf(999)} b`)).toBe('Person 999');

  await click(`${rowOf(998)} b`, 2);
  await page.waitForSelector('.igx-grid__editor:focus');
  await press('Control', 'a');
  await page.keyboard.press('Backspace');
  await expect.poll(textOf('.igx-grid__error')).toBe('This field is required');
  await page.keyboard.type('Ada\n');
  await expect.poll(textOf(`${rowOf(998)} b`)).toBe('Ada');
  await press('Control', 'z');
  await expect.poll(textOf(`${rowOf(998)} b`)).toBe('Person 998');

  await click('igx-mask-input input');
  await press('Control', 'a');
  await page.keyboard.type('9x87');
  await page.keyboard.press('Backspace');
  await expect.poll(textOf('igx-mask-input input')).toBe('98-__');

  await click('igx-select input');
  await click('igx-select-item');
  await expect.poll(textOf('igx-select input')).toBe('Alpha');

  await click('igx-grid-toolbar-hiding button');
  await page.waitForSelector('igx-column-actions', { visible: true });
  await page.keyboard.press('Escape');
  await page.waitForSelector('igx-column-actions', { hidden: true });

  await click('#use');
  await click('dialog[open] button');
  await page.waitForSelector('dialog[open]', { hidden: true });
}

export async function runInFirefox(url: string) {
  const browser = await launch({
    browser: 'firefox',
    timeout: 2 * PATIENCE,
    // The wheel's scrolling would still be under way when the next key is pressed.
    extraPrefsFirefox: { 'general.smoothScroll': false },
    executablePath: requireFirefox(),
    defaultViewport: { width: 1200, height: 900 },
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE);
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => ['error', 'warn'].includes(message.type()) && errors.push(message.text()));
    await page.goto(`${url}/everything?zone`);
    await smoke(page);
    assert.deepEqual(errors, []);
  } finally {
    await browser.close();
  }
}
