import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { type StaticServer, serve } from '../../scripts/static-server.ts';
import { STRICT_CSP } from '../csp.ts';
import type { Driver } from './driver.ts';
import { stopAll } from './processes.ts';
import { User } from './user.ts';

/** Declares a test that starts on a scene of `engines.component.html`. Console errors fail it. */
export type Journey = (title: string, scene: string, run: (user: User) => Promise<void>) => void;

/**
 * One browser for the tests of the enclosing `describe`. `open` gets a folder that is removed afterwards, and `backEnd`
 * gives the address that answers the page's requests to `/api/`.
 */
export function useBrowser(open: (home: string) => Promise<Driver>, backEnd?: () => Promise<string>): Journey {
  let home: string;
  let server: StaticServer;
  let user: User | undefined;

  before(async () => {
    home = mkdtempSync(join(tmpdir(), 'kindling-'));
    server = await serve('tmp/fixtures', { 'content-security-policy': STRICT_CSP }, backEnd);
    user = new User(await open(home), server.url, home);
    console.log(user.driver.version);
  });

  after(async () => {
    await user?.driver.close().catch(() => undefined);
    await stopAll();
    server.close();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  return (title, scene, run) => {
    it(title, { timeout: 300_000 }, async () => {
      assert.ok(user);
      await user.open(scene);
      await run(user);
      assert.deepEqual(await user.driver.evaluate('window.errors'), []);
    });
  };
}
