import { once } from '../../concurrency.js';
import { CommitFiles } from '../../git/commit-files.js';
import { tipOf } from '../../git/refs.js';
import { requireMirrorable, usesLfs } from './check-folder.js';
import { FolderTrees, type SplitFolder } from './folder-trees.js';
import { splitHistory } from './whole-history.js';
import { SourceGraph, type SourceCommit } from './source-graph.js';
import type { SourceTools } from './source-tools.js';

/** What is being published. */
export interface Publication {
  commit: string;
  /** The branch that the commit is on; undefined for a tag that is on none. */
  branch: string | undefined;
  /** The tag that snapshots are named after, on a mirror that gets none of its own. */
  tag: string | undefined;
  /** The commit that a release which is not pushed yet was built on. */
  builtOn?: string;
  /** Whether `branches` allows stable versions from the branch. */
  isReleaseBranch?: boolean;
  /** A tag that this tool did not make, and that may be much older than the mirrors. */
  isForeignTag?: boolean;
}

/** One commit of the monorepo. What is costly is worked out on first use, once for all mirrors. */
export class SplitSource {
  readonly graph: SourceGraph;

  constructor(
    readonly tools: SourceTools,
    readonly publication: Publication,
    private readonly folders: readonly SplitFolder[],
    /** Those of the folders whose whole history may be needed. */
    private readonly fromScratch: readonly SplitFolder[],
  ) {
    this.graph = new SourceGraph(tools.clone, tools.objects, folders);
  }

  private readonly content = once(async () => {
    const { clone, objects } = this.tools;
    const files = await CommitFiles.of(clone, this.publication.commit);
    const [trees = []] = await new FolderTrees(objects, this.folders).resolve([
      await objects.treeOf(this.publication.commit),
    ]);
    await objects.flush();
    return { files, trees, hasLfs: await usesLfs(files) };
  });

  private readonly wholeHistory = once(() =>
    splitHistory(this.tools, this.publication.commit, this.fromScratch),
  );

  /** Reads origin afresh, for a mirror that holds something which this run has not seen. Returns its tips. */
  readonly fetchOriginBranches = once(async () => {
    const { clone } = this.tools;
    await clone.completeHistory();
    const tips = [...(await clone.refreshRefs()).branches.values()];
    await clone.obtain(tips);
    return tips;
  });

  /** The source's ancestors, nearest first. */
  readonly ancestors = once(() => this.ancestorsOf(this.publication.commit));

  /** Whether the commit still is its branch's tip. Origin is asked after the mirrors, so none holds a later one. */
  readonly isStillNewest = once(async () => {
    const { commit, builtOn, branch } = this.publication;
    return tipOf(await this.tools.clone.refreshRefs(), branch) === (builtOn ?? commit);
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
    const { commit, builtOn } = this.publication;
    const tip = await this.originTip();
    if (tip === undefined || tip === commit || tip === builtOn) return false;
    return this.tools.clone.isAncestor(commit, tip);
  });

  /** Whether origin's default branch is being published, which a mirror's configured `branch` follows. */
  async isOnDefaultBranch(): Promise<boolean> {
    return (await this.tools.clone.refs()).defaultBranch === this.publication.branch;
  }

  async originTip(): Promise<string | undefined> {
    const { clone } = this.tools;
    const tip = tipOf(await clone.refs(), this.publication.branch);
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

  head(): Promise<SourceCommit> {
    return this.graph.get(this.publication.commit);
  }

  /** A commit and its ancestors, nearest first; none for a commit that origin no longer has. */
  async ancestorsOf(commit: string): Promise<string[]> {
    const { clone } = this.tools;
    await clone.completeHistory();
    if (!(await clone.objects.has(commit))) await this.fetchOriginBranches();
    if (!(await clone.objects.has(commit))) return [];
    return clone.git.lines(['rev-list', '--topo-order', commit, '--']);
  }

  /** The last commit of the folder's whole history, and how many it has. The folder must exist. */
  async history(folder: SplitFolder): Promise<{ commit: string; size: number }> {
    const head = (await this.wholeHistory())[this.fromScratch.indexOf(folder)];
    if (!head) throw new Error(`${folder.folder} has no history`);
    const commits = new Set([head]);
    for (const { parents } of commits) for (const parent of parents) commits.add(parent);
    return { commit: head.id, size: commits.size };
  }

  /** Fetches the old files that a partial clone lacks, and that a push of the whole history sends. */
  readonly completeFiles = once(() => this.tools.clone.completeObjects([this.publication.commit]));

  /** Does the same for one folder in some commits. */
  async completeFolder({ folder }: SplitFolder, commits: readonly string[]): Promise<void> {
    const trees = commits.map((commit) => `${commit}:${folder === '.' ? '' : folder}`);
    if (trees.length > 0) await this.tools.clone.completeObjects([], trees);
  }
}
