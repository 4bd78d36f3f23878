// Orca writes what it would say to its debug file, so no sound is needed.
import { type ChildProcess, execFile } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { requireDesktop, requireOrca } from '../../scripts/browsers.ts';
import { start, startDesktop } from './processes.ts';

const CUSTOMIZATIONS = `
import orca.debug, orca.settings
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.settings.enableKeyEcho = False
orca.settings.sayAllOnLoad = False
orca.settings.speechFactoryModules = []
orca.settings.speechServerFactory = None
`;

export interface Orca {
  /** For the browser that it is to read. */
  readonly env: NodeJS.ProcessEnv;
  /** Keys go through the X server, as Orca speaks by the key that it saw last. */
  xdotool(...args: string[]): Promise<unknown>;
  /** All that it has said so far. */
  speech(): string[];
  /** Waits until it has handled all events, which is when its file stops growing. */
  rests(): Promise<void>;
}

export async function startOrca(home: string): Promise<Orca> {
  const env = { ...(await startDesktop(home)), GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' };
  const { openbox, xdotool } = requireDesktop();
  const [settings, log] = [join(home, 'orca'), join(home, 'orca.log')];
  mkdirSync(settings);
  writeFileSync(join(settings, 'orca-customizations.py'), CUSTOMIZATIONS);
  const speech = (): string[] =>
    [...(existsSync(log) ? readFileSync(log, 'utf8') : '').matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=|\{|$)/gm)].map(
      ([, text]) => text.trim(),
    );
  let child: ChildProcess | undefined;
  const startUnlessRunning = (): string[] => {
    if (child?.exitCode !== null) {
      child = start(requireOrca(), ['-u', settings, '--debug-file', log], env);
    }
    return speech();
  };
  const message = 'Orca starts. It ends at once while this user runs another Orca.';
  await expect.poll(startUnlessRunning, { message, intervals: [500], timeout: 120_000 }).not.toEqual([]);
  start(openbox, [], env);
  const rests = (): Promise<void> => {
    let size = -1;
    const isSame = (): boolean => size === (size = statSync(log).size);
    return expect.poll(isSame, { intervals: [200], timeout: 30_000 }).toBe(true);
  };
  return { env, speech, rests, xdotool: (...args) => promisify(execFile)(xdotool, args, { env }) };
}
