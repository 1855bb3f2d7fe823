import type { HistoryJob } from './history-job.js';
import type { DatedBase, MirrorCommit } from '../mirror/mirror-commit.js';
import { sameAndOther } from '../splitsh-rules.js';
import type { RuleSet } from './detect-rule-set.js';
import { Ancestry } from '../source/ancestry.js';
import type { SourceCommit } from '../source/source-graph.js';

export interface MatchOptions {
  base: DatedBase | undefined;
  rules: RuleSet;
  /** Whether a match may leave open which of several commits with one tree it is. */
  allowsSeveral: boolean;
}

/** A mirror's commit. With `oneOf`, the right one is only known to be among those. */
export type Match = MirrorCommit & { oneOf?: readonly string[] };

/** Finds the commit that a mirror already has for a source commit. It is asked newest first. */
export class Matcher {
  /** The commits whose split commit is known to be on the mirror. */
  private readonly published: Ancestry;

  constructor(
    private readonly job: HistoryJob,
    private readonly options: MatchOptions,
  ) {
    this.published = new Ancestry({ parentsOf: (commit) => this.publishedParents(commit) });
  }

  async match(commit: SourceCommit, tree: string): Promise<Match | undefined> {
    const { mirrorGraph, sameCommits } = this.job;
    const isNewBase = commit.id === this.options.base?.source;
    const copy = isNewBase ? undefined : await sameCommits.copyOf(commit, tree);
    const base = isNewBase
      ? this.options.base
      : mirrorGraph.bases.find(({ source }) => source === commit.id);
    const found = copy ?? (base && (await mirrorGraph.get(base.commit)));
    if (found) this.published.add(commit);
    return found ?? this.matchByTree(commit, tree);
  }

  /** For a commit that brings the folder to its place: the mirror's newest copy from its former one. */
  async matchBeforeMove(commit: SourceCommit): Promise<MirrorCommit | undefined> {
    const { mirrorGraph, source, folderHistory, sameCommits } = this.job;
    await mirrorGraph.reach(commit.time);
    const past = new Ancestry(source.graph, await source.graph.parentsOf(commit));
    const older = [...mirrorGraph.commits.values()].filter(({ time }) => time <= commit.time);
    for (const candidate of older.sort((a, b) => b.time - a.time)) {
      const isSource = (each: SourceCommit): boolean => sameCommits.isMadeFrom(candidate, each);
      const original = await past.findAt(candidate.time, isSource, { looksFurther: true });
      if (original) return folderHistory.treeOf(original) === undefined ? candidate : undefined;
    }
    return undefined;
  }

  /** The parents whose split commits the mirror has, given that it has the commit's. */
  private async publishedParents(commit: SourceCommit): Promise<SourceCommit[]> {
    const { sameCommits, source, folderHistory } = this.job;
    const tree = folderHistory.treeOf(commit);
    if (tree === undefined) return [];
    const parents = await source.graph.parentsOf(commit);
    if (parents.length < 2 || (await sameCommits.copyOf(commit, tree))) return parents;
    // A merge without a copy took one parent's split commit. That has the other's behind it, unless merges are dropped.
    const withTrees = parents.flatMap((parent) => {
      const own = folderHistory.treeOf(parent);
      return own === undefined ? [] : { parent, tree: own };
    });
    const { same, other } = sameAndOther(tree, withTrees);
    const isBehind = same && other && !(await this.options.rules.rewritesMessages());
    return [same, isBehind ? other : undefined].flatMap((each) => each?.parent ?? []);
  }

  /**
   * Cuts the walk short at a published commit by the mirror's commits that have its tree.
   * Otherwise every merge of an old branch would lead back to the change before its fork.
   */
  private async matchByTree(commit: SourceCommit, tree: string): Promise<Match | undefined> {
    const { mirrorGraph } = this.job;
    const find = (): Match | undefined => {
      const alike = mirrorGraph.withTree(tree);
      const [oldest] = alike.toSorted((a, b) => a.time - b.time);
      if (!oldest || oldest.time > commit.time) return undefined;
      if (alike.length === 1) return oldest;
      return this.options.allowsSeveral
        ? { ...oldest, oneOf: alike.map(({ id }) => id) }
        : undefined;
    };
    if (mirrorGraph.withTree(tree).length > 0 && !find()) return undefined;
    if (!(await this.published.findAt(commit.time, (each) => each === commit))) return undefined;
    while (mirrorGraph.withTree(tree).length === 0 && (await mirrorGraph.deepen()));
    return find();
  }
}
