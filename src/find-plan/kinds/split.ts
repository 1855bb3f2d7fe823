import { mapEach } from '../../concurrency.js';
import { allClones, filesAt } from '../../context/repositories.js';
import { UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { describeRemoved, standingOf, type Standing } from '../../git/history/standing.js';
import { findNextCommit } from '../../past/commit-after-tag.js';
import { isOneOf, readPastLayout, readPresent } from '../../past/past-project.js';
import { readRecords } from '../../past/tags.js';
import { plainTagNames } from '../../plan/groups.js';
import { plainTag, releaseIn } from '../../plan/kinds/sources.js';
import { planSplit } from '../../plan/kinds/split.js';
import { requireKnownFormat, type ReleaseRecord } from '../../plan/notes/tag-record.js';
import type { ReleasePlan, Source } from '../../plan/plan.js';
import { discoverProject } from '../../project/discover.js';
import type { Workspace } from '../../workspace/workspace.js';
import { checkOrigins } from '../refusals/check-checkouts.js';
import { checkPublishing } from '../refusals/check-settings.js';
import { branchOfTag, findTag, findTagsToSplit, type GroupTag } from './split-tags.js';

async function sourceAtTag(
  workspace: Workspace,
  clone: Clone,
  tag: GroupTag,
  record: ReleaseRecord | undefined,
): Promise<Source> {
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
): Promise<Source> {
  const own = releaseIn(clone.path, tags);
  if (!own) return sourceAtHead(workspace, clone);
  const tag = {
    ...(await findTag(clone, plainTagNames(workspace.settings), own.version)),
    group: own.group,
  };
  const [record] = await readRecords(clone, [tag]);
  return sourceAtTag(workspace, clone, tag, record);
}

function sourceAtHead(workspace: Workspace, clone: Clone): Source {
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
  const isPullRequest = workspace.run.pullRequest !== undefined;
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
  const tags = found.map((tag, index) => {
    const record = records[index];
    if (record) requireKnownFormat(tag.name, record);
    return { ...tag, unchanged: record?.unchanged };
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
  checkOrigins(workspace);
  if (settings.version || workspace.branch === undefined) return findTagSplit(workspace);
  return findBranchSplit(workspace);
}
