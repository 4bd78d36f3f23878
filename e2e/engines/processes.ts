import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { requireDesktop } from '../../scripts/browsers.ts';

/** The programs that a test file has started. Each leads a process group, so that its children end with it. */
const running = new Set<ChildProcess>();

function kill(child: ChildProcess, signal: NodeJS.Signals): void {
  try {
    process.kill(-Number(child.pid), signal);
  } catch {
    // It has ended by itself.
  }
}

process.on('exit', () => running.forEach((child) => kill(child, 'SIGKILL')));
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => process.exit(1));
}

export function start(command: string, args: readonly string[], env: NodeJS.ProcessEnv): ChildProcess {
  const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  running.add(child);
  return child;
}

/** For a program that writes a line to descriptor 3 when it is ready. */
function firstLineOf(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let text = '';
    child.stdio[3]?.on('data', (chunk) => (text += chunk).includes('\n') && resolve(text.trim()));
    child.on('error', reject).on('exit', () => reject(new Error(`${child.spawnfile} ended before it was ready.`)));
  });
}

/** The last one first, as it may need those before it. */
export async function stopAll(): Promise<void> {
  for (const child of [...running].reverse()) {
    if (child.exitCode === null && child.signalCode === null) {
      const ended = once(child, 'exit', { signal: AbortSignal.timeout(2000) });
      kill(child, 'SIGTERM');
      await ended.catch(() => undefined);
    }
    kill(child, 'SIGKILL');
    child.stdio[3]?.destroy();
    running.delete(child);
  }
}

/** Starts a screen and a session bus of their own, and gives the environment for programs that are to use them. */
export async function startDesktop(home: string): Promise<NodeJS.ProcessEnv> {
  const { xvfb, dbus } = requireDesktop();
  const { PATH, FONTCONFIG_FILE } = process.env;
  const own = { PATH, FONTCONFIG_FILE, LANG: 'C.UTF-8', HOME: home, XDG_RUNTIME_DIR: home };
  const screen = ['-displayfd', '3', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp', '-noreset'];
  const env = { ...own, DISPLAY: `:${await firstLineOf(start(xvfb, screen, own))}`, GSETTINGS_BACKEND: 'memory' };
  const bus = start(dbus, ['--session', '--nofork', '--print-address=3'], env);
  return { ...env, DBUS_SESSION_BUS_ADDRESS: await firstLineOf(bus) };
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
