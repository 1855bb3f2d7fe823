import { once } from '../../concurrency.js';
import type { Ancestry } from '../source/ancestry.js';
import { Pruner } from '../source/exclude.js';
import type { SplitFolder } from '../source/folder-trees.js';
import type { SourceCommit } from '../source/source-graph.js';
import type { SplitSource } from '../source/source.js';

/** Looks at one folder in the source's commits, for those that a mirror's commits were made from. */
export class Recogniser {
  readonly treeOf: (commit: SourceCommit) => string | undefined;
  private readonly pruner: Pruner;

  constructor(
    private readonly source: SplitSource,
    private readonly folder: SplitFolder,
  ) {
    this.treeOf = source.graph.treeFinder(folder);
    this.pruner = new Pruner(source.tools.objects, folder.exclude);
  }

  /** The commit that is being published, and its ancestors. */
  readonly own = once((): Promise<Ancestry> =>
    this.source.ancestryOf(this.source.publication.commit),
  );

  /** A mirror's tree less today's excludes. */
  async prune(tree: string): Promise<string> {
    const pruned = await this.pruner.prune(tree);
    await this.source.tools.objects.flush();
    return pruned;
  }

  /** Whether the folder differs from that in any parent, or the commit has none. */
  async changesFolder(commit: SourceCommit): Promise<boolean> {
    const parents = await this.source.graph.parentsOf(commit);
    const isChanged = (parent: SourceCommit): boolean =>
      this.treeOf(parent) !== this.treeOf(commit);
    return parents.length === 0 || parents.some(isChanged);
  }

  /** Whether no parent has the folder. */
  async createsFolder(commit: SourceCommit): Promise<boolean> {
    const parents = await this.source.graph.parentsOf(commit);
    return parents.every((parent) => this.treeOf(parent) === undefined);
  }

  /**
   * Whether the commit has anything beside the folder, whose tree is given. One that has not came
   * with the import of a public package, and says nothing about publishing the monorepo's commits.
   */
  async holdsMoreThan(folderTree: string, commit: SourceCommit): Promise<boolean> {
    const { objects } = this.source.tools;
    if (this.folder.folder === '.') return true;
    let tree: string | undefined = await objects.treeOf(commit.id);
    for (let levels = this.folder.folder.split('/').length; levels > 0 && tree; levels--) {
      if (tree === folderTree) return false;
      const entries = await objects.entries(tree);
      if (entries.length > 1) return true;
      tree = entries[0]?.id;
    }
    return false;
  }
}
