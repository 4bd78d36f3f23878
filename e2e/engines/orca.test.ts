import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { CHROMIUM_FLAGS, requireChromium } from '../../scripts/browsers.ts';
import { eventually } from './driver.ts';
import { type Orca, startOrca } from './orca.ts';
import { openFirefox, openWithPuppeteer } from './puppeteer.ts';
import { useBrowser } from './session.ts';
import type { User } from './user.ts';

const HEADED = { headless: false, defaultViewport: null };
const BROWSERS = {
  Chromium: (env) =>
    openWithPuppeteer({
      ...HEADED,
      env,
      executablePath: requireChromium(),
      // Its bar would take focus.
      ignoreDefaultArgs: ['--enable-automation'],
      args: [
        ...CHROMIUM_FLAGS,
        '--kiosk',
        '--no-sandbox',
        '--test-type',
        '--force-renderer-accessibility',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    }),
  Firefox: (env) => openFirefox({ ...HEADED, env, args: ['--kiosk'] }),
};

/** The keys, as xdotool names them, and what must be said in answer. */
type Step = readonly [keys: string, said: RegExp];

const GRID: readonly Step[] = [
  ['Tab', /Name column header/],
  ['Return', /Sorted by Name, ascending/],
  ['Return', /Sorted by Name, descending/],
  ['Down Down', /Person 999/],
  ['Down', /^(?!.*Condition).*Person 998/],
  ['space', /Selected rows: 1/],
  ['shift+Down', /Selected cells: 2/],
  ['Return', /Name entry Person 997/],
  ['ctrl+a BackSpace', /This field is required/],
  ['Escape', /Person 997/],
  ['Up Up Up', /Filter Name/],
  ['9 9', /Matching rows: 19/],
];

const TREES: readonly Step[] = [
  ['Tab', /name column header/],
  ['Down', /Red team expanded.*Level 1/],
  ['alt+Left', /^(?!.*blank).*collapsed/],
  ['alt+Right', /^(?!.*blank).*expanded/],
  ['Down', /Captain.*Level 2/],
  ['Tab', /Person 0/],
  ['space', /Person 0 is checked/],
  ['Tab', /^(?!.*invalid).*Code entry.*required/],
];

/** Orca discards events when it falls behind, as on a busy machine. A fault of the page fails every attempt. */
const ATTEMPTS = 3;

async function walk(orca: Orca, user: User, scene: string, steps: readonly Step[]) {
  const hear = async (act: () => Promise<unknown>, expected: RegExp) => {
    const before = orca.speech().length;
    const said = () => orca.speech().slice(before).join(' ');
    await act();
    await eventually(said).toMatch(expected);
    await orca.rests();
    assert.match(said(), expected);
  };
  await orca.rests();
  await hear(() => user.open(scene), /Finished loading Fixtures/);
  await user.driver.evaluate(`document.querySelector('#before').focus()`);
  await user.finds('#before', 'document.hasFocus() && element.matches(":focus")', true);
  await orca.rests();
  for (const [keys, expected] of steps) {
    await hear(() => orca.xdotool('key', ...keys.split(' ')), expected);
  }
}

for (const [name, open] of Object.entries(BROWSERS)) {
  describe(`Orca with ${name}`, () => {
    let orca: Orca;
    const journey = useBrowser(async (home) => open((orca = await startOrca(home)).env));

    for (const [title, scene, steps] of [
      ['speaks sorting, selecting, an error and filtering', 'grid', GRID],
      ['speaks levels, expanding, ticking and a required mask', 'trees', TREES],
    ] as const) {
      journey(title, 'empty', async (user) => {
        for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
          try {
            return await walk(orca, user, scene, steps);
          } catch (error) {
            console.log(`Attempt ${attempt} failed: ${error}`);
          }
        }
        await walk(orca, user, scene, steps);
      });
    }
  });
}
