import { readEditable } from '../../context/editable.js';
import { filesAt, placeOf } from '../../context/repositories.js';
import { UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import { describeRemoved, standingOf } from '../../git/history/standing.js';
import { findNextCommit } from '../../past/commit-after-tag.js';
import { isOneOf, readPastLayout } from '../../past/past-project.js';
import { within } from '../../paths.js';
import { planResume, type ResumeFacts } from '../../plan/kinds/resume.js';
import { releaseIn } from '../../plan/kinds/sources.js';
import type { ReleasePlan, Source, Warn } from '../../plan/plan.js';
import { discoverProject } from '../../project/discover.js';
import { narrowProject } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import { checkClean } from '../refusals/check-checkouts.js';
import { tagOfLinked, type Unfinished } from './unfinished-release.js';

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
  source: Source,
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
