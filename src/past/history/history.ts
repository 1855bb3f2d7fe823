import { once } from '../../concurrency.js';
import type { Repositories } from '../../context/repositories.js';
import type { Clone } from '../../git/clone.js';
import { findPicked } from '../../git/history/cherry-picks.js';
import { readCommits, type LoggedCommit } from '../../git/history/commit-log.js';
import { listChanges, type Change, type HistoryEntry } from '../../plan/changes/changes.js';
import { CommitGraph } from '../../plan/changes/commit-graph.js';
import { commitTypesWith } from '../../plan/changes/commit-messages.js';
import { partOf } from '../../plan/changes/release-commits.js';
import { AFEEFA_VERSION_FILE } from '../../plan/edits/version-files.js';
import type { Facts, GroupFacts } from '../../plan/facts.js';
import { hasGroups, type GroupName, type Project } from '../../project/project.js';
import { isAbove } from '../../version/version.js';
import { commitThatChanged } from '../facts.js';
import { commitOnBranch, lastTagOf } from '../tags.js';
import { readOwners } from './commit-owners.js';
import { PullRequests } from './pull-requests.js';

/** Where each group's changes count from, by its name: a commit, or undefined for the beginning. */
export type Starts = ReadonlyMap<GroupName, string | undefined>;

async function mainReleaseCommit(
  repositories: Repositories,
  { tags, versions }: GroupFacts,
): Promise<string | undefined> {
  const isUntagged = versions.last !== undefined && isAbove(versions.last, tags.last?.version);
  if (isUntagged) return commitThatChanged(repositories, AFEEFA_VERSION_FILE);
  return tags.last && commitOnBranch(tags.last);
}

/** Finds the commit of each group's last release. A group is missing where its mirror's tag matches none. */
export async function findStarts(
  repositories: Repositories,
  facts: Facts,
  groups: readonly GroupFacts[],
): Promise<Starts> {
  // A group without a release of its own starts from the main group's.
  const mainStart = once(() => mainReleaseCommit(repositories, facts.groups[0]));
  const starts = new Map<GroupName, string | undefined>();
  for (const each of groups) {
    const { group, tags, onMirror } = each;
    if (onMirror) {
      if (onMirror.source !== undefined) starts.set(group.name, onMirror.source);
    } else if (group.name === undefined) {
      starts.set(group.name, await mainReleaseCommit(repositories, each));
    } else {
      starts.set(group.name, tags.last ? commitOnBranch(tags.last) : await mainStart());
    }
  }
  return starts;
}

/** One group's part of one repository's history. */
interface Share {
  entries: readonly HistoryEntry[];
  counted: ReadonlySet<string>;
}

/** Reads a repository's history once, and gives each group its share. */
async function readShares(
  repositories: Repositories,
  clone: Clone,
  project: Project,
  head: string,
  starts: Starts,
): Promise<{ commits: LoggedCommit[]; shares: Map<GroupName, Share> }> {
  const withFiles = hasGroups(project) || (clone.path === '.' && project.directory !== '.');
  const commits =
    starts.size > 0
      ? await readCommits(clone, { starts: [...starts.values()], head, withFiles })
      : [];
  const groupsOf = withFiles
    ? await readOwners(repositories, clone, project, commits)
    : ({ message }: LoggedCommit) => (partOf(message) === 'next' ? [] : [undefined]);
  const graph = new CommitGraph(commits, head, groupsOf);
  const shares = new Map<GroupName, Share>();
  for (const [group, since] of starts) {
    const { entries, commits: own } = graph.shareOf(group, since);
    const picked =
      since === undefined ? undefined : await findPicked(clone, since, graph.beside(since, own));
    shares.set(group, {
      entries,
      counted: new Set(own.map(({ id }) => id).filter((id) => !picked?.has(id))),
    });
  }
  return { commits, shares };
}

/** The commits since some groups' last releases, and what is known of their pull requests. */
export class History {
  private constructor(
    private readonly repositories: Repositories,
    readonly starts: Starts,
    private readonly shares: ReadonlyMap<GroupName, Share>,
    private readonly inLinked: readonly { path: string; shares: ReadonlyMap<GroupName, Share> }[],
    readonly pulls: PullRequests,
  ) {}

  static async read(
    repositories: Repositories,
    { project, commit }: Facts,
    starts: Starts,
  ): Promise<History> {
    const { commits, shares } = await readShares(
      repositories,
      repositories.main,
      project,
      commit,
      starts,
    );
    const inLinked = [];
    for (const clone of repositories.linked) {
      const since = (await lastTagOf(clone, repositories))?.commit;
      const own = new Map([...starts.keys()].map((group) => [group, since]));
      inLinked.push({
        path: clone.path,
        ...(await readShares(repositories, clone, project, clone.repository.head, own)),
      });
    }
    return new History(
      repositories,
      starts,
      shares,
      inLinked,
      new PullRequests(repositories, commit, commits),
    );
  }

  /** A group's changes, oldest first. */
  changesOf(group: GroupName): Change[] {
    const { labels: labelNames, commitTypes } = this.repositories.settings;
    const types = commitTypesWith(commitTypes);
    const list = (share: Share | undefined, pulls: PullRequests['byCommit']): Change[] =>
      share
        ? listChanges(share.entries, { pulls, labelNames, types }, ({ id }) =>
            share.counted.has(id),
          )
        : [];
    const elsewhere = this.inLinked.flatMap(({ path, shares }) =>
      list(shares.get(group), new Map()).map((change) => ({ ...change, repository: path })),
    );
    return [...list(this.shares.get(group), this.pulls.byCommit), ...elsewhere];
  }
}
