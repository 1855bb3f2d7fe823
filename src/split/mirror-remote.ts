import { once } from '../concurrency.js';
import type { Clone } from '../git/clone.js';
import type { Access } from '../git/credentials.js';
import { Download, UNLIMITED_DEPTH } from '../git/download.js';
import { isFolderMode, SUBMODULE_MODE } from '../git/formats.js';
import type { Git } from '../git/git.js';
import type { ObjectStore } from '../git/object-store.js';
import { parseRefs, type Refs } from '../git/refs.js';
import { Remote, type Network, type RefUpdate } from '../git/remote.js';
import type { Mirror } from '../project/project.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import { parseVersion } from '../version/version.js';
import { parseMirrorCommit, type MirrorCommit } from './mirror-commit.js';

/** What a mirror holds. Its objects are fetched only as far as a question needs. */
export class MirrorRemote {
  readonly remote: Remote;
  refs: Refs = parseRefs('');
  private readonly git: Git;
  private readonly download: Download;

  constructor(
    readonly target: Mirror,
    private readonly clone: Clone,
    private readonly objects: ObjectStore,
    access: Access,
    network: Network,
  ) {
    const identity = { label: `The mirror ${target.repository}`, role: 'mirror' } as const;
    const remoteFor = (git: Git): Remote => new Remote(git, access, identity, network);
    this.git = objects.privateGit();
    this.remote = remoteFor(this.git);
    this.download = new Download(objects, remoteFor);
  }

  /** Reads the refs and asks for push access. */
  readonly connect = once(async () => {
    await this.refresh();
    await this.remote.checkPushAccess(this.clone.repository.head);
  });

  async refresh(): Promise<void> {
    this.refs = await this.remote.listRefs();
  }

  /** The mirror's tag for the same version as `tag`, however it is spelled there. */
  findTag(tag: string | undefined): string | undefined {
    const version = parseVersion(tag ?? '');
    return version && PLAIN_TAGS.findEqual(this.refs.tags.keys(), version);
  }

  /** The tip of that branch or, for want of it, of the branch that best shows what is here. */
  tipOrOther(branch: string | undefined): string | undefined {
    const { branches, defaultBranch } = this.refs;
    return (
      branches.get(branch ?? '') ?? branches.get(defaultBranch ?? '') ?? [...branches.values()][0]
    );
  }

  /** Fetches those of the branch tips and tags that are not here yet, without their history. */
  async fetchTips(ids: readonly string[]): Promise<void> {
    const missing = await this.objects.missing(ids);
    if (missing.length > 0) await this.download.tips(missing);
  }

  /** Makes sure that the files at the top of a tip can be read. */
  async fetchFiles({ id, tree }: MirrorCommit): Promise<void> {
    const { objects } = this;
    if (await objects.has(tree)) {
      const isFile = (mode: string): boolean => !isFolderMode(mode) && mode !== SUBMODULE_MODE;
      const files = (await objects.entries(tree)).filter(({ mode }) => isFile(mode));
      if ((await objects.missing(files.map((file) => file.id))).length === 0) return;
    }
    await this.download.tips([id]);
  }

  async commit(id: string): Promise<MirrorCommit> {
    return parseMirrorCommit(id, (await this.objects.reader.require(id)).content);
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
        await this.download.commits([...this.refs.branches.values(), ...tips], depth);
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
    const tags = [...this.refs.tags.values()];
    const objects = tags.map(({ object }) => object);
    // A server need not hand out a commit that it lists only behind a tag.
    if ((await this.objects.missing(objects)).length > 0) {
      await this.download.commits([...this.refs.branches.values(), ...objects], UNLIMITED_DEPTH);
    }
    const commits = await this.walk([
      ...this.refs.branches.values(),
      ...tags.map(({ commit }) => commit),
    ]);
    return commits.filter(({ mark }) => mark);
  }

  async push(updates: readonly RefUpdate[]): Promise<void> {
    await this.objects.flush();
    await this.download.markCutOff(this.git);
    await this.remote.push(updates);
  }
}
