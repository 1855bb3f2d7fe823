import { memoize, once } from '../../concurrency.js';
import { UserError } from '../../errors.js';
import type { Clone, Connections } from '../../git/clone.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import type { Git } from '../../git/process/git.js';
import { parseRefs, tipOf, type RefIds } from '../../git/refs.js';
import { identityOf } from '../../git/remote/address.js';
import type { Network } from '../../git/remote/connection.js';
import type { Access } from '../../git/remote/credentials.js';
import { packForPush } from '../../git/remote/http/pack-for-push.js';
import { Download, UNLIMITED_DEPTH } from '../../git/remote/partial-fetch.js';
import { Remote, type RefUpdate } from '../../git/remote/remote.js';
import { FetchedObjects } from '../../git/tree/fetched-objects.js';
import type { Tree } from '../../git/tree/tree.js';
import { labelOfMirror, type Mirror } from '../../project/project.js';
import type { TagNames, VersionTag } from '../../version/tag-names.js';
import { parseVersion } from '../../version/version.js';
import { parseMirrorCommit, type MirrorCommit } from './mirror-commit.js';

/** How many generations of a mirror's history are read at first. */
export const FIRST_DEPTH = 32;

/** What a mirror holds. Its objects are fetched only as far as a question needs. */
export class MirrorRemote {
  readonly remote: Remote;
  /** The setting whose token pushes here, if this is the GitHub server. */
  readonly gitHubToken: Access['gitHubToken'];
  refs: RefIds = parseRefs('');
  private readonly git: Git;
  private readonly objects: ObjectStore;
  private readonly trees: FetchedObjects;
  private readonly download: Download;
  /** The tip that `assuming` shows, and the real one. */
  private unpushed: { commit: string; instead: string | undefined } | undefined;

  constructor(
    readonly target: Mirror,
    private readonly clone: Clone,
    access: Access,
    network: Network,
    private readonly use: 'fetch' | 'push',
    readonly tagNames: TagNames,
  ) {
    const identity = { label: labelOfMirror(target), role: 'mirror' } as const;
    const remoteFor = (git: Git): Remote => new Remote(git, access, identity, network);
    this.gitHubToken = access.gitHubToken;
    this.objects = clone.overlay();
    this.git = this.objects.privateGit();
    this.remote = remoteFor(this.git);
    clone.repository.scratch.beforeRemoval(() => this.remote.close());
    this.download = new Download(this.objects, remoteFor, this.remote.connection);
    this.trees = new FetchedObjects(this.objects, this.download);
  }

  readonly connect = once(() => this.refresh());

  /** Reads the refs, and asks for push access unless this run only reads. */
  async refresh(): Promise<void> {
    const { remote, clone, use } = this;
    this.refs = await (use === 'push'
      ? remote.listForPush(clone.repository.head)
      : remote.listRefs());
  }

  /** Its tags that count as releases, highest first. */
  versionTags(): VersionTag[] {
    return this.tagNames.versionTags(this.refs.tags.keys());
  }

  /** The mirror's tag for the same version as `tag`, however it is spelled there. */
  findTag(tag: string | undefined): string | undefined {
    const version = parseVersion(tag ?? '');
    return version && this.tagNames.findEqual(this.refs.tags.keys(), version);
  }

  /** The branch that best shows what is here. */
  async defaultBranch(): Promise<string | undefined> {
    const { branches } = this.refs;
    const [first] = branches.keys();
    if (branches.size < 2) return first;
    const { defaultBranch } = await this.remote.listRefs();
    return tipOf(this.refs, defaultBranch) === undefined ? first : defaultBranch;
  }

  /** The names of the tags on a commit. */
  async tagsOn(id: string): Promise<string[]> {
    const { tags } = this.refs.tags.size > 0 ? await this.remote.listRefs() : parseRefs('');
    return [...tags].filter(([, { commit }]) => commit === id).map(([name]) => name);
  }

  /** Fetches those of the tags and branch tips that are not here yet, without their trees. */
  async fetchTips(ids: readonly string[]): Promise<void> {
    const missing = await this.objects.missing(ids);
    if (missing.length > 0) await this.download.commits(missing, 1);
  }

  /** Fetches what an update looks at first. The trees tell a push which files the mirror has. */
  async fetchForUpdate(
    ids: readonly string[],
    { mayBeIdle }: { mayBeIdle: boolean },
  ): Promise<void> {
    const wants = await this.objects.missing(ids);
    const filter = mayBeIdle ? 'tree:0' : 'blob:none';
    if (wants.length === 0 || (await this.download.withoutGit({ wants, depth: 1, filter }))) return;
    // With git a fetch costs more than its bytes, so this one also brings the recent history.
    if (this.target.mode === 'snapshot') return this.download.commits(wants, 1, 'blob:none');
    const tips = [...wants, ...this.refs.branches.values()];
    await this.download.commits(tips, FIRST_DEPTH, 'blob:none');
  }

