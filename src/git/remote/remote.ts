import { UserError } from '../../errors.js';
import type { ConfigEntry } from '../process/environment.js';
import type { Git } from '../process/git.js';
import {
  haveArrived,
  isTag,
  parseRefs,
  proofOf,
  tagsLast,
  takenByOthers,
  valueOf,
  type RefIds,
  type Refs,
  type RefUpdate,
} from '../refs.js';
import type { Address } from './address.js';
import { Connection, type Network } from './connection.js';
import type { Access, RemoteRole } from './credentials.js';
import type { HttpSession } from './http-session.js';
import { lacksAtomicPushes, RemoteError } from './remote-error.js';

export type { RefUpdate };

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

/** One remote repository, reached with its own credential. Nothing here deletes a ref. */
export class Remote {
  readonly address: Address;
  readonly label: string;
  readonly connection: Connection;
  /** Open from `listForPush` until the next push. */
  private session: HttpSession | undefined;
  /** The refs that the next push builds on. */
  private listed: RefIds | undefined;
  private isListedForPush = false;
  /** True until the host says otherwise. */
  private isAtomic = true;

  constructor(
    git: Git,
    private readonly access: Access,
    identity: { label: string; role: RemoteRole },
    private readonly network: Network,
  ) {
    this.address = access.address;
    this.label = identity.label;
    this.connection = new Connection(git, access, identity, network);
  }

  /** A refusal that is about this remote. `problem` goes on from its label. */
  refusal(problem: string, remedy: string): UserError {
    return new UserError(`${this.label} ${problem}`, { subject: this.label, remedy });
  }

  async listRefs(): Promise<Refs> {
    const { connection, access } = this;
    const refs = await connection.retrying(
      async () =>
        (await connection.http?.listRefs()) ??
        parseRefs(await connection.call(['ls-remote', '--symref', '--', access.url])),
    );
    if (!this.isListedForPush) this.listed = refs;
    return refs;
  }

  /** Asks the server for push access and for an atomic push, and sends nothing. */
  async checkPushAccess(anyCommit: string): Promise<void> {
    await this.connection
      .retrying(async () => (await this.listWithoutGit()) ?? this.pushNothing(anyCommit))
      .catch((error: unknown) => this.giveUpAtomic(error));
  }

  /** Reads the refs and asks for push access. Over HTTP one request does both; `close` must follow. */
  async listForPush(anyCommit: string): Promise<RefIds> {
    this.isListedForPush = true;
    if (this.address.transport !== 'http') {
      const refs = (this.listed = await this.listRefs());
      await this.checkPushAccess(anyCommit);
      return refs;
    }
    const refs = await this.connection.retrying(async () => {
      await this.close();
      const listed = await this.listWithoutGit();
      return (this.listed =
        listed ?? (await this.listIn((this.session = this.connection.openSession()))));
    });
    const [known] = [
      ...refs.branches.values(),
      ...[...refs.tags.values()].map(({ object }) => object),
    ];
    if (known === undefined) await this.checkEmpty(anyCommit);
    else if (known.length !== anyCommit.length)
      throw new RemoteError(this.connection.identity, '', 'hash-algorithm');
    return refs;
  }

  /** Checks what a list without refs leaves open. A host that creates repositories on a push lists a missing one so. */
  private async checkEmpty(anyCommit: string): Promise<void> {
    await this.listRefs();
    // Only a server with SHA-1 is listed without git.
    const isBothSha1 = !this.session && anyCommit.length === 40;
    if (!isBothSha1)
      await this.connection
        .retrying(() => this.pushNothing(anyCommit))
        .catch((error: unknown) => this.giveUpAtomic(error));
  }

  /** Has git go through a push as far as that sends nothing. */
  private pushNothing(anyCommit: string): Promise<string> {
    const probe = `${anyCommit}:refs/heads/composer-release-access-check`;
    return this.connection.call([...PUSH, '--dry-run', '--atomic', '--', this.access.url, probe]);
  }

  /** Asks what git's own HTTP transport leaves to the push itself: whether that can be atomic. */
  async checkAtomicPush(anyCommit: string): Promise<void> {
    if (this.session) await this.checkPushAccess(anyCommit);
  }

  async close(): Promise<void> {
    const { session } = this;
    this.session = undefined;
    await session?.close();
  }

  /** Fetches objects by id and changes no ref. `from` is the remote's name, where it has one. */
  async fetch(ids: readonly string[], flags: readonly string[], from?: string): Promise<void> {
    await this.fetchWith([], ids, flags, from ?? this.access.url);
  }

  /** As `fetch`, for a throw-away git directory that is to get only what `filter` lets through. */
  async fetchFiltered(
    ids: readonly string[],
    flags: readonly string[],
    filter: string,
  ): Promise<void> {
    // git accepts missing objects only from a remote that has a name, and a path cannot be one.
    const config: ConfigEntry[] = [
      ['remote.partial.url', this.access.url],
      ['remote.partial.promisor', 'true'],
      ['remote.partial.partialCloneFilter', filter],
    ];
    await this.fetchWith(config, ids, [...flags, `--filter=${filter}`], 'partial');
  }

