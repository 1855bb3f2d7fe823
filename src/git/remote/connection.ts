import { setTimeout as sleep } from 'node:timers/promises';
import type { Reporter, Wording } from '../../reporter.js';
import type { ConfigEntry } from '../process/environment.js';
import type { Git, ProcessOptions, ProcessResult } from '../process/git.js';
import type { Address } from './address.js';
import type { Access, RemoteRole } from './credentials.js';
import { HttpSession } from './http-session.js';
import { SmartHttp } from './http/smart-http.js';
import { RemoteError, STALLED, type RemoteIdentity } from './remote-error.js';

export interface Network {
  reporter: Reporter;
  wording: Wording;
  signal: AbortSignal;
  /** How long one operation may be retried. Half of it without any sign of life is a stall. */
  timeoutSeconds: number;
  /** On a terminal git and ssh may ask for a password, so they keep it and are not timed. */
  hasTerminal: boolean;
}

const FIRST_PAUSE_SECONDS = 0.5;
const MOST_RETRIES = 5;
/** The first pause after a rate limit of unknown length, as a share of `network-timeout`. */
const RATE_LIMIT_SHARE = 1 / 12;

/** How a git process that talks to this address is watched. */
function limitsFor({ transport }: Address, network: Network): ProcessOptions {
  const { signal, timeoutSeconds, hasTerminal } = network;
  const isWatched = !hasTerminal && transport !== 'local';
  return { signal, detached: isWatched, stallMs: isWatched ? timeoutSeconds * 500 : undefined };
}

/**
 * The seconds to wait before the next try, or undefined to give up. The pauses double. A busy server
 * gets as long as it asks for, and else all the time that is left.
 */
export function pauseAfter(
  error: RemoteError,
  { retries, left, timeoutSeconds }: { retries: number; left: number; timeoutSeconds: number },
): number | undefined {
  const { mayPass, isBusy, retryAfter, kind } = error;
  if (!mayPass || left <= 0 || (retryAfter ?? 0) > left) return undefined;
  const isOfUnknownLength = kind === 'rate-limited' && retryAfter === undefined;
  const first = isOfUnknownLength ? timeoutSeconds * RATE_LIMIT_SHARE : FIRST_PAUSE_SECONDS;
  const pause = Math.max(first * 2 ** retries, retryAfter ?? 0);
  if (isBusy) return Math.min(pause, left);
  return retries < MOST_RETRIES && pause <= left ? pause : undefined;
}

/** The ways to talk to one remote with its credential: git, and plain HTTP where that will do. */
export class Connection {
  /** Undefined where only git can reach the remote. */
  readonly http: SmartHttp | undefined;
  readonly limits: ProcessOptions;
  readonly identity: RemoteIdentity;
  private credential: Pick<Access, 'variables' | 'config'>;

  constructor(
    private readonly base: Git,
    private readonly access: Access,
    { label, role }: { label: string; role: RemoteRole },
    private readonly network: Network,
  ) {
    const { address, source, direct } = access;
    this.limits = limitsFor(address, network);
    this.identity = {
      label,
      role,
      source,
      isSsh: address.transport === 'ssh',
      wording: network.wording,
    };
    this.credential = access;
    this.http =
      direct && new SmartHttp(address.url, direct.authorization, this.identity, this.limits);
  }

  get git(): Git {
    return this.base.with(this.credential.variables, this.credential.config);
  }

  /** Runs git once, and returns what it printed. */
  async call(args: readonly string[]): Promise<string> {
    return (await this.run(args)).stdout.toString();
  }

  run(
    args: readonly string[],
    input?: string,
    config: readonly ConfigEntry[] = [],
  ): Promise<ProcessResult> {
    return this.exchange(() => this.git.with({}, config).attempt(args, { ...this.limits, input }));
  }

  /** Has git talk to the remote, and throws its failure by cause. */
  async exchange(work: () => Promise<ProcessResult>): Promise<ProcessResult> {
    const { signal } = this.network;
    signal.throwIfAborted();
    const result = await work();
    const { exitCode, stdout, stderr, stalled } = result;
    if (exitCode === 0) return result;
    signal.throwIfAborted();
    if (stalled) throw new RemoteError(this.identity, STALLED).withWords(stderr);
    throw new RemoteError(this.identity, `${stderr}\n${stdout.toString()}`);
  }

  openSession(): HttpSession {
    return new HttpSession(this.git, this.access.address.url, this.limits.detached);
  }

  /** Repeats an operation after faults that may pass, within `network-timeout`. */
  async retrying<T>(operation: () => Promise<T>): Promise<T> {
    const { reporter, signal, timeoutSeconds } = this.network;
    let deadline: number | undefined;
    if (this.http) this.http.unheard = '';
    for (let retries = 0; ; retries++) {
      try {
        return await this.followingRedirect(operation);
      } catch (error) {
        if (!(error instanceof RemoteError)) throw error;
        // Counted from the first failure, so that a long download is retried too.
        const now = Date.now();
        deadline ??= now + timeoutSeconds * 1000;
        const pause = pauseAfter(error, { retries, left: (deadline - now) / 1000, timeoutSeconds });
        if (pause === undefined) throw error.withWords(this.http?.unheard);
        const fault = error.isBusy ? 'is busy' : 'did not answer properly';
        reporter.info(`${this.identity.label} ${fault}; trying again in ${+pause.toFixed(1)} s.`);
        await sleep(pause * 1000, undefined, { signal });
      }
    }
  }

  /** Repeats an operation after a redirect that its credential could not follow. */
  private async followingRedirect<T>(operation: () => Promise<T>): Promise<T> {
    const used = this.credential;
    try {
      return await operation();
    } catch (error) {
      const { afterRedirect } = this.access;
      const isRedirect = error instanceof RemoteError && error.kind === 'redirected';
      if (!isRedirect || !afterRedirect || used === afterRedirect) throw error;
      this.credential = afterRedirect;
      return operation();
    }
  }
}
