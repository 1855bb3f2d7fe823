import { once } from '../concurrency.js';
import type { Clone } from '../git/clone.js';
import type { Access } from '../git/credentials.js';
import { parseAnnotated } from '../git/formats.js';
import type { ObjectStore } from '../git/object-store.js';
import { parseRefs, type Refs } from '../git/refs.js';
import { Remote, type Network } from '../git/remote.js';
import type { Mirror } from '../project/project.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import { parseVersion } from '../version/version.js';
import { readSnapshotMark, type SnapshotMark } from './snapshot-mark.js';

export interface MirrorCommit {
  id: string;
  tree: string;
  parents: string[];
  subject: string;
  mark: SnapshotMark | undefined;
}

/** As --unshallow, which however fails where the one commit fetched was the whole history. */
const UNLIMITED_DEPTH = '--depth=2147483647';

/** What a mirror holds. Its objects are fetched only as deep as a question needs. */
export class MirrorRemote {
  readonly remote: Remote;
  refs: Refs = parseRefs('');
  private readonly downloader: Remote;
  private isShallow = false;
  private isComplete = false;

  constructor(
    readonly target: Mirror,
    private readonly clone: Clone,
    private readonly objects: ObjectStore,
    access: Access,
    network: Network,
  ) {
    const identity = { label: `The mirror ${target.repository}`, role: 'mirror' } as const;
    const git = objects.privateGit();
    this.remote = new Remote(git, access, identity, network);
    // With the source in view, git would offer its private commit ids to the mirror as "haves".
    const withoutSource = git.with({ GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined }, [
      ['fetch.unpackLimit', '1'],
    ]);
    this.downloader = new Remote(withoutSource, access, identity, network);
  }

  /** Reads the refs and asks for push access. */
  readonly connect = once(async () => {
    await this.refresh();
    await this.remote.checkPushAccess(this.clone.repository.head);
  });

  async refresh(): Promise<void> {
    this.refs = await this.remote.listRefs();
    this.isComplete = false;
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

  /** Fetches the given branch tips and tags, without their history. */
  async fetchTips(ids: readonly string[]): Promise<void> {
    const found = await this.objects.reader.readAll(ids);
    if (found.every((object) => object !== undefined)) return;
    await this.downloader.fetch(ids, ['--depth=1']);
    this.isShallow = true;
  }

  async commit(id: string): Promise<MirrorCommit> {
    const parsed = parseAnnotated((await this.objects.reader.require(id)).content);
    return {
      id,
      tree: parsed.header('tree')[0] ?? '',
      parents: parsed.header('parent'),
      subject: parsed.message.split('\n', 1)[0] ?? '',
      mark: readSnapshotMark(parsed.message),
    };
  }

  /** The commits behind the tips, nearest first. The walk goes past none that `isEnd` picks. */
  async walk(
    tips: readonly string[],
    isEnd: (commit: MirrorCommit) => boolean,
  ): Promise<MirrorCommit[]> {
    if (!this.isComplete && tips.length > 0) {
      const tags = [...this.refs.tags.values()].map(({ object }) => object);
      await this.downloader.fetch(
        [...this.refs.branches.values(), ...tags],
        this.isShallow ? [UNLIMITED_DEPTH] : [],
      );
      this.isComplete = true;
    }
    const commits: MirrorCommit[] = [];
    const reached = new Set(tips);
    for (const id of reached) {
      const commit = await this.commit(id);
      commits.push(commit);
      if (!isEnd(commit)) for (const parent of commit.parents) reached.add(parent);
    }
    return commits;
  }

  /** All of this tool's snapshots, on any branch or tag. */
  async snapshots(): Promise<MirrorCommit[]> {
    const tagged = [...this.refs.tags.values()].map(({ commit }) => commit);
    const commits = await this.walk([...this.refs.branches.values(), ...tagged], () => false);
    return commits.filter(({ mark }) => mark);
  }
}
