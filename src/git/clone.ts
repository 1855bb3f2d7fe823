import pLimit from 'p-limit';
import { memoize, once } from '../concurrency.js';
import { UserError } from '../errors.js';
import type { ObjectStore } from './objects/object-store.js';
import type { Git } from './process/git.js';
import { allTips, parseRefs, tipOf, type Refs } from './refs.js';
import { parseAddress, type Address } from './remote/address.js';
import type { Credentials } from './remote/credentials.js';
import { Download } from './remote/partial-fetch.js';
import { Remote } from './remote/remote.js';
import type { Network } from './remote/connection.js';
import type { GitRepository } from './repository.js';
import { originalOf } from './stand-in.js';
import { FetchedObjects } from './tree/fetched-objects.js';
import type { Tree, TreeFiles } from './tree/tree.js';
import { writeWorkingTree } from './working-copy/draft-tree.js';

export interface Connections {
  credentials: Credentials;
  network: Network;
}

/** The depths that a shallow clone is taken to, one after the other. After the last it is completed. */
const DEPTHS = [40, 80, 200, 800, 3200];
/** The same for a partial clone. Without files, another round costs more than many commits. */
const PARTIAL_DEPTHS = [100, 400, 1600];
/** How deep an ancestor is sought in steps. After that the clone is completed, which alone proves a no. */
const ANCESTRY_DEPTH = 400;

/** A repository together with its origin, which supplies what a shallow or partial clone lacks. */
export class Clone {
  readonly git: Git;
  readonly objects: ObjectStore;
  readonly origin: Remote | undefined;
  /** The address as configured, before git's rewriting rules. */
  readonly originAddress: Address | undefined;
  private readonly upstream: Remote | undefined;
  private readonly upstreamIn: ((git: Git) => Remote) | undefined;
  private knownRefs: Promise<Refs> | undefined;
  /** By how many generations it has been deepened. */
  private deepened = 0;
  // Two fetches at once would fight over the shallow file.
  private readonly inTurn = pLimit(1);

  constructor(
    readonly repository: GitRepository,
    /** Relative to the main repository's root: '.' or a linked repository such as '../lib-a'. */
    readonly path: string,
    { credentials, network }: Connections,
    /** Its HEAD was made for this run, and stands for the working copy. */
    private readonly hasNoFiles = false,
  ) {
    const { config, git, objects } = repository;
    this.git = git;
    this.objects = objects;
    const [url] = config.all('remote.origin.url');
    if (url === undefined) return;
    const [pushUrl = url] = config.all('remote.origin.pushurl');
    this.originAddress = parseAddress(pushUrl);
    const role = path === '.' ? 'origin' : 'linked';
    const name = path === '.' ? 'origin' : `The origin of ${path}`;
    const identity = { role, label: `${name} (${this.originAddress?.url})` } as const;
    const remote = (own: Git, address: string, use: 'fetch' | 'push'): Remote =>
      new Remote(own, credentials.accessTo(address, role, config, use), identity, network);
    this.origin = remote(git, pushUrl, 'push');
    this.upstream = remote(git, url, 'fetch');
    this.upstreamIn = (own) => remote(own, url, 'fetch');
  }

  /** Holds what a run fetches or makes only for itself, so that it never reaches the user's clone. */
  readonly overlay = once(() => this.repository.newOverlayStore());

  readonly trees = once(
    () => new FetchedObjects(this.overlay(), this.downloadInto(this.overlay())),
  );

  /** The files of a commit or tag, whether or not the clone has it. */
  treeAt(commit: string): Promise<Tree> {
    return this.trees().treeAt(commit);
  }

  async filesAt(commit: string): Promise<TreeFiles> {
    return (await this.treeAt(commit)).files();
  }

  /** The files as they would be if the working copy were committed. */
  readonly workingTree = once(async () =>
    this.treeAt(
      this.hasNoFiles
        ? this.repository.head
        : await writeWorkingTree(originalOf(this.repository), this.overlay()),
    ),
  );

  /** Fetches from origin into a throw-away store. */
  downloadInto(objects: ObjectStore): Download {
    const originIn = (git: Git): Remote => this.upstreamIn?.(git) ?? this.requireOrigin();
    return new Download(objects, originIn, this.upstream?.connection);
  }

  requireOrigin(): Remote {
    if (this.origin) return this.origin;
    throw new UserError(
      `The repository at ${this.repository.root} has no remote named "origin". Add it with "git remote add origin <url>" and push the branch.`,
    );
  }

  /** Origin's branches and tags, or the local ones where there is no origin. */
  refs(): Promise<Refs> {
    return (this.knownRefs ??= this.origin?.listRefs() ?? this.localRefs());
  }

  refreshRefs(): Promise<Refs> {
    this.knownRefs = undefined;
    return this.refs();
  }

  /** Makes the local refs stand in for origin's, for commands that only report. */
  useLocalRefs(): void {
    this.knownRefs = this.git.attempt(['show-ref', '--dereference']).then(({ stdout }) =>
      // A branch that was never checked out here is known only by its remote-tracking ref.
      parseRefs(stdout.toString().replace(/ refs\/remotes\/origin\/(?!HEAD$)/gm, ' refs/heads/')),
    );
  }