  /** Fetches the commit of one of its tags. */
  async taggedCommit(tag: string): Promise<MirrorCommit> {
    const object = this.refs.tags.get(tag)?.object ?? tag;
    if (!(await this.objects.has(object))) await this.download.commits([object], 1, 'blob:none');
    return this.commit(object);
  }

  /** The files of one of its commits. */
  treeAt({ id }: { id: string }): Promise<Tree> {
    return this.trees.treeAt(id);
  }

  taggedTree(tag: string): Promise<Tree> {
    return this.trees.treeAt(this.refs.tags.get(tag)?.object ?? tag);
  }

  /** Does some work as if a branch had been pushed already, so that one push can bring two updates. */
  async assuming<T>(branch: string, commit: string, work: () => Promise<T>): Promise<T> {
    const { refs } = this;
    await this.objects.flush();
    this.unpushed = { commit, instead: refs.branches.get(branch) };
    this.refs = { ...refs, branches: new Map(refs.branches).set(branch, commit) };
    try {
      return await work();
    } finally {
      this.refs = refs;
      this.unpushed = undefined;
    }
  }

  /** Fetches the commits behind these tips, as far as the mirror has them. */
  private fetchCommits(tips: readonly string[], depth: number): Promise<void> {
    const { commit, instead } = this.unpushed ?? {};
    const ids = tips.flatMap((id) => (id === commit ? (instead ?? []) : id));
    return ids.length > 0 ? this.download.commits(ids, depth) : Promise.resolve();
  }

  /** Reads a commit, or the one that a tag leads to. */
  async commit(id: string): Promise<MirrorCommit> {
    const commit = await this.objects.reader.require(`${id}^{commit}`);
    return parseMirrorCommit(commit.id, commit.content);
  }

  /**
   * The commits behind the tips, nearest first, fetched where they are missing. The walk ends at
   * `depth`, and goes past no commit that `isEnd` picks.
   */
  async walk(
    tips: readonly string[],
    {
      depth = UNLIMITED_DEPTH,
      isEnd,
    }: { depth?: number; isEnd?: (commit: MirrorCommit) => boolean } = {},
  ): Promise<MirrorCommit[]> {
    const { reader } = this.objects;
    const commits: MirrorCommit[] = [];
    const reached = new Set(tips);
    let ids = [...reached];
    for (let distance = 0; distance < depth && ids.length > 0; distance++) {
      let found = await reader.readAll(ids);
      if (found.includes(undefined)) {
        await this.fetchCommits([...this.refs.branches.values(), ...tips], depth);
        found = await reader.requireAll(ids);
      }
      const level = found.flatMap((each) => (each ? parseMirrorCommit(each.id, each.content) : []));
      const parents = level.flatMap((commit) => (isEnd?.(commit) ? [] : commit.parents));
      ids = [...new Set(parents)].filter((id) => !reached.has(id));
      for (const id of ids) reached.add(id);
      commits.push(...level);
    }
    return commits;
  }

  /** All of this tool's snapshots, on any branch or tag. */
  async snapshots(): Promise<MirrorCommit[]> {
    const tags = [...this.refs.tags.values()].map(({ object }) => object);
    const tips = [...this.refs.branches.values(), ...tags];
    await this.fetchCommits(tips, UNLIMITED_DEPTH);
    const peeled = await this.objects.reader.readAll(tips.map((id) => `${id}^{commit}`));
    const commits = await this.walk(peeled.flatMap((commit) => commit?.id ?? []));
    return commits.filter(({ mark }) => mark);
  }

  async push(updates: readonly RefUpdate[]): Promise<void> {
    await this.objects.flush();
    const pack = this.remote.connection.http?.isUsable
      ? await packForPush(this.objects, updates, this.refs, this.download.received)
      : undefined;
    // Also with a pack, since git takes over where the server turns out to need it.
    await this.download.markCutOff(this.git);
    await this.remote.push(updates, pack);
  }
}

/** The mirrors that a run talks to. Each is opened once, however many steps look at it. */
export class MirrorRemotes {
  constructor(
    private readonly connections: Connections,
    private readonly use: 'fetch' | 'push',
    private readonly tagNames: TagNames,
  ) {}

  /** `clone` holds the mirror's folder. */
  open(mirror: Mirror, clone: Clone): MirrorRemote {
    return this.opened(mirror.url, mirror, clone);
  }

  private readonly opened = memoize((_: string, mirror: Mirror, clone: Clone) => {
    const { credentials, network } = this.connections;
    const access = credentials.accessTo(mirror.url, 'mirror', clone.repository.config, this.use);
    if (clone.origin && identityOf(clone.origin.address) === identityOf(access.address)) {
      throw new UserError(
        `split-targets sends ${mirror.folder} to ${mirror.repository}, which is this repository's own origin. Name a separate repository.`,
      );
    }
    return new MirrorRemote(mirror, clone, access, network, this.use, this.tagNames);
  });
}
