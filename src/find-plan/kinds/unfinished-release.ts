import type { Clone } from '../../git/clone.js';
import type { TagRef } from '../../git/refs.js';
import { taggedCommitOf } from '../../past/commit-after-tag.js';
import { readRecords, type TagsByGroup } from '../../past/tags.js';
import type { ReleaseTag, Tags } from '../../plan/facts.js';
import { plainTagNames, selectGroups, type Answered } from '../../plan/groups.js';
import { chooseResumable, isSameJob, type RecordedTag } from '../../plan/kinds/resume.js';
import { releaseIn } from '../../plan/kinds/sources.js';
import { requireKnownFormat } from '../../plan/notes/tag-record.js';
import { describeRequest } from '../../plan/request.js';
import { hasGroups, type Group, type Project } from '../../project/project.js';
import { fitsLines, isAbove } from '../../version/version.js';
import type { Workspace } from '../../workspace/workspace.js';

/** The tags that one run made. */
export type Unfinished = [RecordedTag, ...RecordedTag[]];

/** A run's own tag is at most this far down the list when the run is repeated. */
const RECENT_TAGS = 50;
const RECENT_TAGS_OF_A_GROUP = 5;

/** A linked repository's tag for its part of the release. */
export async function tagOfLinked(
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
  const candidates: (ReleaseTag & { group: Group })[] = [];
  for (const group of project.groups) {
    const own = tags.get(group.name);
    if (own)
      candidates.push(
        ...(await candidatesOf(workspace, own, head, most)).map((tag) => ({
          ...tag,
          group,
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
