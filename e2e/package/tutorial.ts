// Follows docs/tutorial.md: its commands, its files, and what it tells the reader to try.
import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect } from '../patience.ts';
import { app, read, sh } from './fresh-app.ts';

const tutorial = readFileSync('docs/tutorial.md', 'utf8');
const commands = [...tutorial.matchAll(/^```sh\n([^]*?)^```/gm)].flatMap(([, lines]) => lines.trim().split('\n'));
const files = [...tutorial.matchAll(/`([\w./]+)`:\n\n```\w+\n([^]*?)^```/gm)];
const project = join(dirname(app), 'orders');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  server.close();
  return port;
}

/** Starts a command, and waits until it prints something. */
async function start(command: string, ready: RegExp, running: ChildProcess[]) {
  const child = spawn(command, {
    cwd: project,
    shell: true,
    detached: true,
    env: { ...process.env, NG_CLI_ANALYTICS: 'false' },
  });
  running.push(child);
  let output = '';
  await new Promise((resolve, reject) => {
    [child.stdout, child.stderr].forEach((stream) =>
      stream.on('data', (text) => ready.test((output += text)) && resolve(output)),
    );
    child.on('exit', () => reject(new Error(`${command} ended:\n${output}`)));
  });
  assert.doesNotMatch(output, /ERROR/);
}

/**
 * It takes over the packages of the fresh app, with their versions and Kindling UI among them, so it must come last.
 * Returns the app's address, and the function that stops its servers.
 */
export async function buildTutorial() {
  const [create, enter, install, ...rest] = commands;
  const [startServer, startApp] = rest.splice(-2);
  assert.deepEqual([enter, install, files.length], ['cd orders', 'npm install /path/to/kindling-ui.tgz', 5]);
  // The fresh app's CLI makes no new workspace while it stands in one.
  rmSync(join(app, 'angular.json'));
  sh(`${create.replace('npx @angular/cli@22', join(app, 'node_modules/.bin/ng'))} --skip-install`, dirname(app));
  writeFileSync(join(project, 'package.json'), read('package.json'));
  ['node_modules', 'package-lock.json'].forEach((name) => renameSync(join(app, name), join(project, name)));
  rest.forEach((command) => sh(command, project));

  const [apiPort, appPort] = [await freePort(), await freePort()];
  files.forEach(([, path, text]) => writeFileSync(join(project, path), text.replace('3000', String(apiPort))));
  const running: ChildProcess[] = [];
  const stop = () => running.forEach(({ pid, exitCode }) => exitCode === null && process.kill(-pid!, 'SIGKILL'));
  try {
    await Promise.all([
      start(startServer, /is ready/, running),
      start(`${startApp} --host 127.0.0.1 --port ${appPort}`, /Local:|ERROR/, running),
    ]);
  } catch (error) {
    stop();
    throw error;
  }
  return { url: `http://127.0.0.1:${appPort}`, stop };
}

export async function tryTutorial(page: Page, url: string) {
  const cell = (name: string) => page.getByRole('gridcell', { name, exact: true }).first();
  const customer = page.getByRole('textbox', { name: 'Customer' });
  const save = () => page.getByRole('button', { name: 'Save' }).click();
  await page.goto(url);
  await page.locator('.igx-grid__tbody [role=gridcell]').first().click();
  await page.keyboard.type('lamp', { delay: 50 });
  await expect(page.getByRole('option', { name: 'Floor lamp' })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('60', { delay: 50 });
  await page.keyboard.press('Enter');
  await expect(cell('$2,394.00')).toBeVisible();

  await save();
  await expect(customer).toBeFocused();
  await expect(customer).toHaveAccessibleDescription('Enter the customer.');
  await page.keyboard.type('Cedar Home');
  await save();
  await expect(page.getByText('Only 50 are in stock.').first()).toBeAttached();

  await page.getByRole('gridcell', { name: /^60/ }).dblclick();
  await page.getByRole('textbox', { name: 'Quantity' }).fill('6');
  await page.getByRole('checkbox', { name: 'Paid' }).check();
  await save();
  await expect(page.getByRole('heading', { name: /^Invoice \d+$/ })).toBeVisible();
  await expect(customer).not.toBeEditable();

  await page.reload();
  await page.getByRole('combobox', { name: 'Open an invoice' }).pressSequentially('cedar');
  await page.getByRole('option', { name: 'Cedar Home' }).click();
  await expect(page.getByRole('row', { name: /^Floor lamp 6 \$39.90 \$239.40/ })).toBeVisible();
}
