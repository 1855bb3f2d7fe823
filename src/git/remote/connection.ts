import type { ConfigEntry } from '../process/environment.js';
import type { Git, ProcessOptions, ProcessResult } from '../process/git.js';
import type { Access, RemoteRole } from './credentials.js';
import { HttpSession } from './http-session.js';
import { SmartHttp } from './http/smart-http.js';
import { RemoteError, type RemoteIdentity } from './remote-error.js';
import { exchange, limitsFor, retrying, type Network } from './timeouts-and-retries.js';

/** The ways to talk to one remote with its credential: git, and plain HTTP where that will do. */
export class Connection {
  /** Undefined where only git can reach the remote. */
  readonly http: SmartHttp | undefined;
  readonly limits: ProcessOptions;
  private readonly identity: RemoteIdentity;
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
