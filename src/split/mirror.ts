import type { Clone, Connections } from '../git/clone.js';
import { parseAnnotated } from '../git/formats.js';
import type { Git } from '../git/git.js';
import type { ObjectStore } from '../git/object-store.js';
import { parseRefs, type Refs } from '../git/refs.js';
import { Remote } from '../git/remote.js';
import { readSnapshotMark, type SnapshotMark } from './snapshot-mark.js';
import type { MirrorTarget } from './target.js';

export interface MirrorCommit {
  id: string;
  tree: string;
  parents: string[];
  subject: string;
  mark: SnapshotMark | undefined;
}

/** What a mirror holds. Its objects are fetched only as deep as a question needs. */
export class Mirror {
  readonly remote: Remote;
  refs: Refs = parseRefs('');
  private readonly git: Git;
  private readonly downloader: Remote;
  private isShallow = false;
  private isComplete = false;

  constructor(
    readonly target: MirrorTarget,
    private readonly clone: Clone,
    private readonly objects: ObjectStore,
    { credentials, network }: Connections,
  ) {
    const access = credentials.accessTo(target.url, 'mirror', clone.repository.config, 'push');
    const identity = { label: `The mirror ${target.repository}`, role: 'mirror' } as const;
    this.git = objects.privateGit();
    this.remote = new Remote(this.git, access, identity, network);
    // With the source in view, git would offer its private commit ids to the mirror as "haves".
    const withoutSource = this.git.with({ GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined }, [
      ['fetch.unpackLimit', '1'],
    ]);
    this.downloader = new Remote(withoutSource, access, identity, network);
  }

  async connect(): Promise<void> {
    await this.refresh();
    await this.remote.checkPushAccess(this.clone.repository.head);
  }

  async refresh(): Promise<void> {
    this.refs = await this.remote.listRefs();
    this.isComplete = false;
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
    if (ids.length === 0) return;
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

  /** The commits that `rev-list` selects, newest first; by default all of them. */
  async log(selection?: readonly string[]): Promise<MirrorCommit[]> {
    const tags = [...this.refs.tags.values()].map(({ object }) => object);
    const tips = [...this.refs.branches.values(), ...tags];
    if (tips.length === 0) return [];
    if (!this.isComplete) {
      const flags = this.isShallow ? ['--depth=2147483647'] : [];
      await this.downloader.fetch(tips, flags);
      this.isComplete = true;
    }
    const input = (selection ?? tips).join('\n');
    const ids = await this.git.lines(['rev-list', '--topo-order', '--stdin'], input);
    return Promise.all(ids.map((id) => this.commit(id)));
  }
}
