import { once } from '../../concurrency.js';
import type { Facts, GroupFacts, LastReleases } from '../../plan/facts.js';
import { AFEEFA_VERSION_FILE } from '../../plan/edits/version-files.js';
import { isAbove } from '../../version/version.js';
import { type Workspace } from '../../workspace/workspace.js';
import { commitThatChanged } from '../facts/facts.js';
import { commitOnBranch } from '../facts/tags.js';

/** Where each group's changes count from, by its name: a commit, or undefined for the beginning. */
export type Starts = ReadonlyMap<string | undefined, string | undefined>;

async function mainReleaseCommit(
  workspace: Workspace,
  { tags, versions }: GroupFacts,
): Promise<string | undefined> {
  const isUntagged = versions.last !== undefined && isAbove(versions.last, tags.last?.version);
  if (isUntagged) return commitThatChanged(workspace, AFEEFA_VERSION_FILE);
  return tags.last && commitOnBranch(tags.last);
}

/** Finds the commit of each group's last release. A group is missing where its mirror's tag matches none. */
export async function findStarts(
  workspace: Workspace,
  facts: Facts,
  groups: readonly GroupFacts[],
): Promise<Starts> {
  // A group without a release of its own starts from the main group's.
  const mainStart = once(() => mainReleaseCommit(workspace, facts.groups[0]));
  const starts = new Map<string | undefined, string | undefined>();
  for (const each of groups) {
    const { group, tags, onMirror } = each;
    if (onMirror) {
      if (onMirror.source !== undefined) starts.set(group.name, onMirror.source);
    } else if (group.name === undefined) {
      starts.set(group.name, await mainReleaseCommit(workspace, each));
    } else {
      starts.set(group.name, tags.last ? commitOnBranch(tags.last) : await mainStart());
    }
  }
  return starts;
}

/** Finds the commit that users got as each group's last release. `known` saves a search for those without a tag. */
export async function findLastReleaseCommits(
  workspace: Workspace,
  facts: Facts,
  groups: readonly GroupFacts[],
  known: Starts = new Map(),
): Promise<LastReleases> {
  const taggedCommit = ({ tags, versions }: GroupFacts): string | undefined =>
    tags.last?.version.normalized === versions.last?.normalized ? tags.last?.commit : undefined;
  const unknown = groups.filter(
    (each) => each.versions.last && !taggedCommit(each) && !known.has(each.group.name),
  );
  const starts = new Map([...known, ...(await findStarts(workspace, facts, unknown))]);
  return new Map(
    groups.flatMap((each) => {
      const {
        group: { name },
        versions: { last: version },
      } = each;
      return version ? [[name, { version, commit: taggedCommit(each) ?? starts.get(name) }]] : [];
    }),
  );
}
