import { fileURLToPath } from 'node:url';
import { exec } from '@actions/exec';
import { killTree } from '../process-tree.js';
import type { OutputLine, StopSignal } from './types.js';

/**
 * The program between us and the command. `@actions/exec` neither reveals its child nor gives it a
 * process group; this does both, and ends the group when we die.
 */
const SUPERVISOR = besideThisFile('supervisor-process.mjs');

/** Takes the name as an argument, since ncc would replace a literal URL with a plain string. */
function besideThisFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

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
    const args = [SUPERVISOR, JSON.stringify({ command, nodeOptions })];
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
