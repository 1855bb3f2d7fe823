import { memoize } from '../../concurrency.js';
import { contentOf, filesOf, type MirrorJob } from '../mirror-job.js';
import type { SourceCommit } from '../source/source-graph.js';
import { authorTimeOf } from '../splitsh-rules.js';
import type { FolderHistory } from '../source/folder-history.js';
import { fingerprintOf, subjectOf, type MirrorCommit } from './mirror-commit.js';
import type { MirrorGraph } from './mirror-graph.js';

/**
 * What a mirror's commit is to the source. A `copy` has a source commit's author, committer and
 * message, whatever the excludes and the folder were. An `amended` copy has only its author and
 * author date. A `join` is this tool's. A `snapshot` is any other commit, whoever wrote it.
 */
export type Provenance =
  | { kind: 'copy' | 'amended'; original: SourceCommit }
  | { kind: 'join' | 'snapshot'; original?: SourceCommit };

/** Decides what counts as the same commit in the source and on a mirror. */
export class SameCommits {
  constructor(
    private readonly job: MirrorJob,
    private readonly mirrorGraph: MirrorGraph,
    private readonly folderHistory: FolderHistory,
  ) {}

  /**
   * Says whether a mirror's commit is a copy, an amended copy, a join or a snapshot. `branch` is the
   * mirror's branch that contains it. A copy is usually found among the source's commits of the same
   * date. To rule one out, origin's whole history is fetched.
   */
  provenanceOf(commit: MirrorCommit, branch?: string): Promise<Provenance> {
    return this.classify(commit.id, commit, branch);
  }

  /** The mirror's commit that was made from this one, whose folder has `tree`. */
  async copyOf(source: SourceCommit, tree: string): Promise<MirrorCommit | undefined> {
    const candidates = await this.mirrorGraph.candidatesFor(source);
    const exact = candidates.find((each) => each.tree === tree && this.isMadeFrom(each, source));
    if (exact) return exact;
    for (const candidate of candidates) {
      const isReworded = candidate.tree === tree && this.mirrorGraph.isOnBranch(candidate);
      if (!isReworded && !this.isMadeFrom(candidate, source)) continue;
      const { kind, original } = await this.provenanceOf(candidate);
      if (original === source && (kind !== 'amended' || isReworded)) return candidate;
    }
    return undefined;
  }

  /** The source of a copy or a join, among the commits of about its time on this branch of origin or ours. */
  async findNearby(
    copy: MirrorCommit,
    branch?: string,
    limit?: number,
  ): Promise<SourceCommit | undefined> {
    const isSource = (commit: SourceCommit): boolean => this.isMadeFrom(copy, commit);
    const isExact = (commit: SourceCommit): boolean =>
      isSource(commit) && this.folderHistory.treeOf(commit) === copy.tree;
    for await (const ancestry of this.job.source.ancestriesFor(branch)) {
      const found =
        (await ancestry.findAt(copy.time, isExact, { limit })) ??
        (await ancestry.findAt(copy.time, isSource, { limit, looksFurther: true }));
      if (found) return found;
    }
    return undefined;
  }

  /** Whether the commit names this source, or has its author, committer and message. */
  isMadeFrom(copy: MirrorCommit, { id, authorship }: SourceCommit): boolean {
    if (copy.source !== undefined) return copy.source === id;
    return fingerprintOf(copy.authorship) === fingerprintOf(authorship);
  }

  private readonly classify = memoize((_: string, commit: MirrorCommit, branch?: string) =>
    this.findProvenance(commit, branch),
  );

  private async findProvenance(commit: MirrorCommit, branch?: string): Promise<Provenance> {
    const { source } = this.job;
    if (commit.mark) return { kind: 'snapshot' };
    let original = await this.findNearby(commit, branch);
    if (commit.source !== undefined) {
      const isElsewhere = !original && (await source.origin.holds(commit.source));
      return {
        kind: 'join',
        original: isElsewhere ? await source.graph.get(commit.source) : original,
      };
    }
    const hasTree = (each: SourceCommit): boolean =>
      this.folderHistory.treeOf(each) === commit.tree;
    if (original && hasTree(original)) return { kind: 'copy', original };

    const namesakes = original ? [original] : await source.writtenAs(commit.authorship.author);
    const ranked = [...namesakes.filter(hasTree), ...namesakes.filter((each) => !hasTree(each))];
    original = ranked.find((each) => this.isMadeFrom(commit, each));
    if (original && (await this.fitsContent(commit, original))) return { kind: 'copy', original };
    for (const each of ranked) {
      if (await this.wasAmended(commit, each, branch)) return { kind: 'amended', original: each };
    }
    return { kind: 'snapshot' };
  }

  /** Whether other excludes or another folder explain the tree of a commit with the original's authorship. */
  private async fitsContent(copy: MirrorCommit, original: SourceCommit): Promise<boolean> {
    const { folderHistory, mirrorGraph, job } = this;
    const tree = folderHistory.treeOf(original);
    // Later commits were built on any other, so its content is no longer in question.
    if (tree === undefined || tree === copy.tree || !mirrorGraph.isTip(copy)) return true;
    if ((await contentOf(job, copy)) === tree) return true;
    const changes = await job.source.treeById(tree).changesFrom(await job.mirror.treeAt(copy));
    if (changes.some(({ before, after }) => before && after)) return false;
    return copy.parents.length > 0 || !(await this.isContentOfAny(copy));
  }

  /** Whether `amended`, which has the copy's author and author date, replaced the copy's source. */
  private async wasAmended(
    copy: MirrorCommit,
    amended: SourceCommit,
    branch: string | undefined,
  ): Promise<boolean> {
    const { folderHistory, mirrorGraph } = this;
    const [parentId] = copy.parents;
    const parent = parentId === undefined ? undefined : await mirrorGraph.get(parentId);
    const followsCopies = parent
      ? copy.base !== undefined || (await this.provenanceOf(parent, branch)).kind !== 'snapshot'
      : await folderHistory.createsFolder(amended);
    if (!followsCopies) return false;
    if (amended.time !== authorTimeOf(amended.authorship)) return true;

    // One person's two commits within a second have the same dates too, so more must agree.
    const tree = folderHistory.treeOf(amended);
    if (tree === copy.tree) return !parent || this.changesSameFile(copy, parent, amended);
    if (await this.isContentOfAny(copy)) return false;
    if (subjectOf(copy.authorship) === subjectOf(amended.authorship)) return true;
    return parent !== undefined && this.changesSameFile(copy, parent, amended);
  }

  /** Whether any source commit has just its tree, of which it then is more likely a snapshot. */
  private async isContentOfAny({ tree }: MirrorCommit): Promise<boolean> {
    const everywhere = await this.job.source.everywhere();
    return (
      (await everywhere.search((each) => this.folderHistory.treeOf(each) === tree)) !== undefined
    );
  }

  /** Whether both commits start from the same content, and change a file in common. */
  private async changesSameFile(
    copy: MirrorCommit,
    parent: MirrorCommit,
    amended: SourceCommit,
  ): Promise<boolean> {
    const { folderHistory, job } = this;
    const start = await filesOf(job, parent);
    const parents = await job.source.graph.parentsOf(amended);
    if (!parents.some((each) => folderHistory.treeOf(each) === start.id)) return false;
    const theirs = await (
      await job.mirror.treeAt(copy)
    ).changesFrom(await job.mirror.treeAt(parent));
    const ours = await start.changesFrom(folderHistory.filesIn(amended));
    const paths = new Set(theirs.map(({ path }) => path));
    return ours.some(({ path }) => paths.has(path));
  }
}
