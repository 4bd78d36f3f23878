import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { buildSync } from 'esbuild';

export interface DemoServer {
  readonly url: string;
  /** At once, as a crash would. */
  kill(): Promise<void>;
}

/** Runs `server/main.ts`. It is bundled from the library's sources, so it needs no build. */
export async function startDemoServer(env: Record<string, string> = {}): Promise<DemoServer> {
  const outfile = `tmp/server/main-${process.pid}.mjs`;
  const external = ['kysely', 'pg', '@electric-sql/pglite'];
  buildSync({ entryPoints: ['server/main.ts'], outfile, bundle: true, external, platform: 'node', format: 'esm' });
  const child = spawn(process.execPath, [outfile], {
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const [address] = await Promise.race([once(child.stdout, 'data'), exited]);
  if (!Buffer.isBuffer(address)) {
    throw new Error(
      'The demo server did not start. If DATABASE_URL is set, check that it names a PostgreSQL that runs.',
    );
  }
  return {
    url: address.toString().trim(),
    kill: async () => {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
