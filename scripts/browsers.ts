import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

interface Browser {
  readonly variable: string;
  readonly commands: readonly string[];
  readonly usualPlaces: readonly string[];
  readonly packages: { readonly apt: string; readonly brew?: string; readonly winget?: string };
}

const CHROMIUM: Browser = {
  variable: 'CHROME_BIN',
  commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
  usualPlaces: [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ],
  packages: { apt: 'chromium', brew: 'google-chrome', winget: 'Google.Chrome' },
};

const FIREFOX: Browser = {
  variable: 'FIREFOX_BIN',
  commands: ['firefox-esr', 'firefox'],
  usualPlaces: ['/Applications/Firefox.app/Contents/MacOS/firefox', 'C:\\Program Files\\Mozilla Firefox\\firefox.exe'],
  packages: { apt: 'firefox-esr', brew: 'firefox', winget: 'Mozilla.Firefox' },
};

/** The spreadsheet that exported workbooks are checked in. */
const LIBREOFFICE: Browser = {
  variable: 'LIBREOFFICE_BIN',
  commands: ['localc'],
  usualPlaces: [
    '/Applications/LibreOffice.app/Contents/MacOS/soffice',
    'C:\\Program Files\\LibreOffice\\program\\soffice.exe',
  ],
  packages: {
    apt: '--no-install-recommends libreoffice-calc',
    brew: 'libreoffice',
    winget: 'TheDocumentFoundation.LibreOffice',
  },
};

/** A program that runs only on Linux. */
function linuxProgram(variable: string, command: string, apt: string): Browser {
  return { variable, commands: [command], usualPlaces: [], packages: { apt: `--no-install-recommends ${apt}` } };
}

const WEBKIT = linuxProgram('WEBKIT_DRIVER_BIN', 'WebKitWebDriver', 'webkit2gtk-driver');
const ORCA = linuxProgram('ORCA_BIN', 'orca', 'orca at-spi2-core');

/** The screen, session bus, window manager and keyboard that WebKit and Orca run with. */
const DESKTOP = [
  linuxProgram('XVFB_BIN', 'Xvfb', 'xvfb xauth'),
  linuxProgram('DBUS_DAEMON_BIN', 'dbus-daemon', 'dbus dbus-x11'),
  linuxProgram('OPENBOX_BIN', 'openbox', 'openbox'),
  linuxProgram('XDOTOOL_BIN', 'xdotool', 'xdotool'),
];

function fontFolder(variable: string, folders: readonly string[], apt: string): Browser {
  const usualPlaces = folders.map((folder) => `/usr/share/fonts/${folder}`);
  return { variable, commands: [apt], usualPlaces, packages: { apt } };
}

const FONTS = [
  fontFolder('DEJAVU_FONTS', ['truetype/dejavu'], 'fonts-dejavu-core'),
  fontFolder('LIBERATION_FONTS', ['truetype/liberation', 'truetype/liberation2'], 'fonts-liberation'),
];

const FONT_ALIASES = {
  Arial: 'Liberation Sans',
  'Times New Roman': 'Liberation Serif',
  serif: 'DejaVu Serif',
  monospace: 'DejaVu Sans Mono',
  'sans-serif': 'DejaVu Sans',
};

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

/** The browser's path. Installs it where that is allowed, and otherwise exits with the command to run. */
function requireBrowser({ variable, commands, usualPlaces, packages }: Browser): string {
  const find = (): string | undefined => process.env[variable] || findOnPath(commands) || usualPlaces.find(existsSync);
  const install = `apt-get update && apt-get install -y ${packages.apt}`;
  if (!find() && process.getuid?.() === 0 && findOnPath(['apt-get'])) {
    spawnSync(install, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  const path = find();
  if (!path) {
    const elsewhere = packages.brew
      ? `  macOS    brew install --cask ${packages.brew}\n  Windows  winget install ${packages.winget}`
      : '  It runs only on Linux. Elsewhere, name the other suites: npm test -- node components zone e2e package';
    console.error(
      `${commands[0]} was not found, and could not be installed. Run one of these, or set ${variable}:
  Debian   sudo sh -c '${install}'
${elsewhere}`,
    );
    process.exit(1);
  }
  return path;
}

/** On Linux, hides all fonts but two from the browsers that start after this, so that text has one width everywhere. */
function pinFonts(): void {
  if (process.platform !== 'linux') {
    return;
  }
  const file = resolve('tmp/fonts/fonts.conf');
  const rules = [
    ...FONTS.map((font) => `<dir>${requireBrowser(font)}</dir>`),
    `<cachedir>${resolve('tmp/fonts/cache')}</cachedir>`,
    ...Object.entries(FONT_ALIASES).map(
      ([name, font]) =>
        `<alias binding="same"><family>${name}</family><prefer><family>${font}</family></prefer></alias>`,
    ),
    '<match><edit name="family" mode="append_last"><string>DejaVu Sans</string></edit></match>',
  ];
  mkdirSync(resolve('tmp/fonts'), { recursive: true });
  // Suites run side by side, and none may read half of the file.
  writeFileSync(`${file}.${process.pid}`, `<fontconfig>${rules.join('\n')}</fontconfig>`);
  renameSync(`${file}.${process.pid}`, file);
  process.env['FONTCONFIG_FILE'] = file;
}

export function requireChromium(): string {
  pinFonts();
  return requireBrowser(CHROMIUM);
}

export function requireFirefox(): string {
  pinFonts();
  return requireBrowser(FIREFOX);
}

export function requireLibreOffice(): string {
  return requireBrowser(LIBREOFFICE);
}

export function requireWebKit(): string {
  return requireBrowser(WEBKIT);
}

export function requireOrca(): string {
  return requireBrowser(ORCA);
}

export function requireDesktop(): Record<'xvfb' | 'dbus' | 'openbox' | 'xdotool', string> {
  pinFonts();
  const [xvfb, dbus, openbox, xdotool] = DESKTOP.map(requireBrowser);
  return { xvfb, dbus, openbox, xdotool };
}

/** For Playwright, which would hide the scrollbars. */
export function launchOptions(): { executablePath: string; args: string[]; ignoreDefaultArgs: string[] } {
  return { executablePath: requireChromium(), args: CHROMIUM_FLAGS, ignoreDefaultArgs: ['--hide-scrollbars'] };
}