  async localRefs(): Promise<Refs> {
    const { stdout } = await this.git.attempt(['show-ref', '--dereference', '--heads', '--tags']);
    return parseRefs(stdout.toString());
  }

  get isShallow(): boolean {
    return this.repository.shallowCommits().length > 0;
  }

  /** Fetches those of origin's commits and tag objects that are not here yet. */
  obtain(ids: readonly string[]): Promise<void> {
    return this.inTurn(async () => {
      const missing = await this.objects.missing(ids);
      if (missing.length > 0) await this.fetch(missing, []);
    });
  }

  /** The commit at which HEAD left one of origin's commits. A shallow clone gets no more of either history than that takes. */
  async forkPoint(other: string): Promise<string | undefined> {
    if (!(await this.objects.has(other)))
      await this.fetch([other], this.isShallow ? ['--depth=1'] : []);
    let found = '';
    await this.deepenUntil(async () => {
      found = (await this.git.attempt(['merge-base', other, this.repository.head])).stdout
        .toString()
        .trim();
      return found !== '';
    });
    return found || undefined;
  }

  completeHistory(): Promise<void> {
    return this.inTurn(async () => {
      if (this.isShallow && this.origin) await this.deepen('--unshallow');
      if (!this.isShallow) return;
      // Origin has completed all that it knows, so other cuts come from fetches of other remotes.
      const cuts = this.repository.shallowCommits();
      const roots = await this.git.lines(['rev-list', '--max-parents=0', this.repository.head]);
      this.repository.ignoreCuts(cuts.filter((id) => !roots.includes(id)));
      if (!this.isShallow) return;
      throw new UserError(
        `The history of ${this.repository.root} is incomplete, and origin cannot complete it. Work from a full clone ("fetch-depth: 0").`,
      );
    });
  }

  /**
   * Deepens a shallow clone in growing steps until it has enough, and completes it after `most`
   * generations. False if the whole history is not enough either.
   */
  async deepenUntil(hasEnough: () => Promise<boolean>, most = Infinity): Promise<boolean> {
    // Asked in turn, so that no other fetch completes the clone between the answer and `isShallow`.
    const answer = await this.inTurn(async () => {
      while (!(await hasEnough())) {
        if (!this.isShallow) return false;
        const depths = this.repository.isPartial ? PARTIAL_DEPTHS : DEPTHS;
        const depth = depths.find((each) => each > this.deepened && each <= most);
        if (depth === undefined) return undefined;
        await this.deepen(`--deepen=${depth - this.deepened}`);
        this.deepened = depth;
      }
      return true;
    });
    if (answer !== undefined) return answer;
    await this.completeHistory();
    return hasEnough();
  }

  /** Deepens a shallow clone until it has this ancestor of one of its commits. */
  async deepenTo(id: string): Promise<void> {
    await this.deepenUntil(() => this.objects.has(id));
  }

  /** Whether one commit leads back to the other. The clone is deepened only while that could change. */
  isAncestor(ancestor: string, commit: string): Promise<boolean> {
    return this.ancestry(`${ancestor} ${commit}`, ancestor, commit);
  }

  /** Fills a partial clone with what `rev-list` lists for these arguments, for git itself to read or push. */
  completeObjects(selection: readonly string[], more: readonly string[] = []): Promise<void> {
    if (!this.repository.isPartial) return Promise.resolve();
    return this.inTurn(async () => {
      // Missing trees hide their files, so those turn up only in the second round.
      for (let round = 0; round < 2; round++) {
        const args = [
          'rev-list',
          '--objects',
          '--quiet',
          '--missing=print',
          ...selection,
          '--stdin',
          '--',
        ];
        const input = more.map((name) => `${name}\n`).join('');
        const missing = (await this.git.lines(args, input)).filter((line) => line.startsWith('?'));
        if (missing.length === 0) return;
        // Negotiation is off: told of a commit that is here, the server would leave out its files.
        await this.fetch(
          missing.map((line) => line.slice(1)),
          ['--filter=blob:none', '--negotiation-tip=refs/none/*'],
        );
      }
    });
  }

  private readonly ancestry = memoize(async (_: string, ancestor: string, commit: string) => {
    const isVisible = async (): Promise<boolean> =>
      (await this.objects.has(ancestor)) &&
      (await this.git.attempt(['merge-base', '--is-ancestor', ancestor, commit])).exitCode === 0;
    return ancestor === commit || this.deepenUntil(isVisible, ANCESTRY_DEPTH);
  });

  private async deepen(flag: string): Promise<void> {
    // Any ref will do: the server deepens from the commits where this clone is cut off.
    const refs = await this.refs();
    const tips = [this.repository.branch, refs.defaultBranch].flatMap(
      (name) => tipOf(refs, name) ?? [],
    );
    // Asked for by id, so that git does not list the refs again.
    const [tip] = [...tips, ...allTips(refs)];
    if (tip !== undefined) await this.fetch([tip], [flag]);
  }

  private fetch(ids: readonly string[], flags: readonly string[]): Promise<void> {
    // Fetches from the remote's name, since git applies a partial clone's filter only to that.
    return (this.upstream ?? this.requireOrigin()).fetch(ids, flags, 'origin');
  }
}