  private async fetchWith(
    config: readonly ConfigEntry[],
    ids: readonly string[],
    flags: readonly string[],
    from: string,
  ): Promise<void> {
    const args = [...FETCH, ...flags, '--stdin', '--', from];
    await this.connection.retrying(() =>
      this.connection.call(args, `${[...new Set(ids)].join('\n')}\n`, config),
    );
  }

  /**
   * Pushes without force, and reads the refs back: all or none, or else one by one with the tags last.
   * A `pack` of all that the remote lacks vouches for a fast-forward, and lets the push go without git.
   */
  async push(updates: readonly RefUpdate[], pack?: Buffer): Promise<void> {
    if (this.isAtomic) {
      try {
        return await this.pushAndVerify(updates, ['--atomic'], pack);
      } catch (error) {
        this.giveUpAtomic(error);
      }
    }
    for (const update of tagsLast(updates)) await this.pushAndVerify([update], []);
  }

  /** Replaces the release pull request's branch, provided that it still is at `expected`. */
  overwrite(update: RefUpdate, expected: string | undefined): Promise<void> {
    return this.pushAndVerify([update], [`--force-with-lease=${update.ref}:${expected ?? ''}`]);
  }

  /** Notes a host without atomic pushes, which git finds before it sends anything. Throws any other failure. */
  private giveUpAtomic(error: unknown): void {
    if (!lacksAtomicPushes(error)) throw error;
    this.noteNotAtomic();
  }

  private noteNotAtomic(): void {
    if (!this.isAtomic) return;
    this.isAtomic = false;
    this.network.reporter.info(
      `${this.label} has no atomic pushes, so it gets the branch first and the tag last.`,
    );
  }

  private async pushAndVerify(
    updates: readonly RefUpdate[],
    flags: string[],
    pack?: Buffer,
  ): Promise<void> {
    const isConfirmed = await this.connection.retrying(async () => {
      try {
        const refs = await this.send(updates, flags, pack);
        return refs !== undefined && haveArrived(refs, updates);
      } catch (error) {
        if (lacksAtomicPushes(error)) throw error;
        // The push may have landed although its reply was lost.
        const refs = await this.readBack().catch(() => undefined);
        if (refs && haveArrived(refs, updates)) return true;
        const taken = refs && this.listed ? takenByOthers(updates, this.listed, refs) : [];
        throw error instanceof RemoteError ? error.withLostRace(taken) : error;
      } finally {
        await this.close();
      }
    });
    if (!isConfirmed) await this.verify(updates);
  }

  /** Reads the refs back, and fails unless they show a push that the remote accepted. */
  private async verify(updates: readonly RefUpdate[]): Promise<void> {
    const refs = await this.connection.retrying(() => this.readBack());
    if (haveArrived(refs, updates)) return;
    if (!updates.some(isTag) && (await this.hasMovedPast(refs, updates))) return;
    const names = proofOf(updates).map(({ ref }) => ref);
    throw this.refusal(
      `accepted the push, but ${names.join(' and ')} did not read back as pushed.`,
      'Check its hooks and proxies, and run again.',
    );
  }

  /** Whether someone has already built on the commits that were just pushed. */
  private async hasMovedPast(refs: RefIds, updates: readonly RefUpdate[]): Promise<boolean> {
    for (const { ref, id } of updates) {
      const tip = valueOf(refs, ref);
      if (tip === undefined) return false;
      await this.fetch([tip], []);
      const args = ['merge-base', '--is-ancestor', id, tip];
      if ((await this.connection.git.attempt(args)).exitCode !== 0) return false;
    }
    return true;
  }

  /** Pushes once. An open session also reads the refs back. */
  private async send(
    updates: readonly RefUpdate[],
    flags: string[],
    pack?: Buffer,
  ): Promise<RefIds | undefined> {
    const { session, connection, listed } = this;
    const { http, limits } = connection;
    if (pack && listed && http?.isUsable && (await http.push(updates, listed, pack)))
      return undefined;
    const refspecs = updates.map(({ id, ref }) => `${id}:${ref}`);
    if (!session || !flags.includes('--atomic')) {
      await connection.call([...PUSH, '--progress', ...flags, '--', this.access.url, ...refspecs]);
      return undefined;
    }
    await connection.exchange(() => session.push(refspecs, limits));
    return this.listIn(session).catch(() => undefined);
  }

  private async listIn(session: HttpSession): Promise<RefIds> {
    return parseRefs(await this.connection.exchange(() => session.list(this.connection.limits)));
  }

  private async listWithoutGit(): Promise<RefIds | undefined> {
    const { http } = this.connection;
    const refs = await http?.listForPush();
    if (refs && !http?.isAtomic) this.noteNotAtomic();
    return refs;
  }

  /** Lists the refs without HEAD, which GitHub names only along with a ref for every pull request. */
  private async readBack(): Promise<RefIds> {
    return (
      (await this.listWithoutGit()) ??
      parseRefs(
        await this.connection.call(['ls-remote', '--heads', '--tags', '--', this.access.url]),
      )
    );
  }
}
