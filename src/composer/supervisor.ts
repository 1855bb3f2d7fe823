import { exec } from '@actions/exec';
import { killTree } from '../process-tree.js';
import type { OutputLine, StopSignal } from './types.js';

/**
 * `@actions/exec` neither reveals its child nor gives it a process group, so it runs this small
 * Node program, which does both. Its first line is the child's id, or the reason why there is none.
 * Its standard input is a pipe from us that nobody writes to: when that closes we have died, be it
 * by SIGKILL, and it ends the child's group.
 */
const SUPERVISOR = `
const { spawn, spawnSync } = require('node:child_process');
const { signals } = require('node:os').constants;
const { command: [file, ...args], nodeOptions } = JSON.parse(process.argv[1]);
const windows = process.platform === 'win32';

const stop = () => {
  if (!child.pid) return;
  if (windows) spawnSync('taskkill', ['/pid', String(child.pid), '/T', '/F']);
  else try { process.kill(-child.pid, 'SIGKILL'); } catch {}
};
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT']) process.on(signal, stop);
process.stdin.on('close', stop).on('error', stop).resume();
process.stdout.on('error', stop);
process.stderr.on('error', stop);

const child = spawn(file, args, {
  env: { ...process.env, NODE_OPTIONS: nodeOptions },
  stdio: ['ignore', 'pipe', 'pipe'],
  detached: !windows,
  windowsHide: true,
});
if (child.pid) process.stdout.write(child.pid + '\\n');
child.on('error', (error) => process.stdout.write(error.message + '\\n'));
child.stdout.on('data', (chunk) => process.stdout.write(chunk));
child.stderr.on('data', (chunk) => process.stderr.write(chunk));

// A script's background process may keep the pipes open long after Composer has ended.
const release = () => { child.stdout.destroy(); child.stderr.destroy(); };
child.on('exit', () => setTimeout(() => setImmediate(release), 1000).unref());
child.on('close', (code, signal) => {
  process.exitCode = code ?? 128 + signals[signal];
  process.stdin.off('close', stop).destroy();
});
`;

export interface Supervised {
  command: string[];
  cwd: string;
  env: Record<string, string | undefined>;
  signal: StopSignal;
  onOutput: (source: OutputLine['source'], chunk: Uint8Array) => void;
}

/** Runs a program without a shell or standard input. Rejects only when it cannot be started. */
export async function supervise({
  command,
  cwd,
  env,
  signal,
  onOutput,
}: Supervised): Promise<number> {
  // NODE_OPTIONS is meant for the project's scripts, whose Node may differ from ours.
  const { NODE_OPTIONS: nodeOptions, ...ownEnv } = env;
  let header = '';
  const pid = (): number => (header.endsWith('\n') ? Number(header) : NaN);
  const stopIfAsked = (): void => {
    if (signal.aborted) killTree(pid());
  };
  const onStdout = (chunk: Buffer): void => {
    let start = 0;
    if (!header.endsWith('\n')) {
      start = chunk.indexOf('\n') + 1 || chunk.length;
      header += chunk.toString('utf8', 0, start);
      stopIfAsked();
    }
    onOutput('stdout', chunk.subarray(start));
  };

  signal.addEventListener('abort', stopIfAsked);
  try {
    const args = ['-e', SUPERVISOR, JSON.stringify({ command, nodeOptions })];
    const exitCode: number | null = await exec(`"${process.execPath}"`, args, {
      cwd,
      // Node leaves out variables that are undefined.
      env: ownEnv as Record<string, string>,
      silent: true,
      ignoreReturnCode: true,
      listeners: { stdout: onStdout, stderr: (chunk) => onOutput('stderr', chunk) },
    });
    if (!pid()) throw new Error(header.trim() || `exit code ${exitCode}`);
    if (exitCode !== null) return exitCode;
    // The supervisor itself was killed, and could not clear up.
    killTree(pid());
    return 137;
  } finally {
    signal.removeEventListener('abort', stopIfAsked);
  }
}
