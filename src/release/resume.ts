import { UserError } from '../errors.js';
import type { Clone } from '../git/clone.js';
import type { TagRef } from '../git/refs.js';
import { within } from '../paths.js';
import type { Checkout, ReleaseTag, Tags } from '../plan/facts.js';
import type { ReleasePlan, Source } from '../plan/plan.js';
import { requireKnownFormat } from '../plan/record.js';
import { chooseResumable, isSameJob, planResume, type RecordedTag } from '../plan/resume.js';
import { discoverProject } from '../project/discover.js';
import { narrowProject } from '../project/project.js';
import { PLAIN_TAGS } from '../version/tag-names.js';
import { fitsBranch, isAbove } from '../version/version.js';
import { filesAt, placeOf, type Workspace } from '../workspace/workspace.js';
import { checkClean } from './check-checkouts.js';
import { readPastLayout } from './past.js';
import { readEditable } from './release-facts.js';
import { readRecords } from './tags.js';

/** A run's own tag is at most this far down the list when the run is repeated. */
const RECENT_TAGS = 50;

async function tagOfLinked(clone: Clone, { version }: ReleaseTag): Promise<TagRef | undefined> {
  const { tags } = await clone.refs();
  return tags.get(PLAIN_TAGS.findEqual(tags.keys(), version) ?? '');
}

/** Whether every linked repository is tagged, and one has a commit since. */
async function hasNewWorkInLinked({ linked }: Workspace, tag: RecordedTag): Promise<boolean> {
  let hasNewWork = false;
  for (const clone of linked) {
    const source = tag.record.linked.find(({ path }) => path === clone.path);
    const tagged = await tagOfLinked(clone, tag);
    if (source && !tagged) return false;
    hasNewWork ||= ![source?.commit, tagged?.commit].includes(clone.repository.head);
  }
  return hasNewWork;
}

/** The tag of the release that this run continues, if it is not to start one. */
export async function findResumable(
  workspace: Workspace,
  { all, last }: Tags,
): Promise<RecordedTag | undefined> {
  const { main, run, layout, settings, branch } = workspace;
  const { head } = main.repository;
  if (run.isRerun && last) await main.completeHistory();
  const recent = run.runId
    ? all.filter((tag) => !isAbove(tag.version, last?.version)).slice(0, RECENT_TAGS)
    : [];
  const present = await main.objects.reader.readAll(recent.map(({ commit }) => commit));
  const candidates = all.filter(
    (tag) =>
      tag.commit === head ||
      present[recent.indexOf(tag)] !== undefined ||
      (isAbove(tag.version, last?.version) && fitsBranch(tag.version, branch)),
  );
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
  const tag = chooseResumable(recorded, attempt);
  if (!tag) return undefined;
  requireKnownFormat(tag.name, tag.record);
  if (settings.version || isSameJob(tag, attempt)) return tag;
  return (await hasNewWorkInLinked(workspace, tag)) ? undefined : tag;
}

/** A linked repository at its tag or, for want of one, at the commit that the release was made from. */
async function readLinked(clone: Clone, tag: RecordedTag): Promise<Checkout> {
  const { path, repository } = clone;
  const tagged = await tagOfLinked(clone, tag);
  const source = tag.record.linked.find((each) => each.path === path);
  if (tagged) await clone.obtain([tagged.object]);
  else if (source && !(await clone.isAncestor(source.commit, repository.head))) {
    throw new UserError(
      `${tag.name} was made from commit ${source.commit} of ${path}, which its checkout does not contain. Run "git pull" there.`,
    );
  }
  const commit = tagged?.commit ?? source?.commit ?? repository.head;
  return { path, commit, branch: source?.branch, refs: await clone.refs() };
}

async function checkUntagged(
  workspace: Workspace,
  source: Source,
  tag: RecordedTag,
): Promise<void> {
  const { clone } = placeOf(workspace, source.path);
  if (clone.repository.head === source.commit) await checkClean(workspace, clone);
  if (source.movesBranch) return;
  workspace.reporter.warning(
    `${source.branch} of ${source.path} has moved on since ${tag.name} was made, so it gets only the tag. Merge ${source.tags[0]?.name} into it to bring its version up to date.`,
  );
}

/** Finds the plan of a release that origin has tagged already. */
export async function findResumed(workspace: Workspace, tag: RecordedTag): Promise<ReleasePlan> {
  const linked = await Promise.all(workspace.linked.map((clone) => readLinked(clone, tag)));
  const files = await filesAt(workspace, [{ path: '.', commit: tag.commit }, ...linked]);
  const { layout } = await readPastLayout(workspace, files);
  const paths = ['.', ...tag.record.linked.map(({ path }) => path)];
  const project = narrowProject(await discoverProject(files, layout, tag.version), ({ folder }) =>
    paths.some((path) => within(path, folder) !== undefined),
  );
  const isAllTagged = linked.every(({ refs }) =>
    PLAIN_TAGS.findEqual(refs.tags.keys(), tag.version),
  );
  const editable = isAllTagged ? undefined : await readEditable(workspace, project, files);

  const facts = { project, tag, linked, editable, runId: workspace.run.runId };
  const plan = planResume(facts, workspace.settings);
  for (const source of plan.sources) if (source.build) await checkUntagged(workspace, source, tag);
  return plan;
}
