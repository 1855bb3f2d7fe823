import { setTimeout as sleep } from 'node:timers/promises';
import type { Reporter, Wording } from '../../reporter.js';
import type { ConfigEntry } from '../process/environment.js';
import type { Git, ProcessOptions, ProcessResult } from '../process/git.js';
import type { Address } from './address.js';
import type { Access, RemoteRole } from './credentials.js';
import { HttpSession } from './http-session.js';
import { SmartHttp } from './http/smart-http.js';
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
function limitsFor({ transport }: Address, network: Network): ProcessOptions {
  const { signal, timeoutSeconds, hasTerminal } = network;
  const isWatched = !hasTerminal && transport !== 'local';
  return { signal, detached: isWatched, stallMs: isWatched ? timeoutSeconds * 500 : undefined };
}

/** Returns what an exchange with a remote printed, and throws its failure by cause. */
async function exchange(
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
async function retrying<T>(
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
  call(
    args: readonly string[],
    input?: string,
    config: readonly ConfigEntry[] = [],
  ): Promise<string> {
    return this.exchange(() => this.git.with({}, config).attempt(args, { ...this.limits, input }));
  }

  exchange(work: () => Promise<ProcessResult>): Promise<string> {
    return exchange(this.identity, this.network, work);
  }

  openSession(): HttpSession {
    return new HttpSession(this.git, this.access.address.url, this.limits.detached);
  }

  /** Repeats an operation after faults that may pass, and after a redirect with a credential that cannot follow it. */
  retrying<T>(operation: () => Promise<T>): Promise<T> {
    return retrying(this.identity, this.network, async () => {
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
    });
  }
}
