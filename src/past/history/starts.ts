import { once } from '../../concurrency.js';
import type { Repositories } from '../../context/repositories.js';
import { AFEEFA_VERSION_FILE } from '../../plan/edits/version-files.js';
import type { Facts, GroupFacts } from '../../plan/facts.js';
import { isAbove } from '../../version/version.js';
import { commitThatChanged } from '../facts.js';
import { commitOnBranch } from '../tags.js';

/** Where each group's changes count from, by its name: a commit, or undefined for the beginning. */
export type Starts = ReadonlyMap<string | undefined, string | undefined>;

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
  const starts = new Map<string | undefined, string | undefined>();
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
