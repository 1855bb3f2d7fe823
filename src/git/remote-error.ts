import { UserError } from '../errors.js';
import { nonEmptyLines } from '../text.js';
import type { CredentialSource, RemoteRole } from './credentials.js';

export interface RemoteIdentity {
  /** For messages, such as `origin (https://…)`. */
  label: string;
  role: RemoteRole;
  source: CredentialSource;
  isSsh: boolean;
}

function credentialSetting({ role, isSsh }: RemoteIdentity): string {
  if (role === 'origin') return 'token';
  return isSsh ? 'split-ssh-keys' : 'split-token';
}

function credentialName({ source }: RemoteIdentity): string {
  if (source === 'none') return "git's own credential";
  return source === 'address' ? 'the credential in its address' : `the credential in ${source}`;
}

function grantAccess(remote: RemoteIdentity): string {
  if (remote.role !== 'origin' && remote.source === 'token') {
    return "A workflow's GITHUB_TOKEN covers only its own repository: set split-token to a token with Contents: write on this one, or use split-ssh-keys.";
  }
  if (remote.isSsh) {
    return `Add the public key to this repository as a deploy key with write access, or change ${credentialSetting(remote)}.`;
  }
  return remote.role === 'origin'
    ? 'Give the job "permissions: contents: write", or set token to a token with Contents: write.'
    : 'Set split-token to a token with Contents: write on this repository.';
}

/** The first pattern that matches git's output names the cause. */
const CAUSES = [
  {
    kind: 'workflows',
    pattern: /refusing to allow .* workflow/i,
    explain: (remote) =>
      `refuses a change to workflow files from ${credentialName(remote)}. Set ${credentialSetting(remote)} to a token with the Workflows: write permission (classic: the "workflow" scope); GITHUB_TOKEN cannot have it.`,
  },
  {
    kind: 'secret-scanning',
    pattern: /push cannot contain secrets|push protection/i,
    explain: () =>
      'found a secret in the content. Remove the secret or allow it through the link that GitHub gives.',
  },
  {
    kind: 'tag-rule',
    pattern: /(GH013|GH006).* for refs\/tags\/|protected tags?\b/i,
    explain: (remote) =>
      `has a tag rule that refuses this tag. Set ${credentialSetting(remote)} to a credential on the rule's bypass list, such as a GitHub App's.`,
  },
  {
    kind: 'protected',
    pattern: /GH006|GH013|protected branch|repository rule violations/i,
    explain: (remote) =>
      `protects the branch. ${remote.role === 'origin' ? 'Use "publish: pull-request", or set' : 'Lift the rule, or set'} ${credentialSetting(remote)} to a credential that may bypass the rule.`,
  },
  {
    kind: 'tag-exists',
    pattern: /\(already exists\)|'refs\/tags\/.*': reference already exists/,
    explain: () =>
      'got a tag of that name from someone else meanwhile. A tag never moves: run again to finish that release or to pick the next version.',
  },
  {
    kind: 'overtaken',
    pattern:
      /\((fetch first|non-fast-forward|stale info)\)|cannot lock ref|failed to update ref|atomic transaction failed|incorrect old value/,
    explain: () => 'got other commits meanwhile. Update the checkout and run again.',
  },
  {
    kind: 'declined',
    pattern: /\[remote rejected\](?!.*\((?:internal server error|unpacker error|failure)\))/i,
    explain: () => 'declined the push by a rule of its own. Mend what it names and run again.',
  },
  {
    kind: 'host-key',
    pattern: /Host key verification failed/,
    explain: () =>
      'has an SSH host key that is unknown or has changed. Verify the output of "ssh-keyscan <host>" and put it in ssh-known-hosts.',
  },
  {
    kind: 'unauthenticated',
    pattern:
      /could not read (Username|Password)|Authentication failed|error: 401|Permission denied \(|Invalid username or/i,
    explain: (remote) =>
      remote.source === 'none'
        ? `needs a credential, and none that it accepts was given. Set ${credentialSetting(remote)}.`
        : `does not accept ${credentialName(remote)}: it is wrong or has expired. ${grantAccess(remote)}`,
  },
  {
    kind: 'forbidden',
    pattern: /error: 403|Permission to .* denied|marked as read.only|access .* not granted/i,
    explain: (remote) => `does not let ${credentialName(remote)} push. ${grantAccess(remote)}`,
  },
  {
    kind: 'missing',
    pattern: /repository (.* )?not found|error: 404|does not appear to be a git repository/i,
    explain: (remote) =>
      `does not exist, or is hidden from ${credentialName(remote)}. Create it (empty is fine) or correct ${remote.role === 'mirror' ? 'split-targets' : 'the remote'}. If it is private: ${grantAccess(remote)}`,
  },
  {
    kind: 'transient',
    pattern:
      /(error:|HTTP) (5\d\d|408|429)|internal server error|unpacker error|\(failure\)|connection .*(reset|refused|closed|timed out)|timed out|could(n't| not) (resolve|connect)|failed to connect|empty reply|hung up|early EOF|unexpected disconnect|RPC failed; curl|(recv|send) failure|transfer closed|broken pipe|TLS connection was|stopped responding|failed to report status/i,
    explain: () =>
      'could not be reached, despite retries. Run again when it is back; network-timeout sets how long to keep trying.',
  },
] as const satisfies readonly {
  kind: string;
  pattern: RegExp;
  explain: (remote: RemoteIdentity) => string;
}[];

export type RemoteErrorKind = (typeof CAUSES)[number]['kind'] | 'unknown';

const CHATTER =
  /^(remote: ?)?((Enumerating|Counting|Compressing|Writing|Receiving|Resolving|Unpacking) \w+:|Total \d|Delta compression|hint:|To \S+$|Done$|$)/;

/** A failure of git against a remote, as its cause and remedy. */
export class RemoteError extends UserError {
  readonly kind: RemoteErrorKind;

  constructor(remote: RemoteIdentity, output: string) {
    const cause = CAUSES.find(({ pattern }) => pattern.test(output));
    const explanation =
      cause?.explain(remote) ?? 'gave an error. Mend what it names and run again.';
    const said = nonEmptyLines(output).filter((line) => !CHATTER.test(line));
    super([`${remote.label} ${explanation}`, ...said.slice(0, 12)].join('\n  git: '));
    this.kind = cause?.kind ?? 'unknown';
  }
}

export function lostRace(error: unknown): boolean {
  return error instanceof RemoteError && ['overtaken', 'tag-exists'].includes(error.kind);
}
