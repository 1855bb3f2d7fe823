import { addTo } from '../../collections.js';
import type { Commit } from '../../git/history/commit-log.js';
import type { GroupName } from '../../project/project.js';
import { commitsIn, nestCommits, type HistoryEntry } from './changes.js';

/** Edges between commits. They are held by number, since each of hundreds of groups walks them all. */
class Edges {
  private readonly numbers = new Map<string, number>();
  private readonly targets: number[][] = [];

  add(from: string, to: string): void {
    const [source, target] = [this.numberOf(from), this.numberOf(to)];
    this.targets[source]?.push(target);
  }

  /** Gives a test for the commits that `start` leads to, itself included. */
  reachedFrom(start: string | undefined): (id: string) => boolean {
    const open = start === undefined ? [] : [this.numberOf(start)];
    const reached = new Uint8Array(this.targets.length);
    for (let next = open.pop(); next !== undefined; next = open.pop()) {
      if (reached[next]) continue;
      reached[next] = 1;
      for (const target of this.targets[next] ?? []) open.push(target);
    }
    return (id) => reached[this.numbers.get(id) ?? -1] === 1;
  }

  private numberOf(id: string): number {
    const number = this.numbers.get(id) ?? this.targets.push([]) - 1;
    this.numbers.set(id, number);
    return number;
  }
}

/** Gives a test for those of the commits that come after `start`, or are it. */
export function descendsFrom(commits: readonly Commit[], start: string): (id: string) => boolean {
  const toChildren = new Edges();
  for (const { id, parents } of commits) for (const parent of parents) toChildren.add(parent, id);
  return toChildren.reachedFrom(start);
}

/** The commits since the groups' last releases, arranged so that each group's share is quick to find. */
export class CommitGraph<Kind extends Commit> {
  private readonly byId: ReadonlyMap<string, Kind>;
  private readonly toParents = new Edges();
  private readonly toChildren = new Edges();
  private readonly groups = new Map<string, ReadonlySet<GroupName>>();
  private readonly entries = new Map<GroupName, HistoryEntry[]>();

  /** `groupsOf` gives the groups that a commit is a change in. */
  constructor(
    commits: readonly Kind[],
    head: string,
    groupsOf: (commit: Kind) => Iterable<GroupName>,
  ) {
    this.byId = new Map(commits.map((commit) => [commit.id, commit]));
    for (const commit of commits) {
      this.groups.set(commit.id, new Set(groupsOf(commit)));
      for (const parent of commit.parents) {
        this.toParents.add(commit.id, parent);
        this.toChildren.add(parent, commit.id);
      }
    }
    for (const entry of nestCommits(commits, head)) {
      const touched = commitsIn([entry]).flatMap(({ id }) => [...(this.groups.get(id) ?? [])]);
      for (const group of new Set(touched)) addTo(this.entries, group, entry);
    }
  }

  /** The part of the branch's line that concerns a group, and its commits there which came after `since`. */
  shareOf(
    group: GroupName,
    since: string | undefined,
  ): { entries: readonly HistoryEntry[]; commits: Kind[] } {
    const entries = this.entries.get(group) ?? [];
    const isReleased = this.toParents.reachedFrom(since);
    const ids = commitsIn(entries).map(({ id }) => id);
    const own = ids.filter((id) => this.groups.get(id)?.has(group) && !isReleased(id));
    return { entries, commits: own.flatMap((id) => this.byId.get(id) ?? []) };
  }

  /** Those of the commits that do not descend from `since`, because their branch forked before it. */
  beside(since: string, commits: readonly Kind[]): Kind[] {
    const isLater = this.toChildren.reachedFrom(commits.length > 0 ? since : undefined);
    return commits.filter(({ id, parents }) => parents.length < 2 && !isLater(id));
  }
}
