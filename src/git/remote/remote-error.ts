import { UserError } from '../../errors.js';
import { GITEA } from '../../hosting/gitea.js';
import { GITHUB } from '../../hosting/github.js';
import type { Wording } from '../../reporter.js';
import { nonEmptyLines } from '../../text.js';
import { isTag, type RefUpdate } from '../refs.js';
import type { CredentialSource, RemoteRole } from './credentials.js';

export interface RemoteIdentity {
  /** For messages, such as `origin (https://…)`. */
  label: string;
  role: RemoteRole;
  source: CredentialSource;
  isSsh: boolean;
  wording: Wording;
}

export const STALLED = 'The server stopped responding.';

function credentialSetting({ role, isSsh, wording }: RemoteIdentity): string {
  if (role === 'origin') return wording.secret('token');
  return wording.secret(isSsh ? 'split-ssh-keys' : 'split-token');
}

function credentialName({ source, wording }: RemoteIdentity): string {
  if (source === 'none') return "git's own credential";
  return source === 'address'
    ? 'the credential in its address'
    : `the credential in ${wording.secret(source)}`;
}

function grantAccess(remote: RemoteIdentity): string {
  const { isInWorkflow, secret } = remote.wording;
  if (remote.role !== 'origin' && remote.source === 'token') {
    const set = isInWorkflow
      ? "A workflow's GITHUB_TOKEN covers only its own repository: set"
      : 'Set';
    return `${set} ${secret('split-token')} to a token with Contents: write on this one, or use ${secret('split-ssh-keys')}.`;
  }
  if (remote.isSsh) {
    return `Add the public key to this repository as a deploy key with write access, or change ${credentialSetting(remote)}.`;
  }
  if (remote.role !== 'origin')
    return `Set ${secret('split-token')} to a token with Contents: write on this repository.`;
  const set = isInWorkflow ? 'Give the job "permissions: contents: write", or set' : 'Set';
  return `${set} ${secret('token')} to a token with Contents: write.`;
}

function allowWorkflows(remote: RemoteIdentity, output: string): string {
  const grant = `${credentialSetting(remote)} to a token with the Workflows: write permission (classic: the "workflow" scope); GITHUB_TOKEN cannot have it.`;
  // Origin gets a tag without its branch only for a merged release pull request.
  const isTagAlone = output.includes(':refs/tags/') && !output.includes(':refs/heads/');
  return remote.role === 'origin' && isTagAlone
    ? `The workflows have changed since the commit that is to be tagged. Run the workflow by hand with version set to a higher one, and merge the pull request that this opens. Or set ${grant}`
    : `Set ${grant}`;
}

/** A lock in the clone. git passes on a server's in other words. */
const OWN_LOCK = /^fatal: Unable to create '(.*\.lock)': File exists/m;

