import { attemptEach } from '../../concurrency.js';
import { throwTogether, UserError } from '../../errors.js';
import type { Decided } from '../../plan/versions/dependents.js';
import {
  doubtFromFiles,
  doubtFromMirror,
  doubtFromOrigin,
} from '../../plan/versions/tags-in-doubt.js';
import type { GroupFacts } from '../../plan/facts.js';
import { about, plainTagNames, tagNamesOf } from '../../plan/groups.js';
import type { ReleasePlan } from '../../plan/plan.js';
import { releaseIn } from '../../plan/kinds/sources.js';
import {
  defaultBranchOf,
  objectionTo,
  objectionToBranch,
  type VersionRules,
} from '../../plan/versions/version-rules.js';
import { formerFolder } from '../../project/past.js';
import { mirrorsOf, type Mirror } from '../../project/project.js';
import { type VersionTag } from '../../version/tag-names.js';
import {
  boundLine,
  compareVersions,
  fitsLine,
  isAbove,
  linesOf,
  type Version,
} from '../../version/version.js';
import {
  connectMirrors,
  filesAt,
  openMirror,
  placeOf,
  type Workspace,
} from '../../workspace/workspace.js';
import { branchOf } from './check-checkouts.js';
import { lastTagOf } from '../facts/tags.js';
import { folderTreeAt } from '../../split/source/folder-trees.js';

export async function readVersionRules(
  workspace: Workspace,
  { group, versions, tags }: GroupFacts,
): Promise<VersionRules> {
  const { main, settings, run, branch = '' } = workspace;
  return {
    refs: await main.refs(),
    tagNames: tagNamesOf(group, settings),
    last: versions.last,
    branch,
    lines: tags.lines,
    branches: settings.branches,
    defaultBranch: run.defaultBranch,
  };
}

/** Whether a mirror's tag has the folder's tree at origin's tag of the same version. */
async function followsOrigin(
  workspace: Workspace,
  { group, tags }: GroupFacts,
  mirror: Mirror,
  tag: VersionTag,
): Promise<boolean> {
  const { main } = workspace;
  const theirs = tags.all.find(({ version }) => compareVersions(version, tag.version) === 0);
  const each = group.packages.find((other) => other.mirror === mirror);
  if (!theirs || !each) return false;
  await main.obtain([theirs.object]);
  const times = {
    then: await filesAt(workspace, [{ path: '.', commit: theirs.commit }]),
    now: await filesAt(workspace),
  };
  const folder = (await formerFolder(each, times).catch(() => undefined)) ?? each.folder;
  const tree = await folderTreeAt(workspace.mirrors.storeOf(main), theirs.commit, {
    folder,
    exclude: mirror.exclude,
  });
  return tree === (await openMirror(workspace, mirror).taggedCommit(tag.name)).tree;
}

async function doubtOfMirror(
  workspace: Workspace,
  facts: GroupFacts,
  mirror: Mirror,
  { version, isOnTrunk }: { version: Version; isOnTrunk: boolean },
): Promise<string | undefined> {
  const { clone } = placeOf(workspace, mirror.folder);
  // Off the default branch, a named group's tags of a later minor are left out: they are another branch's.
  const isOfLaterLine = ({ version: other }: VersionTag): boolean =>
    isAbove(other, version) && !fitsLine(other, version.core.slice(0, 2));
  const mayTrail =
    facts.group.name !== undefined && !isOnTrunk && facts.versions.last !== undefined;
  const tags = openMirror(workspace, mirror)
    .versionTags()
    .filter((tag) => !(mayTrail && isOfLaterLine(tag)));
  const linkedTags =
    clone === workspace.main
      ? []
      : plainTagNames(workspace.settings).versionTags((await clone.refs()).tags.keys());
  const onOrigin = new Set([...facts.tags.all, ...linkedTags].map((tag) => tag.version.normalized));
  const doubt = doubtFromMirror(version, { ...mirror, tags }, ({ normalized }) =>
    onOrigin.has(normalized),
  );
  const [highest] = tags;
  const isCleared =
    doubt &&
    highest &&
    clone === workspace.main &&
    (await followsOrigin(workspace, facts, mirror, highest));
  return isCleared ? undefined : doubt;
}

