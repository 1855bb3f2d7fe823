import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../errors.js';
import type { Reporter } from '../reporter.js';
import type { Address } from './address.js';
import type { Access, RemoteRole } from './credentials.js';
import type { Git } from './git.js';
import { parseRefs, valueOf, type Refs } from './refs.js';
import { RemoteError, type RemoteIdentity } from './remote-error.js';

export interface Network {
  reporter: Reporter;
  signal: AbortSignal;
  /** How long one operation may be retried. Half of it without any sign of life is a stall. */
  timeoutSeconds: number;
  /** On a terminal git and ssh may ask for a password, so they keep it and are not timed. */
  hasTerminal: boolean;
}

export interface RefUpdate {
  ref: string;
  id: string;
}

const RETRY_DELAYS_MS = [500, 1000, 2000, 4000, 8000];
const PUSH = ['push', '--porcelain', '--no-verify', '--no-follow-tags', '--recurse-submodules=no'];
const FETCH = [
  'fetch',
  '--progress',
  '--no-tags',
  '--no-prune',
  '--no-write-fetch-head',
  '--no-recurse-submodules',
  // Keeps remote-tracking branches where they are.
  '--refmap=',
];

function isTag({ ref }: RefUpdate): boolean {
  return ref.startsWith('refs/tags/');
}

/** A branch can move on at any moment; a tag that went with it proves the whole atomic push. */
function proofOf(updates: readonly RefUpdate[]): readonly RefUpdate[] {
  return updates.some(isTag) ? updates.filter(isTag) : updates;
}

function haveArrived(refs: Refs, updates: readonly RefUpdate[]): boolean {
  return proofOf(updates).every(({ ref, id }) => valueOf(refs, ref) === id);
}

/** One remote repository, reached with its own credential. Nothing here deletes a ref. */
export class Remote {
  readonly address: Address;
  readonly label: string;
  private readonly git: Git;
  private readonly identity: RemoteIdentity;

  constructor(
    git: Git,
    private readonly access: Access,
    { label, role }: { label: string; role: RemoteRole },
    private readonly network: Network,
  ) {
    const { address, source } = access;
    this.address = address;
    this.label = label;
    this.git = git.with(access.variables, access.config);
    this.identity = { label, role, source, isSsh: address.transport === 'ssh' };
  }

  async listRefs(): Promise<Refs> {
    const args = ['ls-remote', '--symref', '--', this.access.url];
    return parseRefs(await this.retrying(() => this.call(args)));
  }

  /** Asks the server for push access, as a real push would, and sends nothing. */
  async checkPushAccess(anyCommit: string): Promise<void> {
    const probe = `${anyCommit}:refs/heads/composer-release-access-check`;
    await this.retrying(() => this.call([...PUSH, '--dry-run', '--', this.access.url, probe]));
  }

  /** Fetches objects by id and changes no ref. `from` is the remote's name, where it has one. */
  async fetch(ids: readonly string[], flags: readonly string[], from?: string): Promise<void> {
    const args = [...FETCH, ...flags, '--stdin', '--', from ?? this.access.url];
    await this.retrying(() => this.call(args, `${[...new Set(ids)].join('\n')}\n`));
  }

  /** Pushes all of the refs or none, never with force, and reads them back. */
  push(updates: readonly RefUpdate[]): Promise<void> {
    return this.pushAndVerify(updates, []);
  }

  /** Replaces the release pull request's branch, provided that it still is at `expected`. */
  overwrite(update: RefUpdate, expected: string | undefined): Promise<void> {
    return this.pushAndVerify([update], [`--force-with-lease=${update.ref}:${expected ?? ''}`]);
  }

  private async pushAndVerify(updates: readonly RefUpdate[], flags: string[]): Promise<void> {
    const refspecs = updates.map(({ id, ref }) => `${id}:${ref}`);
    const args = [...PUSH, '--progress', '--atomic', ...flags, '--', this.access.url, ...refspecs];
    const isConfirmed = await this.retrying(async () => {
      try {
        await this.call(args);
        return false;
      } catch (error) {
        // The push may have landed although its reply was lost.
        const refs = await this.readBack().catch(() => undefined);
        if (refs && haveArrived(refs, updates)) return true;
        throw error;
      }
    });
    if (!isConfirmed) await this.verify(updates);
  }

  /** Without HEAD, which GitHub names only along with a ref for every pull request. */
  private async readBack(): Promise<Refs> {
    return parseRefs(await this.call(['ls-remote', '--heads', '--tags', '--', this.access.url]));
  }

  private async verify(updates: readonly RefUpdate[]): Promise<void> {
    const proof = proofOf(updates);
    const refs = await this.retrying(() => this.readBack());
    if (haveArrived(refs, updates)) return;
    if (!updates.some(isTag) && (await this.movedPast(refs, updates))) return;
    throw new UserError(
      `${this.label} accepted the push, but ${proof.map(({ ref }) => ref).join(' and ')} did not read back as pushed. Check its hooks and proxies, and run again.`,
    );
  }

  /** Whether someone has already built on the commits that were just pushed. */
  private async movedPast(refs: Refs, updates: readonly RefUpdate[]): Promise<boolean> {
    for (const { ref, id } of updates) {
      const tip = valueOf(refs, ref);
      if (tip === undefined) return false;
      await this.fetch([tip], []);
      const { exitCode } = await this.git.attempt(['merge-base', '--is-ancestor', id, tip]);
      if (exitCode !== 0) return false;
    }
    return true;
  }

  private async call(args: readonly string[], input?: string): Promise<string> {
    const { signal, timeoutSeconds, hasTerminal } = this.network;
    signal.throwIfAborted();
    const isWatched = !hasTerminal && this.address.transport !== 'local';
    const { exitCode, stdout, stderr, stalled } = await this.git.attempt(args, {
      input,
      signal,
      detached: isWatched,
      stallMs: isWatched ? timeoutSeconds * 500 : undefined,
    });
    if (exitCode === 0) return stdout.toString();
    signal.throwIfAborted();
    const output = stalled ? 'The server stopped responding.' : `${stderr}\n${stdout.toString()}`;
    throw new RemoteError(this.identity, output);
  }

  private async retrying<T>(operation: () => Promise<T>): Promise<T> {
    const { reporter, signal, timeoutSeconds } = this.network;
    let deadline: number | undefined;
    for (let failures = 0; ; failures++) {
      try {
        return await operation();
      } catch (error) {
        // Counted from the first failure, so that a long download is retried too.
        deadline ??= Date.now() + timeoutSeconds * 1000;
        const delay = RETRY_DELAYS_MS[failures];
        const isTransient = error instanceof RemoteError && error.kind === 'transient';
        if (!isTransient || delay === undefined || Date.now() + delay > deadline) throw error;
        reporter.info(`${this.label} did not answer properly; trying again in ${delay / 1000} s.`);
        await sleep(delay, undefined, { signal });
      }
    }
  }
}
