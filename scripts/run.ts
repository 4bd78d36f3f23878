import { spawn, spawnSync } from 'node:child_process';

/** Runs a shell command with its output shown, and tells whether it succeeded. */
export function attempt(command: string, cwd?: string): boolean {
  return spawnSync(command, { cwd, shell: true, stdio: 'inherit' }).status === 0;
}

export function run(command: string, cwd?: string): void {
  if (!attempt(command, cwd)) {
    throw new Error(`Failed: ${command}`);
  }
}

/** Like `attempt`, but other work can go on meanwhile. */
export function attemptInBackground(command: string): Promise<boolean> {
  return new Promise((resolve) => {
    spawn(command, { shell: true, stdio: 'inherit' })
      .on('close', (code) => resolve(code === 0))
      .on('error', () => resolve(false));
  });
}
