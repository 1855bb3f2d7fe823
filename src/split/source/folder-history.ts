import { once } from '../../concurrency.js';
import type { Tree } from '../../git/tree/tree.js';
import type { Ancestry } from './ancestry.js';
import type { SplitFolder } from './folder-trees.js';
import type { SplitSource } from './source.js';
import type { SourceCommit } from './source-graph.js';

/** Looks at one folder in the source's commits, for those that a mirror's commits were made from. */
export class FolderHistory {
  readonly treeOf: (commit: SourceCommit) => string | undefined;

  constructor(
    private readonly source: SplitSource,
    private readonly folder: SplitFolder,
  ) {
    this.treeOf = source.graph.treeFinder(folder);
  }

  /** The commit that is being published, and its ancestors. */
  readonly own = once((): Promise<Ancestry> =>
    this.source.ancestryOf(this.source.publication.commit),
  );

  /** The folder's files in a source commit; undefined where it is absent. */
  filesIn(commit: SourceCommit): Tree | undefined {
    const id = this.treeOf(commit);
    return id === undefined ? undefined : this.source.treeById(id);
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
    if (this.folder.folder === '.') return true;
    let tree: Tree | undefined = await this.source.tools.clone.treeAt(commit.id);
    for (let levels = this.folder.folder.split('/').length; levels > 0 && tree; levels--) {
      if (tree.id === folderTree) return false;
      const [only = '', other]: Iterable<string> = (await tree.entries()).keys();
      if (other !== undefined) return true;
      tree = await tree.folder(only);
    }
    return false;
  }
}
