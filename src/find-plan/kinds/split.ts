import { mapEach } from '../../concurrency.js';
import { allClones, filesAt } from '../../context/repositories.js';
import { quote, UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { describeRemoved, standingOf, type Standing } from '../../git/history/standing.js';
import { tipOf, type TagRef } from '../../git/refs.js';
import { isOneOf, readPastLayout, readPresent } from '../../past/past-project.js';
import { findNextCommit, readRecords } from '../../past/tags.js';
import { isLatest, releaseTagsIn, type ReleaseTag } from '../../plan/facts.js';
import { lineFor, plainTagNames, releasableGroups, tagNamesOf } from '../../plan/groups.js';
import { plainTag, releaseIn } from '../../plan/kinds/sources.js';
import { planSplit } from '../../plan/kinds/split.js';
import { requireKnownFormat, type ReleaseRecord } from '../../plan/notes/tag-record.js';
import { planDismissed, type PlannedSource, type ReleasePlan } from '../../plan/plan.js';
import { defaultBranchOf } from '../../plan/versions/version-rules.js';
import { discoverProject } from '../../project/discover.js';
import type { Group, Project } from '../../project/project.js';
import { listSome } from '../../text.js';
import type { TagNames } from '../../version/tag-names.js';
import { fitsLine, type Version } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { checkOrigins } from '../refusals/check-checkouts.js';
import { checkPublishing } from '../refusals/check-settings.js';
import { dismissalOf } from '../refusals/newer-push.js';

export type GroupTag = ReleaseTag & { group: Group };

function noSuchTag({ repository }: Clone, version: Version): UserError {
  return new UserError(
    `No tag for the version ${quote(version.text)} exists on the origin of ${repository.root}. Push the tag or correct version; "split" only mirrors a tag, and "release" makes one.`,
  );
}

/**
 * Finds origin's tag for a version. A tag that exists only locally is refused, because its author
 * may still move it, and a tag on a mirror can never be moved.
 */
async function findTag(clone: Clone, names: TagNames, version: Version): Promise<ReleaseTag> {
  const { tags } = await clone.refs();
  const name = names.findEqual(tags.keys(), version);
  if (name === undefined) throw noSuchTag(clone, version);
  return { name, version: names.versionOf(name) ?? version, ...(tags.get(name) as TagRef) };
}

/** The group that `version` is meant for: the one that `only` names, or else the one that has such a tag. */
async function groupOfVersion(
  { main, settings }: Workspace,
  project: Project,
  version: Version,
): Promise<Group> {
  const { tags } = await main.refs();
  const groups = releasableGroups(project, settings);
  const named = groups.filter(({ name, packages }) =>
    [name, ...packages.map(({ path }) => path)].some(
      (each) => each && settings.only.includes(each),
    ),
  );
  const candidates = named.length > 0 ? named : groups;
  const tagged = candidates.filter((group) =>
    tagNamesOf(group, settings).findEqual(tags.keys(), version),
  );
  const [first, other] = tagged;
  if (!first) throw noSuchTag(main, version);
  if (!other || (first.name === undefined && named.length === 0)) return first;
  throw new UserError(
    `Several groups have the version ${version.text}: ${listSome(tagged.map(({ name }) => name ?? '.'))}. Set only to one of them.`,
  );
}

/** The versions of the tags that are checked out. */
async function versionsOnHead(
  { main, run, settings }: Workspace,
  project: Project,
): Promise<{ group: Group; version: Version }[]> {
  const { head, root } = main.repository;
  const known = [await main.refs(), await main.localRefs()].flatMap(({ tags }) => [...tags]);
  const onHead = known.filter(([, { commit }]) => commit === head).map(([name]) => name);
  const names = run.tag !== undefined && onHead.includes(run.tag) ? [run.tag] : onHead;
  const found = releasableGroups(project, settings).flatMap((group) =>
    tagNamesOf(group, settings)
      .versionTags(names)
      .slice(0, 1)
      .map(({ version }) => ({ group, version })),
  );
  if (found.length > 0) return found;
  throw new UserError(
    names[0] === undefined
      ? `HEAD is detached in ${root} and has no tag. Check out a branch or a tag, or set version.`
      : `The tag ${quote(names[0])} is not a version that Composer would list, lacks the tag-prefix, or is in ignore-tags. Use tags such as v1.2.3 or v1.2.3-beta.1, and limit the workflow's "tags" filter to them.`,
  );
}

/** The tags to mirror, all on one commit: that of `version`, or else those that are checked out. */
async function findTagsToSplit(workspace: Workspace, project: Project): Promise<GroupTag[]> {
  const { main, settings } = workspace;
  const { version } = settings;
  const wanted = version
    ? [{ group: await groupOfVersion(workspace, project, version), version }]
    : await versionsOnHead(workspace, project);
  const tags = await Promise.all(
    wanted.map(async ({ group, version }) => ({
      ...(await findTag(main, tagNamesOf(group, settings), version)),
      group,
    })),
  );
  return tags.filter(({ commit }) => commit === tags[0]?.commit);
}

/** The branch that a tag of someone else's making belongs to: its own line, else the default one. */
async function branchOfTag(
  { run, settings }: Workspace,
  clone: Clone,
  { version, commit, group }: GroupTag,
): Promise<string | undefined> {
  const refs = await clone.refs();
  const lineOf = (name: string): number[] => lineFor(group, name, settings) ?? [];
  const lines = [...refs.branches.keys()]
    .filter((name) => lineOf(name).length > 0 && fitsLine(version, lineOf(name)))
    .sort((a, b) => lineOf(b).length - lineOf(a).length);
  for (const name of [...lines, defaultBranchOf(refs, run.defaultBranch)]) {
    const tip = tipOf(refs, name);
    if (tip === undefined) continue;
    await clone.obtain([tip]);
    if (await clone.isAncestor(commit, tip)) return name;
  }
  return undefined;
}

async function sourceAtTag(
  workspace: Workspace,
  clone: Clone,
  tag: GroupTag,
  record: ReleaseRecord | undefined,
): Promise<PlannedSource> {
  const branch = record?.branch ?? (await branchOfTag(workspace, clone, tag));
  return {
    path: clone.path,
    commit: tag.commit,
    next: record?.hasNext ? await findNextCommit(clone, tag.commit, branch) : undefined,
    branch,
    tags: [plainTag(tag.name)],
    movesBranch: false,
    isForeignTag: record === undefined,
  };
}

/** A linked repository at its tag. One that is no part of the release stays at HEAD. */
async function linkedSource(
  workspace: Workspace,
  clone: Clone,
  tags: readonly GroupTag[],
): Promise<PlannedSource> {
  const own = releaseIn(clone.path, tags);
  if (!own) return sourceAtHead(workspace, clone);
  const tag = {
    ...(await findTag(clone, plainTagNames(workspace.settings), own.version)),
    group: own.group,
  };
  const [record] = await readRecords(clone, [tag]);
  return sourceAtTag(workspace, clone, tag, record);
}

function sourceAtHead(workspace: Workspace, clone: Clone): PlannedSource {
  const { head, branch } = clone.repository;
  return {
    path: clone.path,
    commit: head,
    branch: clone === workspace.main ? workspace.branch : branch,
    tags: [],
    movesBranch: false,
  };
}

/** Where origin has a repository's checked-out commit. */
function standingOfHead(workspace: Workspace, clone: Clone): Promise<Standing> {
  const isPullRequest = workspace.run.subject.pullRequest !== undefined;
  return standingOf(clone, { ...sourceAtHead(workspace, clone), isPullRequest });
}

/** Plans to split the checked-out branches, unless origin has removed their commits. */
async function findBranchSplit(workspace: Workspace): Promise<ReleasePlan> {
  const plan = await findHeadSplit(workspace);
  const clones = allClones(workspace);
  const standings = await mapEach(clones, (clone) => standingOfHead(workspace, clone));
  if (standings.every((standing) => standing === 'removed')) {
    const reason = `Nothing is published, since ${describeRemoved(workspace.main.repository.head)}.`;
    return { ...plan, sources: [], idle: { reason, previous: undefined } };
  }
  const warnings = clones
    .filter((_, index) => standings[index] === 'unpushed' || standings[index] === 'elsewhere')
    .map(
      (clone) =>
        `${sourceAtHead(workspace, clone).branch} of ${clone.repository.root} has commits that origin lacks, and the mirrors get them. Push them as they are.`,
    );
  return { ...plan, warnings };
}

async function findTagSplit(workspace: Workspace): Promise<ReleasePlan> {
  const { main, linked, settings } = workspace;
  const found = await findTagsToSplit(workspace, await readPresent(workspace));
  const records = await readRecords(main, found);
  const refs = await main.refs();
  const tags = found.map((tag, index) => {
    const record = records[index];
    if (record) requireKnownFormat(tag.name, record);
    const all = releaseTagsIn(refs, tagNamesOf(tag.group, settings));
    return { ...tag, isLatest: isLatest(tag.version, all), unchanged: record?.unchanged };
  });
  const sources = await Promise.all([
    ...found.slice(0, 1).map((tag) => sourceAtTag(workspace, main, tag, records[0])),
    ...linked.map((clone) => linkedSource(workspace, clone, found)),
  ]);
  const files = await filesAt(workspace, sources);
  const { layout, moved } = await readPastLayout(workspace, files);
  const project = await discoverProject(files, layout, isOneOf(tags));
  return planSplit(
    { project, sources, tags, movedTo: new Map(moved.map(({ old, path }) => [old, path])) },
    settings,
  );
}

async function findHeadSplit(workspace: Workspace): Promise<ReleasePlan> {
  const project = await discoverProject(await filesAt(workspace), workspace.layout);
  const sources = allClones(workspace).map((clone) => sourceAtHead(workspace, clone));
  return planSplit({ project, sources, tags: [], movedTo: new Map() }, workspace.settings);
}

/** Finds the plan that brings the checked-out branch, or a tag, to the mirrors. */
export async function findSplit(workspace: Workspace): Promise<ReleasePlan> {
  const { settings } = workspace;
  if (settings.local && settings.version) {
    throw new UserError(
      'local splits HEAD, so it cannot be combined with version. Check that tag out instead.',
    );
  }
  if (settings.local) return findHeadSplit(workspace);
  checkPublishing(workspace);
  const dismissal = await dismissalOf(workspace);
  if (dismissal !== undefined) return planDismissed(await readPresent(workspace), dismissal);
  checkOrigins(workspace);
  if (settings.version || workspace.branch === undefined) return findTagSplit(workspace);
  return findBranchSplit(workspace);
}
