// Through Puppeteer, since Playwright drives only its own build of Firefox.
import { type KeyInput, type LaunchOptions, launch } from 'puppeteer-core';
import { requireFirefox } from '../../scripts/browsers.ts';
import type { Driver } from './driver.ts';

export async function openWithPuppeteer(options: LaunchOptions): Promise<Driver> {
  const browser = await launch({ timeout: 90_000, ...options });
  // In the first tab, Firefox keeps focus in the address bar.
  const page = await browser.newPage();
  // A journey may end with unsaved changes, and the next one leaves that page.
  page.on('dialog', (dialog) => dialog.accept());
  return {
    version: await browser.version(),
    goto: async (url) => {
      await page.goto(url);
    },
    evaluate: <T>(expression: string) => page.evaluate(expression) as Promise<T>,
    mouse: async (steps) => {
      for (const step of steps) {
        await (typeof step === 'string' ? page.mouse[step]() : page.mouse.move(step.x, step.y));
      }
    },
    wheel: async ({ x, y }, deltaY) => {
      await page.mouse.move(x, y);
      await page.mouse.wheel({ deltaY });
    },
    keys: async (chords) => {
      for (const chord of chords as KeyInput[][]) {
        for (const key of chord) {
          await page.keyboard.down(key);
        }
        for (const key of chord.toReversed()) {
          await page.keyboard.up(key);
        }
      }
    },
    chooseFile: async (path) => (await page.$('input[type=file]'))?.uploadFile(path),
    close: () => browser.close(),
  };
}

export function openFirefox(options: LaunchOptions = {}): Promise<Driver> {
  return openWithPuppeteer({
    browser: 'firefox',
    executablePath: requireFirefox(),
    defaultViewport: { width: 1200, height: 860 },
    // The order of a date input's fields follows the system's locale.
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
    ...options,
  });
}

/** Firefox's preferences for a download folder. */
export function downloadingTo(folder: string): Record<string, unknown> {
  return {
    'browser.download.folderList': 2,
    'browser.download.dir': folder,
    // The panel would take focus.
    'browser.download.alwaysOpenPanel': false,
  };
}
