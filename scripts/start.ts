// Serves the demo, with its back end. Further arguments go to `ng serve`.
import { existsSync, writeFileSync } from 'node:fs';
import { startDemoServer } from './demo-server.ts';
import { attempt } from './run.ts';

const PROXY_FILE = 'tmp/server/proxy.json';

if (!existsSync('tmp/reference')) {
  console.log('Writing the API reference, which is done once…');
  attempt('node scripts/reference/build.ts');
}
console.log(`Starting ${process.env['DATABASE_URL'] ? 'on the database of DATABASE_URL' : 'an embedded PostgreSQL'}…`);
const server = await startDemoServer();
writeFileSync(PROXY_FILE, JSON.stringify({ '/api/': { target: server.url } }));
const succeeded = attempt(['ng serve demo --proxy-config', PROXY_FILE, ...process.argv.slice(2)].join(' '));
await server.kill();
process.exitCode = succeeded ? 0 : 1;
