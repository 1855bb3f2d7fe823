import { once } from '../concurrency.js';
import type { Author } from '../git/author.js';
import type { Clone } from '../git/clone.js';
import { CommitFiles } from '../git/commit-files.js';
import type { ObjectStore } from '../git/object-store.js';
import type { Network } from '../git/remote.js';
import { requireMirrorable, usesLfs } from './content.js';
import { FolderTrees, type SplitFolder } from './folder-trees.js';
import { splitHistory, type FolderHistory } from './history.js';

/** What is being published. */
export interface Publication {
  commit: string;
  /** The branch that the commit is on; undefined for a tag that is on none. */
  branch: string | undefined;
  /** The tag's name on mirrors. */
  tag: string | undefined;
  /** A tag that this tool did not make, and that may be much older than the mirrors. */
  isForeignTag?: boolean;
}

export interface SourceTools {
  clone: Clone;
  /** Where split commits go. */
  objects: ObjectStore;
  author: Author;
  network: Network;
}

/** One commit of the monorepo. What is costly is worked out on first use, once for all mirrors. */
export class SplitSource {
  constructor(
    readonly tools: SourceTools,
    readonly publication: Publication,
    private readonly folders: readonly SplitFolder[],
    /** Those of the folders whose history may be needed. */
    private readonly withHistory: readonly SplitFolder[],
  ) {}

  private readonly content = once(async () => {
    const { clone, objects } = this.tools;
    const files = await CommitFiles.of(clone, this.publication.commit);
    const [trees = []] = await new FolderTrees(objects, this.folders).resolve([
      await objects.treeOf(this.publication.commit),
    ]);
    await objects.flush();
    return { files, trees, hasLfs: await usesLfs(files) };
  });

  private readonly ownHistory = once(() => this.split([]));

  private readonly originHistory = once(async () => {
    await this.fetchOriginBranches();
    return this.split([...(await this.tools.clone.refs()).branches.values()]);
  });

  /** Reads origin afresh, for a mirror that holds something newer than this run has seen. */
  readonly fetchOriginBranches = once(async () => {
    const { clone } = this.tools;
    await clone.completeHistory();
    await clone.obtain([...(await clone.refreshRefs()).branches.values()]);
  });

  /** The source's ancestors, nearest first. */
  readonly ancestors = once(async () => {
    await this.tools.clone.completeHistory();
    return this.tools.clone.git.lines(['rev-list', '--topo-order', this.publication.commit, '--']);
  });

  /** Commit time, so that building a snapshot twice gives the same commit. */
  readonly time = once(async () => {
    const [committer = ''] = (await this.tools.objects.annotated(this.publication.commit)).header(
      'committer',
    );
    return Number(/> (\d+)/.exec(committer)?.[1] ?? 0);
  });

  private readonly laterRows = once(async () => {
    const { clone, objects } = this.tools;
    const tip = await this.originTip();
    if (tip === undefined || !(await this.isOvertaken())) return [];
    const range = `${this.publication.commit}..${tip}`;
    await clone.completeObjects(['--filter=blob:none', range]);
    const roots = await clone.git.lines(['log', '--no-show-signature', '--format=%T', range, '--']);
    return new FolderTrees(objects, this.folders).resolve(roots);
  });

  /** Whether origin's branch has moved on from this commit. */
  readonly isOvertaken = once(async () => {
    const { commit } = this.publication;
    const tip = await this.originTip();
    if (tip === undefined || tip === commit) return false;
    // A release commit that is not pushed yet sits right on the tip.
    if ((await this.tools.objects.annotated(commit)).header('parent').includes(tip)) return false;
    return this.tools.clone.isAncestor(commit, tip);
  });

  /** The default branch is what a mirror's branch of another name is there to follow. */
  async isOnDefaultBranch(): Promise<boolean> {
    return (await this.tools.clone.refs()).defaultBranch === this.publication.branch;
  }

  async originTip(): Promise<string | undefined> {
    const { clone } = this.tools;
    const tip = (await clone.refs()).branches.get(this.publication.branch ?? '');
    if (tip !== undefined) await clone.obtain([tip]);
    return tip;
  }

  /** The folder's tree less its excludes, if it is fit to be mirrored. */
  async tree(folder: SplitFolder): Promise<string> {
    const { objects, network } = this.tools;
    const { files, trees, hasLfs } = await this.content();
    const tree = trees[this.folders.indexOf(folder)];
    return requireMirrorable(folder.folder, tree, {
      objects,
      files,
      hasLfs,
      reporter: network.reporter,
    });
  }

  /** Whether the folder has that tree in a later commit of the branch. */
  async hasLater(folder: SplitFolder, tree: string): Promise<boolean> {
    const index = this.folders.indexOf(folder);
    return (await this.laterRows()).some((row) => row[index] === tree);
  }

  async history(folder: SplitFolder): Promise<FolderHistory> {
    return (await this.ownHistory())[this.withHistory.indexOf(folder)] as FolderHistory;
  }

  /** As `history`, with the split commits of all of origin's branches. */
  async historyOfOrigin(folder: SplitFolder): Promise<FolderHistory> {
    return (await this.originHistory())[this.withHistory.indexOf(folder)] as FolderHistory;
  }

  /** A partial clone lacks the old files that a push of history sends. */
  readonly completeFiles = once(() => this.tools.clone.completeObjects([this.publication.commit]));

  private split(otherHeads: readonly string[]): Promise<FolderHistory[]> {
    const { clone, objects, network } = this.tools;
    const heads = [this.publication.commit, ...otherHeads] as const;
    return splitHistory({ clone, heads }, this.withHistory, objects, network);
  }
}
