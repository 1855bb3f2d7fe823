import { once } from '../../concurrency.js';
import { Ancestry } from '../source/ancestry.js';
import type { SplitFolder } from '../source/folder-trees.js';
import { fingerprintOf, type MirrorCommit } from './mirror-commit.js';
import type { MirrorGraph } from './mirror-graph.js';
import type { SourceCommit } from '../source/source-graph.js';
import type { SplitSource } from '../source/source.js';

/** Finds the source commits that a mirror's commits were made from. */
export class Recogniser {
  readonly treeOf: (commit: SourceCommit) => string | undefined;

  constructor(
    private readonly source: SplitSource,
    private readonly folder: SplitFolder,
  ) {
    this.treeOf = source.graph.treeFinder(folder);
  }

  /** The commit that is being published, and its ancestors. */
  readonly own = once(async () => new Ancestry(this.source.graph, [await this.source.head()]));

  /** Those and all of origin's branches, which takes the whole history. */
  readonly everywhere = once(async () => {
    const { graph } = this.source;
    const tips = await this.source.fetchOriginBranches();
    const heads = [
      await this.source.head(),
      ...(await Promise.all(tips.map((id) => graph.get(id)))),
    ];
    return new Ancestry(graph, heads);
  });

  /** Tells whether a source commit is the one that `copy` was made from. */
  isSourceOf(copy: MirrorCommit): (commit: SourceCommit) => boolean {
    const fingerprint = fingerprintOf(copy.tree, copy.authorship);
    return (commit) =>
      this.treeOf(commit) === copy.tree &&
      (commit.id === copy.source || fingerprintOf(copy.tree, commit.authorship) === fingerprint);
  }

  /** The source of a mirror's commit, among at most `limit` ancestors of what is being published. */
  async sourceOf(copy: MirrorCommit, limit?: number): Promise<SourceCommit | undefined> {
    return (await this.own()).findAt(copy.time, this.isSourceOf(copy), limit);
  }

  /** The same among the later commits of the branch, for a run that has been overtaken. */
  async laterSourceOf(copy: MirrorCommit): Promise<SourceCommit | undefined> {
    const { source } = this;
    const tip = await source.originTip();
    if (tip === undefined || !(await source.isOvertaken())) return undefined;
    const later = new Ancestry(source.graph, [await source.graph.get(tip)]);
    return later.findAt(copy.time, this.isSourceOf(copy));
  }

  /**
   * Whether the commit has anything beside the folder. One that has not came with the import of a
   * public package, and says nothing about publishing the monorepo's own commits.
   */
  async holdsMoreThanFolder({ id }: SourceCommit): Promise<boolean> {
    const { objects } = this.source.tools;
    if (this.folder.folder === '.') return true;
    let tree: string | undefined = await objects.treeOf(id);
    for (let levels = this.folder.folder.split('/').length; levels > 0 && tree; levels--) {
      const entries = await objects.entries(tree);
      if (entries.length > 1) return true;
      tree = entries[0]?.id;
    }
    return false;
  }

  /**
   * The source of the mirror's tip, where the mirror was made with other excludes: its two newest
   * commits are the source's in all but their trees. One alone could have been amended.
   */
  async sourceUnderOtherExcludes(mirror: MirrorGraph): Promise<SourceCommit | undefined> {
    let ofTip: SourceCommit | undefined;
    for await (const { time, tree, authorship } of mirror.ancestors()) {
      const isSame = (commit: SourceCommit): boolean =>
        fingerprintOf(tree, commit.authorship) === fingerprintOf(tree, authorship);
      const original = await (await this.own()).findAt(time, isSame);
      if (!original || [tree, undefined].includes(this.treeOf(original))) return undefined;
      if (ofTip) return ofTip;
      ofTip = original;
    }
    return undefined;
  }

  /** Whether `auto` means history: the mirror's newest recognised commit is a copy, and no snapshot. */
  async holdsHistory(mirror: MirrorGraph): Promise<boolean> {
    for await (const commit of mirror.ancestors()) {
      if (commit.mark) return false;
      if (commit.source !== undefined || commit.base) return true;
      const original =
        (await this.sourceOf(commit)) ??
        (await this.laterSourceOf(commit)) ??
        (await (await this.everywhere()).findAt(commit.time, this.isSourceOf(commit)));
      if (original && (await this.holdsMoreThanFolder(original))) return true;
    }
    return (await this.sourceUnderOtherExcludes(mirror)) !== undefined;
  }
}
