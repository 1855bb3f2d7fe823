import { setTimeout as sleep } from 'node:timers/promises';
import type { Reporter, Wording } from '../../reporter.js';
import type { ProcessOptions, ProcessResult } from '../process/git.js';
import type { Address } from './address.js';
import { RemoteError, type RemoteIdentity } from './remote-error.js';

export interface Network {
  reporter: Reporter;
  wording: Wording;
  signal: AbortSignal;
  /** How long one operation may be retried. Half of it without any sign of life is a stall. */
  timeoutSeconds: number;
  /** On a terminal git and ssh may ask for a password, so they keep it and are not timed. */
  hasTerminal: boolean;
}

const RETRY_DELAYS_MS = [500, 1000, 2000, 4000, 8000];

/** How a git process that talks to this address is watched. */
export function limitsFor({ transport }: Address, network: Network): ProcessOptions {
  const { signal, timeoutSeconds, hasTerminal } = network;
  const isWatched = !hasTerminal && transport !== 'local';
  return { signal, detached: isWatched, stallMs: isWatched ? timeoutSeconds * 500 : undefined };
}

/** Returns what an exchange with a remote printed, and throws its failure by cause. */
export async function exchange(
  identity: RemoteIdentity,
  { signal }: Network,
  work: () => Promise<ProcessResult>,
): Promise<string> {
  signal.throwIfAborted();
  const { exitCode, stdout, stderr, stalled } = await work();
  if (exitCode === 0) return stdout.toString();
  signal.throwIfAborted();
  const output = stalled ? 'The server stopped responding.' : `${stderr}\n${stdout.toString()}`;
  throw new RemoteError(identity, output);
}

/** Repeats an operation after faults that may pass, within `network-timeout`. */
export async function retrying<T>(
  { label }: RemoteIdentity,
  { reporter, signal, timeoutSeconds }: Network,
  operation: () => Promise<T>,
): Promise<T> {
  let deadline: number | undefined;
  for (let failures = 0; ; failures++) {
    try {
      return await operation();
    } catch (error) {
      // Counted from the first failure, so that a long download is retried too.
      deadline ??= Date.now() + timeoutSeconds * 1000;
      const delay = RETRY_DELAYS_MS[failures];
      const mayPass = error instanceof RemoteError && error.mayPass;
      if (!mayPass || delay === undefined || Date.now() + delay > deadline) throw error;
      reporter.info(`${label} did not answer properly; trying again in ${delay / 1000} s.`);
      await sleep(delay, undefined, { signal });
    }
  }
}
