import { UserError } from '../../errors.js';
import { nonEmptyLines } from '../../text.js';
import { CAUSES, type RemoteErrorKind, type RemoteIdentity } from './failure-causes.js';
import { isTag, type RefUpdate } from './ref-updates.js';

export type { RemoteIdentity };

const PROGRESS_LINE =
  /^(remote: ?)?((Enumerating|Counting|Compressing|Writing|Receiving|Resolving|Unpacking) \w+:|Total \d|Delta compression|hint:|To \S+$|Done$|$)/;

/** A failure of git against a remote, as its cause and remedy. */
export class RemoteError extends UserError {
  readonly kind: RemoteErrorKind;

  /** The cause is told from git's output, unless it is `known` by other means. */
  constructor(
    private readonly remote: RemoteIdentity,
    private readonly output: string,
    known?: RemoteErrorKind,
  ) {
    const cause = CAUSES.find(({ kind, pattern }) =>
      known ? kind === known : pattern.test(output),
    );
    const [problem, remedy] = cause?.explain(remote, output) ?? [
      'gave an error.',
      'Mend what it names and run again.',
    ];
    const said = nonEmptyLines(output).filter((line) => !PROGRESS_LINE.test(line));
    const details = said.slice(0, 12).map((line) => `git: ${line}`);
    super(`${remote.label} ${problem}`, { subject: remote.label, remedy, details });
    this.kind = cause?.kind ?? 'unknown';
  }

  /** Whether the same request may succeed in a moment. */
  get mayPass(): boolean {
    return ['transient', 'workflow-check', 'locked'].includes(this.kind);
  }

  /**
   * Whether a missing repository would give this. A private one that the credential cannot see gives
   * the same. Without any credential, GitHub asks for one in both cases.
   */
  get looksMissing(): boolean {
    return this.kind === 'missing' || this.output.includes('could not read Username');
  }

  /** A refusal without a known cause is a lost race if others have taken refs of the push. */
  withLostRace(taken: readonly RefUpdate[]): RemoteError {
    if (taken.length === 0 || !['declined', 'unexplained'].includes(this.kind)) return this;
    return new RemoteError(
      this.remote,
      this.output,
      taken.some(isTag) ? 'tag-exists' : 'overtaken',
    );
  }
}

export function lostRace(error: unknown): boolean {
  return error instanceof RemoteError && ['overtaken', 'tag-exists'].includes(error.kind);
}

export function lacksAtomicPushes(error: unknown): boolean {
  return error instanceof RemoteError && error.kind === 'not-atomic';
}

export function looksMissing(error: unknown): error is RemoteError {
  return error instanceof RemoteError && error.looksMissing;
}
