import type { HistoryJob } from './history-job.js';
import type { DatedBase, MirrorCommit } from '../mirror/mirror-commit.js';
import { Ancestry } from '../source/ancestry.js';
import type { SourceCommit } from '../source/source-graph.js';

/** Finds the commit that a mirror already has for a source commit. It is asked newest first. */
export class Matcher {
  /** The commits whose split commit is known to be on the mirror. */
  private readonly published: Ancestry;

  constructor(
    private readonly job: HistoryJob,
    private readonly newBase: DatedBase | undefined,
  ) {
    this.published = new Ancestry({ parentsOf: (commit) => this.publishedParents(commit) });
  }

  async match(commit: SourceCommit, tree: string): Promise<MirrorCommit | undefined> {
    const { held, sameCommits } = this.job;
    const isNewBase = commit.id === this.newBase?.source;
    const copy = isNewBase ? undefined : await sameCommits.copyOf(commit, tree);
    const base = isNewBase ? this.newBase : held.bases.find(({ source }) => source === commit.id);
    const found = copy ?? (base && (await held.get(base.commit)));
    if (found) this.published.add(commit);
    return found ?? this.matchByTree(commit, tree);
  }

  /** For a commit that brings the folder to its place: the mirror's newest copy from its former one. */
  async matchBeforeMove(commit: SourceCommit): Promise<MirrorCommit | undefined> {
    const { held, source, recogniser, sameCommits } = this.job;
    await held.reach(commit.time);
    const past = new Ancestry(source.graph, await source.graph.parentsOf(commit));
    const older = [...held.commits.values()].filter(({ time }) => time <= commit.time);
    for (const candidate of older.sort((a, b) => b.time - a.time)) {
      const isSource = (each: SourceCommit): boolean => sameCommits.isMadeFrom(candidate, each);
      const original = await past.findAt(candidate.time, isSource, { looksFurther: true });
      if (original) return recogniser.treeOf(original) === undefined ? candidate : undefined;
    }
    return undefined;
  }

  /** The parents whose split commits the mirror has, given that it has the commit's. */
  private async publishedParents(commit: SourceCommit): Promise<SourceCommit[]> {
    const { sameCommits, source, recogniser } = this.job;
    const tree = recogniser.treeOf(commit);
    if (tree === undefined) return [];
    const parents = await source.graph.parentsOf(commit);
    if (parents.length < 2 || (await sameCommits.copyOf(commit, tree))) return parents;
    // A merge without a copy took one parent's split commit, and may have dropped the others.
    return parents.filter((parent) => recogniser.treeOf(parent) === tree).slice(-1);
  }

  /**
   * Cuts the walk short at a published commit whose tree just one of the mirror's commits has.
   * Otherwise every merge of an old branch would lead back to the change before its fork.
   */
  private async matchByTree(commit: SourceCommit, tree: string): Promise<MirrorCommit | undefined> {
    const [alike, other] = this.job.held.withTree(tree);
    if (!alike || other || alike.time > commit.time) return undefined;
    return (await this.published.findAt(commit.time, (each) => each === commit)) && alike;
  }
}
