import type { Content } from '../context/repositories.js';
import { wholeProjectOf, type ReleasePlan } from '../plan/plan.js';
import { rereadProject } from '../project/discover.js';
import type { Mirror } from '../project/project.js';
import type { FileProblem } from '../validate/problem.js';
import type { Workspace } from '../workspace/workspace.js';
import { gate, problemsIn } from './gate.js';
import { findUninstallable } from './installable/uninstallable.js';

const WAY_PAST_A_MERGE = ' To get a new release pull request for that, run with version set.';

/** Refuses a plan whose new tags Composer could not install. `skipped` are the mirrors that get none. */
export async function checkInstallable(
  plan: ReleasePlan,
  { files }: Content,
  skipped: ReadonlySet<Mirror>,
  workspace: Workspace,
): Promise<void> {
  const { kind, releases } = plan;
  if (kind === 'resume' || releases.length === 0) return;
  const project = await rereadProject(wholeProjectOf(plan), files);
  const findings = (await findUninstallable(workspace, project, releases, skipped))
    .filter(({ file }) => plan.project.packages.some(({ manifest }) => manifest?.file === file))
    .map((each) => ({
      ...each,
      // `split` only warns, since its tag is on origin already.
      isExcused: each.isExcused || kind === 'split',
      remedy: each.remedy + (kind === 'merged' && !each.isExcused ? WAY_PAST_A_MERGE : ''),
    }));
  await gate(problemsIn(findings, workspace.settings), files, workspace);
}

/** Reports what is newly wrong with the content that is to be tagged, and throws if that stops the release. */
export async function checkShipped(
  { project, releases, lastReleases }: ReleasePlan,
  content: Content,
  workspace: Workspace,
  { isBuilt }: { isBuilt: boolean },
): Promise<FileProblem[]> {
  if (!lastReleases || releases.length === 0) return [];
  const steps = releases.map(({ group, version }) => ({
    group,
    last: lastReleases.get(group.name),
    next: version,
  }));
  const { Inspection } = await import('./shipped/inspection.js');
  const findings = await new Inspection(workspace).judge({ ...content, project, steps, isBuilt });
  const problems = problemsIn(findings, workspace.settings);
  await gate(problems, content.files, workspace);
  return problems;
}