async function findObjections(
  workspace: Workspace,
  { facts, version, isNamed }: Decided,
  reachable: readonly Mirror[],
): Promise<string[]> {
  const rules = await readVersionRules(workspace, facts);
  const { branch, branches, refs, defaultBranch } = rules;
  const isOnTrunk = branch === defaultBranchOf(refs, defaultBranch) && !boundLine(branch, branches);
  const ownDoubt = isNamed
    ? undefined
    : (doubtFromOrigin(version, facts.tags, { isOnTrunk }) ?? doubtFromFiles(version, facts));
  const objection = ownDoubt ?? objectionTo(version, rules);
  if (objection !== undefined || isNamed) return objection === undefined ? [] : [objection];
  const doubts: string[] = [];
  for (const mirror of reachable) {
    const doubt = await doubtOfMirror(workspace, facts, mirror, { version, isOnTrunk });
    if (doubt !== undefined) doubts.push(doubt);
  }
  return doubts;
}

/**
 * Refuses versions that the tags on origin and the mirrors, or the branch's line, rule out. Returns
 * the failure of each mirror that could not be asked.
 */
export async function checkAgainstTags(
  workspace: Workspace,
  decided: readonly Decided[],
): Promise<unknown[]> {
  const computed = decided.filter(({ isNamed }) => !isNamed);
  const failures = await connectMirrors(
    workspace,
    computed.flatMap(({ group }) => mirrorsOf(group)),
  );
  const objections: string[] = [];
  for (const each of decided) {
    const reachable = mirrorsOf(each.group).filter((mirror) => !failures.has(mirror));
    const found = await findObjections(workspace, each, reachable);
    objections.push(...found.map((objection) => about(each.group, objection)));
  }
  if (objections.length > 0) throw new UserError(objections.join('\n'));
  return [...failures.values()];
}

/** Refuses versions that may not be released from here. A mirror that cannot be asked fails later, by name. */
export async function checkVersions(
  workspace: Workspace,
  decided: readonly Decided[],
): Promise<void> {
  const branch = branchOf(workspace, workspace.main);
  for (const { facts, version } of decided) {
    const objection = objectionToBranch(version, {
      ...(await readVersionRules(workspace, facts)),
      branch,
    });
    if (objection !== undefined) throw new UserError(objection);
  }
  await checkAgainstTags(workspace, decided);
}

/** Does the same for each linked repository that has yet to get its tag. */
export async function checkLinkedVersions(
  workspace: Workspace,
  { sources, releases }: ReleasePlan,
): Promise<void> {
  const { branches } = workspace.settings;
  const failures = await attemptEach(workspace.linked, async (clone) => {
    const refs = await clone.refs();
    const tags = sources.find(({ path }) => path === clone.path)?.tags ?? [];
    const version = releaseIn(clone.path, releases)?.version;
    if (!version || tags.every(({ name }) => refs.tags.has(name))) return;
    const branch = branchOf(workspace, clone);
    const last = (await lastTagOf(clone, workspace))?.version;
    const tagNames = plainTagNames(workspace.settings);
    const isDefault = branch === defaultBranchOf(refs, undefined);
    const lines = linesOf(boundLine(branch, branches), tagNames.versionTags(refs.tags.keys()), {
      isDefault,
    });
    const rules = { refs, tagNames, last, branch, lines, branches, defaultBranch: undefined };
    const objection = objectionTo(version, rules) ?? objectionToBranch(version, rules);
    if (objection !== undefined) throw new UserError(`In ${clone.path}: ${objection}`);
  });
  throwTogether([...failures.values()]);
}
