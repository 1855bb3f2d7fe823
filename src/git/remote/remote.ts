import { UserError } from '../../errors.js';
import type { ConfigEntry } from '../process/environment.js';
import type { Git, ProcessResult } from '../process/git.js';
import {
  isTag,
  notAsPushed,
  parseRefs,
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
import { lacksAtomicPushes, RemoteError, wordsIn } from './remote-error.js';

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
      this.connection.run(args, `${[...new Set(ids)].join('\n')}\n`, config),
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
    const { connection } = this;
    const shown = await connection.retrying(async () => {
      try {
        return await this.send(updates, flags, pack);
      } catch (error) {
        return await this.recover(error, updates);
      } finally {
        await this.close();
      }
    });
    const refs = shown ?? (await connection.retrying(() => this.readBack()));
    const names = (await this.lacking(refs, updates)).map(({ ref }) => ref);
    if (names.length === 0) return;
    throw this.refusal(
      `accepted the push, but ${names.join(' and ')} did not read back as pushed.`,
      'Check its hooks and proxies, and run again.',
    );
  }

  /** The refs after a push that has landed although its reply was lost. Throws the failure of any other. */
  private async recover(error: unknown, updates: readonly RefUpdate[]): Promise<RefIds> {
    // A request to wait holds for a look at the refs too.
    if (!(error instanceof RemoteError) || error.isBusy || lacksAtomicPushes(error)) throw error;
    const refs = await this.readBack().catch(() => undefined);
    if (!refs) throw error;
    const differing = notAsPushed(refs, updates);
    const hasTags = updates.some(isTag) && !differing.some(isTag);
    if ((hasTags ? await this.lacking(refs, updates) : differing).length === 0) return refs;
    const failure = error.withLostRace(
      this.listed ? takenByOthers(updates, this.listed, refs) : [],
    );
    throw hasTags ? failure.withTagsOut() : failure;
  }

  /** The updates that the refs do not show. A branch shows one too if someone has already built on it. */
  private async lacking(refs: RefIds, updates: readonly RefUpdate[]): Promise<RefUpdate[]> {
    const lacking: RefUpdate[] = [];
    for (const update of notAsPushed(refs, updates)) {
      const tip = isTag(update) ? undefined : valueOf(refs, update.ref);
      if (tip === undefined || !(await this.leadsBack(tip, update.id))) lacking.push(update);
    }
    return lacking;
  }

  private async leadsBack(tip: string, ancestor: string): Promise<boolean> {
    await this.fetch([tip], []);
    const args = ['merge-base', '--is-ancestor', ancestor, tip];
    return (await this.connection.git.attempt(args)).exitCode === 0;
  }

  /** Pushes once, and passes on what the server says. An open session also reads the refs back. */
  private async send(
    updates: readonly RefUpdate[],
    flags: string[],
    pack?: Buffer,
  ): Promise<RefIds | undefined> {
    const { connection, listed } = this;
    const session = flags.includes('--atomic') ? this.session : undefined;
    const refspecs = updates.map(({ id, ref }) => `${id}:${ref}`);
    const withGit = (): Promise<ProcessResult> =>
      session
        ? connection.exchange(() => session.push(refspecs, connection.limits))
        : connection.run([...PUSH, '--progress', ...flags, '--', this.access.url, ...refspecs]);
    const output =
      (pack && listed && (await connection.http?.push(updates, listed, pack))) ??
      (await withGit()).stderr;
    for (const line of wordsIn(output).filter((each) => each.startsWith('remote:')))
      this.network.reporter.info(`${this.label} says${line.slice('remote'.length)}`);
    return session && this.listIn(session).catch(() => undefined);
  }

  private async listIn(session: HttpSession): Promise<RefIds> {
    const { stdout } = await this.connection.exchange(() => session.list(this.connection.limits));
    return parseRefs(stdout.toString());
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
