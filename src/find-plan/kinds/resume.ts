import { readEditable } from '../../context/editable.js';
import { filesAt, placeOf } from '../../context/repositories.js';
import { UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { describeRemoved, standingOf } from '../../git/history/standing.js';
import type { TagRef } from '../../git/refs.js';
import { isOneOf, readPastLayout } from '../../past/past-project.js';
import { findNextCommit, readRecords, taggedCommitOf, type TagsByGroup } from '../../past/tags.js';
import { within } from '../../paths.js';
import { isLatest, type ReleaseTag, type Tags } from '../../plan/facts.js';
import { plainTagNames, selectGroups, type Answered } from '../../plan/groups.js';
import {
  chooseResumable,
  isSameJob,
  planResume,
  type RecordedTag,
  type ResumeFacts,
} from '../../plan/kinds/resume.js';
import { releaseIn } from '../../plan/kinds/sources.js';
import { requireKnownFormat } from '../../plan/notes/tag-record.js';
import type { PlannedSource, ReleasePlan, Warn } from '../../plan/plan.js';
import { describeRequest } from '../../plan/request.js';
import { discoverProject } from '../../project/discover.js';
import { hasGroups, narrowProject, type Project } from '../../project/project.js';
import { fitsLines, isAbove } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';
import { checkClean } from '../refusals/check-checkouts.js';

/** The tags that one run made. */
export type Unfinished = [RecordedTag, ...RecordedTag[]];

/** A run's own tag is at most this far down the list when the run is repeated. */
const RECENT_TAGS = 50;
const RECENT_TAGS_OF_A_GROUP = 5;

/** A linked repository's tag for its part of the release. */
async function tagOfLinked(
  { settings }: Workspace,
  clone: Clone,
  made: readonly RecordedTag[],
): Promise<TagRef | undefined> {
  const { tags } = await clone.refs();
  const version = releaseIn(clone.path, made)?.version;
  return version && tags.get(plainTagNames(settings).findEqual(tags.keys(), version) ?? '');
}

/** Whether every linked repository is tagged, and one has a commit since. */
async function hasNewWorkInLinked(workspace: Workspace, made: Unfinished): Promise<boolean> {
  let hasNewWork = false;
  for (const clone of workspace.linked) {
    const source = made[0].record.linked.find(({ path }) => path === clone.path);
    const tagged = await tagOfLinked(workspace, clone, made);
    if (source && !tagged && releaseIn(clone.path, made)) return false;
    hasNewWork ||= ![source?.commit, tagged?.commit].includes(
      await taggedCommitOf(clone, clone.repository.head),
    );
  }
  return hasNewWork;
}

/** A group's tags that this run could continue, going by their commits alone. */
async function candidatesOf(
  workspace: Workspace,
  { all, last, lines }: Tags,
  head: string,
  most: number,
): Promise<ReleaseTag[]> {
  const { main, run } = workspace;
  const recent = run.runId
    ? all.filter((tag) => !isAbove(tag.version, last?.version)).slice(0, most)
    : [];
  const absent = new Set(await main.objects.missing(recent.map(({ commit }) => commit)));

  return all.filter(
    (tag) =>
      tag.commit === head ||
      (recent.includes(tag) && !absent.has(tag.commit)) ||
      (isAbove(tag.version, last?.version) && fitsLines(tag.version, lines)),
  );
}

/** The tags of the release that this run continues, if it is not to start one. */
export async function findResumable(
  workspace: Workspace,
  project: Project,
  tags: TagsByGroup,
  answered: Answered,
): Promise<Unfinished | undefined> {
  const { main, run, layout, settings, branch } = workspace;
  const head = await taggedCommitOf(main, main.repository.head);
  if (run.isRerun && [...tags.values()].some(({ last }) => last)) await main.completeHistory();
  const most = hasGroups(project) ? RECENT_TAGS_OF_A_GROUP : RECENT_TAGS;
  const candidates: Omit<RecordedTag, 'record'>[] = [];
  for (const group of project.groups) {
    const own = tags.get(group.name);
    if (own)
      candidates.push(
        ...(await candidatesOf(workspace, own, head, most)).map((tag) => ({
          ...tag,
          group,
          isLatest: isLatest(tag.version, own.all),
        })),
      );
  }
  const records = await readRecords(main, candidates);
  const recorded = candidates.flatMap((tag, index) =>
    records[index] ? [{ ...tag, record: records[index] }] : [],
  );

  const attempt = {
    head,
    branch,
    directory: layout.directory,
    runId: run.runId,
    request: settings,
  };
  const selected = selectGroups(project, settings).filter(({ name }) => !answered.has(name));
  const chosen = selected.map((group) =>
    chooseResumable(
      recorded.filter((tag) => tag.group === group),
      attempt,
    ),
  );
  const found = chosen.filter((each) => each !== undefined);
  const tag =
    found.find((each) => isSameJob(each, attempt)) ??
    found.find(({ record }) => record.request === describeRequest(settings)) ??
    found[0];
  if (!tag) return undefined;
  requireKnownFormat(tag.name, tag.record);
  const isAlong = (other: RecordedTag): boolean =>
    other.group !== tag.group &&
    other.commit === tag.commit &&
    other.record.request === tag.record.request &&
    other.record.source === tag.record.source;
  const made: Unfinished = [tag, ...recorded.filter(isAlong)];
  if (settings.version || isSameJob(tag, attempt)) return made;
  return (await hasNewWorkInLinked(workspace, made)) ? undefined : made;
}

/** A linked repository at its tag or, for want of one, at the commit that the release was made from. */
async function readLinked(
  workspace: Workspace,
  clone: Clone,
  tags: Unfinished,
): Promise<ResumeFacts['linked'][number] & { isDue: boolean }> {
  const { path, repository } = clone;
  const [{ name, record }] = tags;
  const tagged = await tagOfLinked(workspace, clone, tags);
  const source = record.linked.find((each) => each.path === path);
  if (tagged) await clone.obtain([tagged.object]);
  else if (source && !(await clone.isAncestor(source.commit, repository.head))) {
    throw new UserError(
      `${name} was made from commit ${source.commit} of ${path}, which its checkout does not contain. Run "git pull" there.`,
    );
  }
  if (!tagged && source && (await standingOf(clone, source)) === 'removed') {
    throw new UserError(
      `${name} cannot be finished in ${path}, since ${describeRemoved(source.commit)}. Release a new version.`,
    );
  }
  return {
    path,
    commit: tagged?.commit ?? source?.commit ?? repository.head,
    branch: source?.branch,
    refs: await clone.refs(),
    next: tagged && (await findNextCommit(clone, tagged.commit, source?.branch)),
    isDue: !tagged && releaseIn(path, tags) !== undefined,
  };
}

async function checkUntagged(
  workspace: Workspace,
  source: PlannedSource,
  tag: string,
  warn: Warn,
): Promise<void> {
  const { clone } = placeOf(workspace, source.path);
  if (clone.repository.head === source.commit) await checkClean(workspace, clone, warn);
  if (source.movesBranch) return;
  warn(
    `${source.branch} of ${source.path} has moved on since ${tag} was made, so it gets only the tag. Merge ${source.tags[0]?.name} into it to bring its version up to date.`,
  );
}

/** Finds the plan of a release that origin has tagged already. */
export async function findResumed(
  workspace: Workspace,
  tags: Unfinished,
  warn: Warn,
): Promise<ReleasePlan> {
  const [{ name, commit, record }] = tags;
  const linked = await Promise.all(
    workspace.linked.map((clone) => readLinked(workspace, clone, tags)),
  );
  const files = await filesAt(workspace, [{ path: '.', commit }, ...linked]);
  const { layout } = await readPastLayout(workspace, files);
  const paths = ['.', ...record.linked.map(({ path }) => path)];
  const project = narrowProject(await discoverProject(files, layout, isOneOf(tags)), ({ folder }) =>
    paths.some((path) => within(path, folder) !== undefined),
  );
  const editable = linked.some(({ isDue }) => isDue)
    ? await readEditable(workspace, project, files)
    : undefined;
  const next = record.hasNext
    ? await findNextCommit(workspace.main, commit, record.branch)
    : undefined;

  const plan = planResume(
    { project, tags, next, linked, editable, runId: workspace.run.runId },
    workspace.settings,
  );
  for (const source of plan.sources)
    if (source.build) await checkUntagged(workspace, source, name, warn);
  return plan;
}