/** The seconds that a server has asked to wait, as a number or until a date. */
function retryAfterIn(output: string): number | undefined {
  const [, told = ''] = /^Retry-After: (.+)/m.exec(output) ?? [];
  const seconds = /^\d+$/.test(told) ? Number(told) : (Date.parse(told) - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.ceil(seconds);
}

function waitLonger(output: string): string {
  const seconds = retryAfterIn(output);
  return seconds === undefined
    ? 'Run again later; network-timeout sets how long to keep trying.'
    : `Run again in ${seconds} s, or set network-timeout above that.`;
}

/** The first cause whose words are in git's output is the one. A host's own words are in its file in hosting/. */
const CAUSES = [
  {
    kind: 'not-atomic',
    pattern: /does not support --atomic/,
    explain: () => ['has no atomic pushes.'],
  },
  {
    kind: 'half-taken',
    explain: (_, output) => [
      'took the tag but refused the branch, although the push was atomic.',
      `Merge the tag into the branch ("git pull --no-rebase origin tag ${/refs\/tags\/(\S+)/.exec(output)?.[1] ?? '<tag>'}"), push that, and run again.`,
    ],
  },
  {
    kind: 'archived',
    pattern: /repository (is|has been) archived|archived (project|repository)/i,
    explain: (remote) => [
      'is archived, and so read-only.',
      `Unarchive it in its settings${remote.role === 'mirror' ? ', or remove it from split-targets' : ''}.`,
    ],
  },
  {
    kind: 'workflow-check',
    explain: (remote) => [
      'ran out of time while checking the push for changed workflows.',
      `Run again; if it persists, set ${credentialSetting(remote)} to a token with Workflows: write.`,
    ],
  },
  {
    kind: 'workflows',
    explain: (remote, output) => [
      `refuses a change to workflow files from ${credentialName(remote)}.`,
      allowWorkflows(remote, output),
    ],
  },
  {
    kind: 'secret-scanning',
    explain: () => [
      'found a secret in the content.',
      'Remove the secret or allow it through the link that GitHub gives.',
    ],
  },
  {
    kind: 'signatures',
    pattern: /commit must be signed/i,
    explain: (remote) => [
      'requires signed commits.',
      `Set ${remote.wording.secret('signing-key')} to a key that the host knows, and author to its owner.${remote.role === 'mirror' ? ' Commits of a history mirror are never signed: lift the rule there, or set split-mode to snapshot in that one entry of packages.' : ''}`,
    ],
  },
  {
    kind: 'private-email',
    explain: () => [
      'refuses a commit or tag with a private email address.',
      "Set author to the account's noreply address.",
    ],
  },
  {
    kind: 'burnt-tag',
    explain: () => [
      'had an immutable release with this tag, and never frees the name.',
      'Set version to a higher one.',
    ],
  },
  {
    kind: 'tag-rule',
    pattern: /protected tags?\b/i,
    // GitHub words a name that an immutable release has used just as it words a rule.
    explain: (remote, output) => [
      'has a tag rule that refuses this tag.',
      `Set ${credentialSetting(remote)} to a credential on the rule's bypass list, such as a GitHub App's.${/creations being restricted/.test(output) ? ' If there is no such rule, a deleted immutable release has used the name for good: set version to a higher one.' : ''}`,
    ],
  },
  {
    kind: 'queued',
    explain: () => [
      'keeps the branch locked while its pull request is in the merge queue.',
      'Run again once it has left.',
    ],
  },
  {
    kind: 'protected',
    pattern: /protected branch/i,
    explain: (remote) => [
      'protects the branch.',
      `${remote.role === 'origin' ? 'Use "publish: pull-request", or set' : 'Lift the rule, or set'} ${credentialSetting(remote)} to a credential that may bypass the rule.`,
    ],
  },
  {
    kind: 'tag-exists',
    pattern: /\(already exists\)|'refs\/tags\/.*': reference already exists/,
    explain: () => [
      'got a tag of that name from someone else meanwhile.',
      'A tag never moves: run again to finish that release or to pick the next version.',
    ],
  },
  {
    kind: 'overtaken',
    pattern:
      /\((fetch first|non-fast-forward|stale info)\)|is at \w+ but expected|incorrect old value/,
    explain: () => ['got other commits meanwhile.', 'Update the checkout and run again.'],
  },
  {
    kind: 'name-clash',
    pattern: /exists; cannot create|refname conflict|directory file conflict/,
    explain: () => [
      'has a branch or tag whose name is in the way: git cannot hold both "a" and "a/b".',
      'Rename that one, and run again.',
    ],
  },
  {
    kind: 'own-lock',
    pattern: OWN_LOCK,
    explain: (_, output) => [
      'cannot be fetched from, since the clone is locked.',
      `If no other git is running there, delete ${OWN_LOCK.exec(output)?.[1]}. Then run again.`,
    ],
  },
  {
    kind: 'locked',
    pattern: /\.lock': File exists/,
    explain: () => [
      'keeps a ref locked.',
      'Run again; if it persists, have the stale lock file on the server removed.',
    ],
  },
  {
    kind: 'forbidden',
    pattern: /error: 403/,
    explain: (remote) => [`does not let ${credentialName(remote)} push.`, grantAccess(remote)],
  },
  {
    kind: 'too-large',
    pattern: /(error:|HTTP) 413|pack exceeds maximum allowed size/,
    explain: () => [
      'takes no push of this size.',
      'Have the limit raised, on the server or its proxy, and run again.',
    ],
  },
  {
    kind: 'hash-algorithm',
    pattern: /does not support this repository's hash algorithm|unexpected capabilities\^/,
    explain: () => [
      'names its objects by another hash algorithm (SHA-1 or SHA-256) than this repository.',
      'Create it again, with the object format that "git rev-parse --show-object-format" prints here.',
    ],
  },
  {
    kind: 'declined',
    // The other refs of a refused atomic push get a reason that says nothing.
    pattern:
      /\[remote rejected\](?!.*\((?:internal server error|unpacker error|failure|atomic [a-z ]+|failed to update refs?)\))/i,
    explain: () => ['declined the push by a rule of its own.', 'Mend what it names and run again.'],
  },
  {
    kind: 'host-key',
    pattern: /Host key verification failed/,
    explain: () => [
      'has an SSH host key that is unknown or has changed.',
      'Verify the output of "ssh-keyscan <host>" and put it in ssh-known-hosts.',
    ],
  },
  {
    kind: 'unauthenticated',
    pattern:
      /could not read (Username|Password)|Authentication failed|error: 401|Permission denied \(|Invalid username or/i,
    explain: (remote) =>
      remote.source === 'none'
        ? [
            'needs a credential, and none that it accepts was given.',
            `Set ${credentialSetting(remote)}.`,
          ]
        : [
            `does not accept ${credentialName(remote)}: it is wrong or has expired.`,
            grantAccess(remote),
          ],
  },
  {
    kind: 'redirected',
    pattern: /error: 30[12378]/,
    explain: () => ['has moved, and git may not follow.', 'Use its new address.'],
  },
  {
    kind: 'unknown-object',
    pattern: /not our ref|does not allow request for unadvertised object/,
    explain: () => ['no longer has a commit that this run needs.', 'Run again.'],
  },
  {
    kind: 'missing',
    pattern: /repository (.* )?not found|error: 404|does not appear to be a git repository/i,
    explain: (remote) => [
      `does not exist, or is hidden from ${credentialName(remote)}.`,
      `Create it (empty is fine) or correct ${remote.role === 'mirror' ? 'split-targets' : 'the remote'}. If it is private: ${grantAccess(remote)}`,
    ],
  },
  {
    kind: 'rate-limited',
    pattern: /(error:|HTTP) 429/,
    explain: (_, output) => ['gets too many requests.', waitLonger(output)],
  },
  {
    kind: 'unavailable',
    pattern: /(error:|HTTP) 503/,
    explain: (_, output) => ['could not be reached, despite retries.', waitLonger(output)],
  },
  {
    kind: 'transient',
    pattern:
      /(error:|HTTP) (5\d\d|408)|internal server error|unpacker error|\(failure\)|connection .*(reset|refused|closed|timed out)|timed out|could(n't| not) (resolve|connect)|failed to connect|empty reply|hung up|early EOF|unexpected disconnect|RPC failed; curl|(recv|send) failure|transfer closed|broken pipe|TLS connection was|bytes of (body|length header) |stopped responding|failed to report status/i,
    explain: () => [
      'could not be reached, despite retries.',
      'Run again when it is back; network-timeout sets how long to keep trying.',
    ],
  },
  {
    kind: 'unexplained',
    pattern: /\[remote rejected\]|cannot lock ref/,
    explain: () => [
      'refused the push without naming a rule.',
      "Check its hooks and the server's log, and run again.",
    ],
  },
] as const satisfies readonly {
  kind: string;
  /** git's own words, and those that many hosts share. */
  pattern?: RegExp;
  /** The problem goes on from the remote's label. */
  explain: (remote: RemoteIdentity, output: string) => [problem: string, remedy?: string];
}[];

export type RemoteErrorKind = (typeof CAUSES)[number]['kind'] | 'unknown';

function isToldBy(output: string, { kind, pattern }: { kind: string; pattern?: RegExp }): boolean {
  const hosts = [GITHUB, GITEA].map(({ refusals }) => refusals[kind]);
  return [pattern, ...hosts].some((each) => each?.test(output));
}

const PROGRESS_LINE =
  /^(remote: ?)?((Enumerating|Counting|Compressing|Writing|Receiving|Resolving|Unpacking) \w+:|Total \d|Delta compression|\W*Process(ing|ed) \d+ ref|hint:|To \S+$|Done$|$)/;
/** Of more lines than twice this, the middle is left out. A hook's verdict may come first or last. */
const LINES_AT_EACH_END = 25;

/** The lines of git's output that are meant for people. */
export function wordsIn(output: string): string[] {
  const lines = [...new Set(nonEmptyLines(output))].filter((line) => !PROGRESS_LINE.test(line));
  const surplus = lines.length - 2 * LINES_AT_EACH_END;
  if (surplus > 1) lines.splice(LINES_AT_EACH_END, surplus, `(${surplus} more lines)`);
  return lines;
}

/** A failure of git against a remote, as its cause and remedy. */
export class RemoteError extends UserError {
  readonly kind: RemoteErrorKind;

  /** The cause is told from git's output, unless it is `known` by other means. */
  constructor(
    private readonly remote: RemoteIdentity,
    private readonly output: string,
    known?: RemoteErrorKind,
  ) {
    const cause = CAUSES.find((each) => (known ? each.kind === known : isToldBy(output, each)));
    const [problem, remedy] = cause?.explain(remote, output) ?? [
      'gave an error.',
      'Mend what it names and run again.',
    ];
    const details = wordsIn(output).map((line) => `git: ${line}`);
    super(`${remote.label} ${problem}`, { subject: remote.label, remedy, details });
    this.kind = cause?.kind ?? 'unknown';
  }

  /** Whether the same request may succeed in a moment. */
  get mayPass(): boolean {
    return this.isBusy || ['transient', 'workflow-check', 'locked', 'own-lock'].includes(this.kind);
  }

  /** Whether the server has turned the request away for now. */
  get isBusy(): boolean {
    return this.kind === 'rate-limited' || this.kind === 'unavailable';
  }

  /** In seconds. Unknown for a request by git, which does not pass the header on. */
  get retryAfter(): number | undefined {
    return retryAfterIn(this.output);
  }

  /**
   * Whether a missing repository would give this. A private one that the credential cannot see gives
   * the same. Without any credential, GitHub asks for one in both cases.
   */
  get looksMissing(): boolean {
    const wasAskedForOne =
      this.remote.source === 'none' && this.output.includes('could not read Username');
    return this.kind === 'missing' || wasAskedForOne;
  }

  /** The same failure, with more of what the server said. */
  withWords(said = ''): RemoteError {
    return new RemoteError(this.remote, `${said}\n${this.output}`, this.kind);
  }

  /** For a push whose tags have arrived. A mirror's branch is made up for by the next run; a source's is not. */
  withTagsOut(): RemoteError {
    if (this.mayPass || this.remote.role === 'mirror') return this;
    return new RemoteError(this.remote, this.output, 'half-taken');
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
