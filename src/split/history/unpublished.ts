import { Ancestry, takeNewest } from '../source/ancestry.js';
import type { DatedBase, MirrorCommit } from '../mirror/mirror-commit.js';
import type { SourceCommit } from '../source/source-graph.js';
import type { HistoryJob } from '../mirror-job.js';

/** The source commits that a mirror has yet to be told about, and where they meet what it holds. */
export interface Unpublished {
  /** Parents first. */
  commits: SourceCommit[];
  /** The mirror's commit for each of their other parents, and for a head that is published already. */
  known: Map<string, MirrorCommit>;
}

/** Decides which of the mirror's commits stands for a source commit. It is asked newest first. */
class Matcher {
  /** The commits whose split commit is known to be on the mirror. */
  private readonly published: Ancestry;
  /** For each ancestor of a base, the base's commit on the mirror. */
  private readonly sealed = new Map<string, string>();
  private readonly listed = new Set<DatedBase>();

  constructor(
    private readonly job: HistoryJob,
    private readonly newBase: DatedBase | undefined,
  ) {
    this.published = new Ancestry({ parentsOf: (commit) => this.publishedParents(commit) });
  }

  async match(commit: SourceCommit, tree: string): Promise<MirrorCommit | undefined> {
    const { held } = this.job;
    const copy = commit.id === this.newBase?.source ? undefined : await held.copyOf(commit, tree);
    const base = this.bases.find(({ source }) => source === commit.id);
    const found = copy ?? (base && (await held.get(base.commit)));
    if (found) {
      this.published.add(commit);
      return found;
    }
    const alike = await this.matchByTree(commit, tree);
    if (alike) return alike;
    await this.listSealed(commit.time);
    return this.standInFor(commit, tree);
  }

  /** For an ancestor of a base: the mirror's commit with its tree, or else that of the base. */
  async standInFor({ id }: SourceCommit, tree: string): Promise<MirrorCommit | undefined> {
    const { held } = this.job;
    const base = this.sealed.get(id);
    return base === undefined ? undefined : (held.onlyWith(tree) ?? held.get(base));
  }

  private get bases(): DatedBase[] {
    return [...(this.newBase ? [this.newBase] : []), ...this.job.held.bases];
  }

  /** The parents whose split commits the mirror has, given that it has the commit's. */
  private async publishedParents(commit: SourceCommit): Promise<SourceCommit[]> {
    const { held, source, recogniser } = this.job;
    const tree = recogniser.treeOf(commit);
    if (tree === undefined) return [];
    const parents = await source.graph.parentsOf(commit);
    if (parents.length < 2 || (await held.copyOf(commit, tree))) return parents;
    // A merge without a copy took one parent's split commit, and may have dropped the others.
    return parents.filter((parent) => recogniser.treeOf(parent) === tree).slice(-1);
  }

  /**
   * Cuts the walk short at a published commit whose tree just one of the mirror's commits has.
   * Otherwise every merge of an old branch would lead back to the change before its fork.
   */
  private async matchByTree(commit: SourceCommit, tree: string): Promise<MirrorCommit | undefined> {
    const alike = this.job.held.onlyWith(tree);
    if (!alike || alike.time > commit.time) return undefined;
    return (await this.published.findAt(commit.time, (each) => each === commit)) && alike;
  }

  /** Lists the ancestors of the bases from that time on. It must be exact, so it takes the whole history. */
  private async listSealed(time: number): Promise<void> {
    const due = this.bases.filter((base) => base.time >= time && !this.listed.has(base));
    for (const base of due.sort((a, b) => b.time - a.time)) {
      this.listed.add(base);
      if (this.sealed.has(base.source)) continue;
      for (const id of await this.job.source.ancestorsOf(base.source)) {
        if (!this.sealed.has(id)) this.sealed.set(id, base.commit);
      }
    }
  }
}

/** Orders the visited commits behind the head parents first, and leaves out what `isEnd` cuts off. */
async function parentsFirst(
  head: string,
  visited: ReadonlyMap<string, SourceCommit>,
  isEnd: (commit: SourceCommit) => Promise<boolean>,
): Promise<SourceCommit[]> {
  const ordered: SourceCommit[] = [];
  const entered = new Set<string>();
  const stack: (string | SourceCommit)[] = [head];
  for (let next; (next = stack.pop()) !== undefined;) {
    if (typeof next !== 'string') {
      ordered.push(next);
    } else if (!entered.has(next)) {
      entered.add(next);
      const commit = visited.get(next);
      if (commit && !(await isEnd(commit))) stack.push(commit, ...commit.parents);
    }
  }
  return ordered;
}

/**
 * Walks down from the head, newest first, until every path has met the mirror or lost the folder.
 * Of a merge that leaves the folder alone the rules need only the last parent, unless `followsAllParents`.
 */
export async function findUnpublished(
  job: HistoryJob,
  newBase: DatedBase | undefined,
  { followsAllParents }: { followsAllParents: boolean },
): Promise<Unpublished> {
  const { source, recogniser } = job;
  const matcher = new Matcher(job, newBase);
  const head = await source.head();
  const known = new Map<string, MirrorCommit>();
  const visited = new Map<string, SourceCommit>();
  const queue = [head];
  const queued = new Set(queue);
  for (let commit; (commit = takeNewest(queue));) {
    source.tools.network.signal.throwIfAborted();
    const tree = recogniser.treeOf(commit);
    if (tree === undefined) continue;
    const found = await matcher.match(commit, tree);
    if (found) {
      known.set(commit.id, found);
      continue;
    }
    visited.set(commit.id, commit);
    const parents = await source.graph.parentsOf(commit);
    const isPlain =
      !followsAllParents && parents.every((parent) => recogniser.treeOf(parent) === tree);
    for (const parent of isPlain ? parents.slice(-1) : parents) {
      if (!queued.has(parent)) queue.push(parent);
      queued.add(parent);
    }
  }
  // A wrong clock can make a base's ancestor look newer than the base, so each is looked at again.
  const commits = await parentsFirst(head.id, visited, async (commit) => {
    const standIn = await matcher.standInFor(commit, recogniser.treeOf(commit) ?? '');
    if (standIn) known.set(commit.id, standIn);
    return standIn !== undefined;
  });
  return { commits, known };
}
