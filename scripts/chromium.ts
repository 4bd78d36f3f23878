import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];
const INSTALL = 'apt-get update && apt-get install -y chromium';

/** Without these, Chromium keeps calling home during a run. */
export const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
];

function findOnPath(names: readonly string[]): string | undefined {
  const folders = (process.env['PATH'] ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function findChromium(): string | undefined {
  return process.env['CHROME_BIN'] || findOnPath(NAMES) || USUAL_PLACES.find(existsSync);
}

/** The browser's path. Installs it where that is allowed, and otherwise exits with the command to run. */
export function requireChromium(): string {
  if (!findChromium() && process.getuid?.() === 0 && findOnPath(['apt-get'])) {
    spawnSync(INSTALL, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  const path = findChromium();
  if (!path) {
    console.error(
      `No Chromium or Chrome was found, and it could not be installed. Run one of these, or set CHROME_BIN:
  Debian   sudo sh -c '${INSTALL}'
  macOS    brew install --cask google-chrome
  Windows  winget install Google.Chrome`,
    );
    process.exit(1);
  }
  return path;
}

/** For Playwright, which would hide the scrollbars. */
export function launchOptions(): { executablePath: string; args: string[]; ignoreDefaultArgs: string[] } {
  return { executablePath: requireChromium(), args: CHROMIUM_FLAGS, ignoreDefaultArgs: ['--hide-scrollbars'] };
}
