// Runs the command that supervisor.ts passes as JSON, in a process group of its own.
// The first line of output is the child's id, or the reason why there is none.
// This file is shipped as it is, so it may import only Node's own modules.
import { spawn, spawnSync } from 'node:child_process';
import { constants } from 'node:os';

const WINDOWS = process.platform === 'win32';
const { command, nodeOptions } = JSON.parse(process.argv[2]);
const [file, ...args] = command;

/** Ends the child and everything it started. */
function stop() {
  if (!child.pid) return;
  try {
    if (WINDOWS) spawnSync('taskkill', ['/pid', String(child.pid), '/T', '/F']);
    else process.kill(-child.pid, 'SIGKILL');
  } catch {
    // The group has ended already.
  }
}

/** Stops reading, since a script's background process may keep the pipes open for long. */
function releasePipes() {
  child.stdout.destroy();
  child.stderr.destroy();
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) process.on(signal, stop);
// Nobody writes to standard input. It closes when the caller dies, be it by SIGKILL.
process.stdin.on('close', stop).on('error', stop).resume();
process.stdout.on('error', stop);
process.stderr.on('error', stop);

const child = spawn(file, args, {
  env: { ...process.env, NODE_OPTIONS: nodeOptions },
  stdio: ['ignore', 'pipe', 'pipe'],
  detached: !WINDOWS,
  windowsHide: true,
});
if (child.pid) process.stdout.write(`${child.pid}\n`);
child.on('error', (error) => process.stdout.write(`${error.message}\n`));
child.stdout.on('data', (chunk) => process.stdout.write(chunk));
child.stderr.on('data', (chunk) => process.stderr.write(chunk));

child.on('exit', () => setTimeout(() => setImmediate(releasePipes), 1000).unref());
child.on('close', (code, signal) => {
  process.exitCode = code ?? 128 + constants.signals[signal];
  process.stdin.off('close', stop).destroy();
});
