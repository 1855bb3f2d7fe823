import { memoize, once } from '../../concurrency.js';
import { tipOf } from '../../git/refs.js';
import type { Tree } from '../../git/tree/tree.js';
import { joinPath } from '../../paths.js';
import { Ancestry } from './ancestry.js';
import { requireMirrorable, usesLfs } from './check-folder.js';
import { FolderTrees, type SplitFolder } from './folder-trees.js';
import { OriginView } from './origin.js';
import type { Publication, SourceTools } from './publication.js';
import { SourceGraph, type SourceCommit } from './source-graph.js';
import { splitHistory } from './whole-history.js';

/** One commit of the monorepo. What is costly is worked out on first use, once for all mirrors. */
export class SplitSource {
  readonly graph: SourceGraph;
  readonly origin: OriginView;

  constructor(
    readonly tools: SourceTools,
    readonly publication: Publication,
    private readonly folders: readonly SplitFolder[],
    /** Those of the folders whose whole history may be needed. */
    private readonly fromScratch: readonly SplitFolder[],
  ) {
    this.graph = new SourceGraph(tools.clone, tools.objects, folders);
    this.origin = new OriginView(tools.clone, publication);
  }

  private readonly content = once(async () => {
    const { clone, objects } = this.tools;
    // A push sends all of the commit's files that a mirror lacks.
    await clone.completeObjects(['--no-walk', this.publication.commit]);
    const files = await clone.filesAt(this.publication.commit);
    const [trees = []] = await new FolderTrees(objects, this.folders).resolve([
      await objects.treeOf(this.publication.commit),
    ]);
    await objects.flush();
    return { files, trees, hasLfs: await usesLfs(files) };
  });

  private readonly wholeHistory = once(() =>
    splitHistory(this.tools, this.publication.commit, this.fromScratch),
  );

  /** The commits of all of origin's branches and tags, which takes the whole history. */
  readonly everywhere = once(async () => {
    const heads = await this.origin.fetchAll();
    await this.graph.fetchTips(heads);
    return new Ancestry(this.graph, await Promise.all(heads.map((id) => this.graph.get(id))));
  });

  /** The source's ancestors, nearest first. */
  readonly ancestors = once(() => this.ancestorsOf(this.publication.commit));

  /** Commit time, so that building a snapshot twice gives the same commit. */
  readonly time = once(async () => {
    const [committer = ''] = (await this.tools.objects.annotated(this.publication.commit)).header(
      'committer',
    );
    return Number(/> (\d+)/.exec(committer)?.[1] ?? 0);
  });

  private readonly laterRows = once(async () => {
    const { clone, objects } = this.tools;
    const tip = await this.origin.tip();
    if (tip === undefined || !(await this.origin.isOvertaken())) return [];
    const range = `${this.publication.commit}..${tip}`;
    await clone.completeObjects(['--filter=blob:none', range]);
    const roots = await clone.git.lines(['log', '--no-show-signature', '--format=%T', range, '--']);
    return new FolderTrees(objects, this.folders).resolve(roots);
  });

  /** The folder's tree less its excludes, if it is fit to be mirrored. */
  async tree(folder: SplitFolder): Promise<string> {
    const { files, trees, hasLfs } = await this.content();
    const id = trees[this.folders.indexOf(folder)];
    const tree = id === undefined ? undefined : this.treeById(id);
    return requireMirrorable(folder.folder, tree, { files, hasLfs, ...this.tools.network });
  }

  treeById(id: string): Tree {
    return this.tools.clone.trees().tree(id);
  }

  /** Whether the folder has that tree in a later commit of the branch. */
  async hasLater(folder: SplitFolder, tree: string): Promise<boolean> {
    const index = this.folders.indexOf(folder);
    return (await this.laterRows()).some((row) => row[index] === tree);
  }

  head(): Promise<SourceCommit> {
    return this.graph.get(this.publication.commit);
  }

  /** A commit and its ancestors, read as far as they are asked about. */
  readonly ancestryOf = memoize(async (commit: string) => {
    await this.graph.fetchTips([commit]);
    return new Ancestry(this.graph, [await this.graph.get(commit)]);
  });

  async ancestryOfBranch(branch: string | undefined): Promise<Ancestry | undefined> {
    const tip = tipOf(await this.origin.refs(), branch);
    return tip === undefined ? undefined : this.ancestryOf(tip);
  }

  /** Where to look for the source of a commit on a mirror's branch, the likeliest place first. */
  async *ancestriesFor(branch: string | undefined): AsyncGenerator<Ancestry> {
    const { commit, branch: own } = this.publication;
    const other = branch === own ? undefined : await this.ancestryOfBranch(branch);
    if (other) yield other;
    yield await this.ancestryOf(commit);
    const later = await this.ancestryOfBranch(own);
    if (later) yield later;
  }

  /** All commits with this author and author date, newest first. It takes the whole history. */
  async writtenAs(author: string): Promise<SourceCommit[]> {
    return Promise.all((await this.origin.writtenAs(author)).map((id) => this.graph.get(id)));
  }

  /** Every version that some files of a folder have had, on any branch or tag. */
  async versionsOf(
    { folder }: SplitFolder,
    files: readonly string[],
  ): Promise<{ path: string; id: string }[]> {
    const { clone } = this.tools;
    const heads = await this.origin.fetchAll();
    await clone.completeObjects(['--filter=blob:none'], heads);
    const paths = new Map(files.map((file) => [joinPath(folder, file), file]));
    const flags = [
      '--format=',
      '--raw',
      '-z',
      '--no-abbrev',
      '--no-renames',
      '--full-history',
      '-m',
      '--root',
    ];
    // A path on a line of its own cannot hold a line feed, and its folder will do then.
    const pathspecs = [...paths.keys()].map(
      (path) => `:(literal)${path.includes('\n') ? folder : path}`,
    );
    const log = await clone.git.pipe(
      ['log', ...flags, '--stdin'],
      [...heads, '--', ...pathspecs, ''].join('\n'),
    );
    return [...log.toString().matchAll(/:\d+ \d+ \w+ (\w+) [^D]\0([^\0]+)\0/g)].flatMap(
      ([, id = '', full = '']) => {
        const path = paths.get(full);
        return path === undefined ? [] : { path, id };
      },
    );
  }

  /** A commit and its ancestors, nearest first; none for a commit that origin no longer holds. */
  async ancestorsOf(commit: string): Promise<string[]> {
    const { clone } = this.tools;
    await clone.completeHistory();
    const isOwn = await clone.isAncestor(commit, this.publication.commit);
    if (!isOwn && !(await this.origin.holds(commit))) return [];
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
  async completeFolder(folder: SplitFolder, commits: readonly string[]): Promise<void> {
    const tree = this.graph.treeFinder(folder)(await this.head());
    if (tree !== undefined) await this.graph.fetchFiles(folder, commits, tree);
  }
}
