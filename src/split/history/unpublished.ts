import type { DatedBase, MirrorCommit } from '../mirror/mirror-commit.js';
import { Ancestry, takeNewest } from '../source/ancestry.js';
import type { SourceCommit } from '../source/source-graph.js';
import { sameAndOther } from '../splitsh-rules.js';
import type { RuleSet } from './detect-rule-set.js';
import type { HistoryJob } from './history-job.js';
import type { Seals } from './seals.js';

/** The source commits that a mirror has yet to be told about, and where they meet what it holds. */
interface Unpublished {
  /** Parents first. */
  commits: SourceCommit[];
  /** The mirror's commit for each of their other parents, and for a head that is published already. */
  known: Map<string, Match>;
  /** Those of the mirror's commits that stand in for sealed ones. */
  standIns: Set<string>;
}

interface WalkOptions {
  base: DatedBase | undefined;
  rules: RuleSet;
  /** Whether a match may leave open which of several commits with one tree it is. */
  allowsSeveral: boolean;
  seals: Seals;
  /** The tip that the update must lead back to. */
  onto: MirrorCommit | undefined;
  /** Of a merge that leaves the folder alone, the rules otherwise need only the last parent. */
  followsAllParents: boolean;
}

/** A mirror's commit. With `oneOf`, the right one is only known to be among those. */
type Match = MirrorCommit & { oneOf?: readonly string[] };

/** Finds the commit that a mirror already has for a source commit. It is asked newest first. */
class Matcher {
  /** The commits whose split commit is known to be on the mirror. */
  private readonly published: Ancestry;

  constructor(
    private readonly job: HistoryJob,
    private readonly options: WalkOptions,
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

/** Walks down from the head, newest first, until every path has met the mirror or lost the folder. */
class Walk {
  private readonly known = new Map<string, Match>();
  private readonly standIns = new Set<string>();
  private readonly visited = new Map<string, SourceCommit>();
  /** The commits at which a path met the mirror. */
  private readonly ends = new Map<SourceCommit, MirrorCommit>();
  private readonly matcher: Matcher;
  /** How many of the visited commits change the folder, and so may be copied. */
  private changes = 0;
  /** Whether a path has reached the folder's first commit. */
  private isOpenEnded = false;

  constructor(
    private readonly job: HistoryJob,
    private readonly options: WalkOptions,
  ) {
    this.matcher = new Matcher(job, options);
  }

  async run(): Promise<Unpublished> {
    const { source } = this.job;
    const head = await source.head();
    const queue = [head];
    const queued = new Set(queue);
    for (let commit; (commit = takeNewest(queue));) {
      source.tools.network.signal.throwIfAborted();
      for (const parent of await this.visit(commit)) {
        if (!queued.has(parent)) queue.push(parent);
        queued.add(parent);
      }
    }
    if (this.changes > 0) await this.findAllSeals();
    return { commits: await this.parentsFirst(head), known: this.known, standIns: this.standIns };
  }

  /** Returns the parents that the walk goes on to. */
  private async visit(commit: SourceCommit): Promise<SourceCommit[]> {
    const { source, folderHistory } = this.job;
    const tree = folderHistory.treeOf(commit);
    if (tree === undefined) return [];
    const found = await this.matcher.match(commit, tree);
    if (found) return this.endAt(commit, found);

    const isChange = await folderHistory.changesFolder(commit);
    // Seals are sought at the 2nd, 4th, 8th change and so on, which keeps the walk out of a long sealed past.
    if (isChange && ++this.changes > 1 && Number.isInteger(Math.log2(this.changes))) {
      await this.options.seals.find(commit.time, ({ time }) => time >= commit.time);
    }
    this.visited.set(commit.id, commit);
    const standIn = await this.standInFor(commit);
    if (standIn) return this.endAt(commit, standIn);

    const parents = await source.graph.parentsOf(commit);
    if (await folderHistory.createsFolder(commit)) {
      const moved = parents[0] && (await this.matcher.matchBeforeMove(commit));
      if (parents[0] && moved) return this.endAt(parents[0], moved);
      this.isOpenEnded = true;
    }
    return isChange || this.options.followsAllParents ? parents : parents.slice(-1);
  }

  private endAt(commit: SourceCommit, found: MirrorCommit): [] {
    this.known.set(commit.id, found);
    this.ends.set(commit, found);
    return [];
  }

  /** For a sealed commit: the mirror's commit with its tree, or else the seal. */
  private async standInFor(commit: SourceCommit): Promise<MirrorCommit | undefined> {
    const { mirrorGraph, folderHistory } = this.job;
    const seal = await this.options.seals.of(commit);
    if (!seal) return undefined;
    const alike = mirrorGraph.withTree(folderHistory.treeOf(commit));
    const standIn = alike.find(({ time }) => time <= commit.time) ?? alike[0] ?? seal;
    this.standIns.add(standIn.id);
    return standIn;
  }

  /** Finds every seal that can cover a visited commit. Dates alone do not decide, since clocks can be wrong. */
  private async findAllSeals(): Promise<void> {
    const { mirrorGraph, nearestTip } = this.job;
    const times = [...this.visited.values(), ...this.ends.keys()].map(({ time }) => time);
    const since = this.isOpenEnded ? -Infinity : times.reduce((a, b) => Math.min(a, b));
    const met = new Set([...this.ends.values()].map(({ id }) => id));
    const isPassed = await this.passedByAllPaths();
    await this.options.seals.find(since, (commit, { isNoted }) => {
      if (isPassed(commit)) return false;
      const isNear = mirrorGraph.isOnBranch(commit) || met.has(commit.id);
      return commit.time >= since || commit.id === nearestTip.id || (isNoted && isNear);
    });
  }

  /** Gives a test for the mirror's commits that lie behind the end of every path. Such a commit can seal nothing new. */
  private async passedByAllPaths(): Promise<(commit: MirrorCommit) => boolean> {
    const { mirrorGraph, source } = this.job;
    const [firstEnd] = this.ends;
    if (this.isOpenEnded || !firstEnd) return () => false;
    const [sourceCommit, mirrorCommit] = firstEnd;
    const pasts = [...new Set(this.ends.values())].map(
      ({ id }) => new Set(mirrorGraph.behind(id).slice(1)),
    );
    const isSource = ({ id }: SourceCommit): boolean => id === mirrorCommit.mark?.source;
    const continuesTip =
      this.ends.size === 1 &&
      mirrorCommit.id === this.options.onto?.id &&
      (!mirrorCommit.mark ||
        (await (await source.ancestryOf(sourceCommit.id)).findAt(mirrorCommit.time, isSource)));
    return (commit) =>
      commit.id === mirrorCommit.id
        ? Boolean(continuesTip)
        : pasts.every((past) => past.has(commit));
  }

  /** Orders the visited commits behind the head parents first, and leaves out the sealed ones. */
  private async parentsFirst(head: SourceCommit): Promise<SourceCommit[]> {
    const ordered: SourceCommit[] = [];
    const entered = new Set<string>();
    const stack: (string | SourceCommit)[] = [head.id];
    for (let next; (next = stack.pop()) !== undefined;) {
      if (typeof next !== 'string') {
        ordered.push(next);
      } else if (!entered.has(next)) {
        entered.add(next);
        const commit = this.visited.get(next);
        const standIn = commit && (await this.standInFor(commit));
        if (standIn) this.known.set(next, standIn);
        else if (commit) stack.push(commit, ...commit.parents);
      }
    }
    return ordered;
  }
}

export function findUnpublished(job: HistoryJob, options: WalkOptions): Promise<Unpublished> {
  return new Walk(job, options).run();
}
