import { mapEach } from '../../concurrency.js';
import { openMirror } from '../../context/repositories.js';
import type { UserError } from '../../errors.js';
import { parseAddress } from '../../git/remote/address.js';
import { looksMissing, RemoteError } from '../../git/remote/remote-error.js';
import type { Mirror } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';

export interface MirrorAnswers {
  reached: Mirror[];
  missing: Mirror[];
  /** Those that may well exist, each with its failure. */
  unreachable: Map<Mirror, unknown>;
}

/**
 * Contacts origin and the mirrors for one run of `init`. A host that is down is not asked again,
 * since each of a hundred mirrors would wait for its own retries.
 */
export class Remotes {
  /** Why origin's tags are not known, if so. */
  originFailure: UserError | undefined;
  private readonly up = new Set<string>();
  private readonly down = new Map<string, unknown>();

  /** Reads origin's refs, or lets the local ones stand in for them. */
  async askOrigin({ main, past }: Workspace): Promise<void> {
    if (this.originFailure) main.useLocalRefs();
    else this.originFailure = await past.allowLocalTags('origin');
  }

  async askMirrors(workspace: Workspace, mirrors: readonly Mirror[]): Promise<MirrorAnswers> {
    let done = 0;
    const failures = await mapEach(mirrors, async (mirror) => {
      const failure = await this.ask(workspace, mirror);
      workspace.reporter.progress("Reading the mirrors' tags", ++done, mirrors.length);
      return [mirror, failure] as const;
    });
    workspace.signal.throwIfAborted();
    const answers: MirrorAnswers = { reached: [], missing: [], unreachable: new Map() };
    for (const [mirror, failure] of failures) {
      if (failure === undefined) answers.reached.push(mirror);
      else if (looksMissing(failure)) answers.missing.push(mirror);
      else answers.unreachable.set(mirror, failure);
    }
    return answers;
  }

  /** Connects to a mirror, and returns the failure if there is one. */
  private async ask(workspace: Workspace, mirror: Mirror): Promise<unknown> {
    const host = parseAddress(mirror.url)?.host ?? '';
    if (this.down.has(host) && !this.up.has(host)) return this.down.get(host);
    try {
      await openMirror(workspace, mirror).connect();
      this.up.add(host);
      return undefined;
    } catch (failure) {
      if (failure instanceof RemoteError && failure.mayPass) this.down.set(host, failure);
      return failure;
    }
  }
}
