import { attemptEach } from '../../concurrency.js';
import { throwTogether, UserError } from '../../errors.js';
import type { Past, Released } from '../../past/past.js';
import { lastTagOf } from '../../past/tags.js';
import { isOutside } from '../../paths.js';
import type { Facts, GroupFacts } from '../../plan/facts.js';
import { about, originTagOf, plainTagNames, tagNamesOf } from '../../plan/groups.js';
import { releaseIn } from '../../plan/kinds/sources.js';
import type { ReleasePlan } from '../../plan/plan.js';
import type { Decided } from '../../plan/versions/dependents.js';
import { versionLine } from '../../plan/versions/pull-request-versions.js';
import {
  doubtFromFiles,
  doubtFromIgnored,
  doubtFromMirror,
  doubtFromOrigin,
  doubtFromReleaseCommit,
} from '../../plan/versions/tags-in-doubt.js';
import {
  defaultBranchOf,
  objectionTo,
  objectionToBranch,
  type VersionRules,
} from '../../plan/versions/version-rules.js';
import { mirrorsOf, type Mirror, type Package, type Project } from '../../project/project.js';
import { boundLine, compareVersions, fitsLine, isAbove, linesOf } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { branchOf } from './check-checkouts.js';

type Judging = Pick<Workspace, 'past' | 'settings' | 'run' | 'branch' | 'isReport'>;

export async function readVersionRules(
  { past, settings, run, branch = '' }: Judging,
  { group, versions, tags }: GroupFacts,
): Promise<VersionRules> {
  return {
    refs: await past.refs(),
    tagNames: tagNamesOf(group, settings),
    last: versions.last,
    branch,
    lines: tags.lines,
    branches: settings.branches,
    defaultBranch: run.defaultBranch,
  };
}

/** Whether a mirror's tag holds the package's folder as origin's tag of that version does. */
async function followsOrigin(
  each: Package,
  theirs: Released,
  onOrigin: readonly Released[],
): Promise<boolean> {
  const ours = onOrigin.find(({ version }) => compareVersions(version, theirs.version) === 0);
  const place = await ours?.find(each);
  const folder = await place?.tree.folder(place.folder, each.mirror?.exclude);
  return folder !== undefined && folder.id === (await theirs.tree()).id;
}

async function doubtOfMirror(
  past: Past,
  project: Project,
  { group, facts, version }: Decided,
  { mirror, isOnTrunk }: { mirror: Mirror; isOnTrunk: boolean },
): Promise<string | undefined> {
  const each = group.packages.find((other) => other.mirror === mirror) as Package;
  // Off the default branch, a named group's tags of a later minor are left out: they are another branch's.
  const isOfLaterLine = ({ version: other }: Released): boolean =>
    isAbove(other, version) && !fitsLine(other, version.core.slice(0, 2));
  const mayTrail = group.name !== undefined && !isOnTrunk && facts.versions.last !== undefined;
  const tags = (await past.onMirror(each)).filter((tag) => !(mayTrail && isOfLaterLine(tag)));
  const own = await past.onOrigin(project, each);
  const onOrigin = new Set([...facts.tags.all, ...own].map((tag) => tag.version.normalized));
  const doubt = doubtFromMirror(version, { ...mirror, tags }, ({ normalized }) =>
    onOrigin.has(normalized),
  );
  const [highest] = tags;
  const isCleared =
    doubt && highest && !isOutside(each.folder) && (await followsOrigin(each, highest, own));
  return isCleared ? undefined : doubt;
}

/** Why a computed version seems to have had a tag that is gone, if so. */
async function doubtOfDeletedTag(
  { past, settings, isReport }: Judging,
  all: Facts,
  { group, facts, version }: Decided,
): Promise<string | undefined> {
  // A report cannot tell whether releases go through a pull request, whose merge waits for its tag.
  const mayWait = isReport || settings.publish === 'pull-request';
  if (mayWait && facts.proposed?.normalized === version.normalized) return undefined;
  const released = await past.releaseCommitsIn(all);
  const commit =
    released.get(originTagOf(facts, version, settings)) ??
    released.get(versionLine(group.name, version));
  return commit && doubtFromReleaseCommit(version, commit);
}

async function findObjections(
  judging: Judging,
  all: Facts,
  decided: Decided,
  reachable: readonly Mirror[],
): Promise<string[]> {
  const { facts, version, isNamed } = decided;
  const rules = await readVersionRules(judging, facts);
  const { branch, branches, refs, defaultBranch } = rules;
  const isOnTrunk = branch === defaultBranchOf(refs, defaultBranch) && !boundLine(branch, branches);
  const ownDoubt = isNamed
    ? undefined
    : (doubtFromOrigin(version, facts.tags, { isOnTrunk }) ?? doubtFromFiles(version, facts));
  const ignored = rules.tagNames.ignoredTags(refs.tags.keys());
  const objection =
    doubtFromIgnored(decided, ignored, all.project) ?? ownDoubt ?? objectionTo(version, rules);
  if (objection !== undefined || isNamed) return objection === undefined ? [] : [objection];
  const deleted = await doubtOfDeletedTag(judging, all, decided);
  if (deleted !== undefined) return [deleted];
  const doubts: string[] = [];
  for (const mirror of reachable) {
    const doubt = await doubtOfMirror(judging.past, all.project, decided, { mirror, isOnTrunk });
    if (doubt !== undefined) doubts.push(doubt);
  }
  return doubts;
}

/**
 * Refuses versions that the tags on origin and the mirrors, or the branch's line, rule out. Returns
 * the failure of each mirror that could not be asked.
 */
export async function checkAgainstTags(
  judging: Judging,
  facts: Facts,
  decided: readonly Decided[],
): Promise<unknown[]> {
  const computed = decided.flatMap(({ group, isNamed }) => (isNamed ? [] : group.packages));
  const failures = await attemptEach(computed, (each) => judging.past.onMirror(each));
  const unreachable = mirrorsOf({ packages: [...failures.keys()] });
  const objections: UserError[] = [];
  for (const each of decided) {
    const reachable = mirrorsOf(each.group).filter((mirror) => !unreachable.includes(mirror));
    const found = await findObjections(judging, facts, each, reachable);
    objections.push(...found.map((objection) => new UserError(about(each.group, objection))));
  }
  throwTogether(objections);
  return [...new Set(failures.values())];
}

/** Refuses versions that may not be released from here. A mirror that cannot be asked fails later, by name. */
export async function checkVersions(
  workspace: Workspace,
  facts: Facts,
  decided: readonly Decided[],
): Promise<void> {
  const branch = branchOf(workspace, workspace.main);
  for (const each of decided) {
    const rules = await readVersionRules(workspace, each.facts);
    const objection = objectionToBranch(each.version, { ...rules, branch });
    if (objection !== undefined) throw new UserError(objection);
  }
  await checkAgainstTags(workspace, facts, decided);
  workspace.signal.throwIfAborted();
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
