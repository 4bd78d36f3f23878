import { execFileSync, spawnSync } from 'node:child_process';
import { chownSync, existsSync, globSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

export interface Postgres {
  readonly url: string;
  stop(): void;
}

function findPrograms(): string | undefined {
  const folders = [
    process.env['POSTGRES_BIN'] ?? '',
    ...globSync('/usr/lib/postgresql/*/bin'),
    ...(process.env['PATH'] ?? '').split(delimiter),
  ];
  return folders.find((folder) => folder && existsSync(join(folder, 'initdb')));
}

/** The folder of PostgreSQL's programs. Installs them where that is allowed, and otherwise exits with the command to run. */
export function requirePostgres(): string {
  const install = 'apt-get update && apt-get install -y postgresql';
  if (!findPrograms() && process.getuid?.() === 0) {
    spawnSync(install, { shell: true, stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  const folder = findPrograms();
  if (!folder) {
    console.error(`PostgreSQL was not found, and could not be installed. Run one of these, or set POSTGRES_BIN to the folder of initdb:
  Debian   sudo sh -c '${install}'
  macOS    brew install postgresql`);
    process.exit(1);
  }
  return folder;
}

async function freePort(): Promise<number> {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** PostgreSQL refuses to run as root. */
function unprivilegedUser(): { uid?: number; gid?: number } {
  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {};
}

/** Starts an empty database on a free loopback port. `stop` deletes it. */
export async function startPostgres(settings: readonly string[] = []): Promise<Postgres> {
  const programs = requirePostgres();
  const folder = mkdtempSync(join(tmpdir(), 'kindling-postgres-'));
  const user = unprivilegedUser();
  const port = await freePort();
  const run = (program: string, ...args: string[]): unknown =>
    execFileSync(join(programs, program), ['-D', join(folder, 'data'), ...args], {
      ...user,
      cwd: folder,
      stdio: 'pipe',
    });
  if (user.uid !== undefined && user.gid !== undefined) {
    chownSync(folder, user.uid, user.gid);
  }
  const all = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories=', 'fsync=off', ...settings];
  run('initdb', '--username=kindling', '--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync');
  run('pg_ctl', '--wait', '--log', join(folder, 'log'), '-o', all.map((setting) => `-c ${setting}`).join(' '), 'start');
  return {
    url: `postgres://kindling@127.0.0.1:${port}/postgres`,
    stop: () => {
      run('pg_ctl', '--mode=immediate', 'stop');
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
