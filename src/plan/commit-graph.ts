import { commitsIn, nestCommits, type Commit, type Entry } from './changes.js';

type GroupName = string | undefined;

/** The commits since the groups' last releases, arranged so that each group's share is quick to find. */
export class CommitGraph<Kind extends Commit> {
  private readonly byId: ReadonlyMap<string, Kind>;
  private readonly children = new Map<string, string[]>();
  private readonly groups = new Map<string, ReadonlySet<GroupName>>();
  private readonly entries = new Map<GroupName, Entry[]>();

  /** `groupsOf` gives the groups that a commit is a change in. */
  constructor(
    commits: readonly Kind[],
    head: string,
    groupsOf: (commit: Kind) => Iterable<GroupName>,
  ) {
    this.byId = new Map(commits.map((commit) => [commit.id, commit]));
    for (const commit of commits) {
      this.groups.set(commit.id, new Set(groupsOf(commit)));
      for (const parent of commit.parents) append(this.children, parent, commit.id);
    }
    for (const entry of nestCommits(commits, head)) {
      const touched = commitsIn([entry]).flatMap(({ id }) => [...(this.groups.get(id) ?? [])]);
      for (const group of new Set(touched)) append(this.entries, group, entry);
    }
  }

  /** The part of the branch's line that concerns a group, and its commits there which came after `since`. */
  shareOf(
    group: GroupName,
    since: string | undefined,
  ): { entries: readonly Entry[]; commits: Kind[] } {
    const entries = this.entries.get(group) ?? [];
    const released = reach(since, (id) => this.byId.get(id)?.parents);
    const ids = commitsIn(entries).map(({ id }) => id);
    const own = ids.filter((id) => this.groups.get(id)?.has(group) && !released.has(id));
    return { entries, commits: own.flatMap((id) => this.byId.get(id) ?? []) };
  }

  /** Those of the commits that do not descend from `since`, because their branch forked before it. */
  beside(since: string, commits: readonly Kind[]): Kind[] {
    const later = reach(commits.length > 0 ? since : undefined, (id) => this.children.get(id));
    return commits.filter(({ id, parents }) => parents.length < 2 && !later.has(id));
  }
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

function reach(
  start: string | undefined,
  next: (id: string) => readonly string[] | undefined,
): Set<string> {
  const reached = new Set(start === undefined ? [] : [start]);
  for (const id of reached) for (const other of next(id) ?? []) reached.add(other);
  return reached;
}
