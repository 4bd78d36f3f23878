// Plain JavaScript, because it runs on the machine's own Node, before `npm ci` has brought Node 24.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @param {string} path */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  console.log('Installing dependencies...');
  const { status } = spawnSync('npm ci --include=dev --loglevel=error', {
    stdio: 'inherit',
    shell: true,
    env: { ...process.env, KINDLING_SKIP_BUILD: '1' },
  });
  process.exit(status ?? 1);
}
