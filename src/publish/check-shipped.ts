import type { ReleasePlan } from '../plan/plan.js';
import { passes, type FileProblem } from '../validate/problem.js';
import { reportAndStop } from '../workspace/problems.js';
import { filesAt, type Workspace } from '../workspace/workspace.js';

/** Reports what is newly wrong with the commits that are to be tagged, and throws if that stops the release. */
export async function checkShipped(
  { project, releases, lastReleases }: ReleasePlan,
  commits: readonly { path: string; commit: string }[],
  workspace: Workspace,
  { isBuilt }: { isBuilt: boolean },
): Promise<void> {
  if (!lastReleases || releases.length === 0) return;
  const steps = releases.map(({ group, version }) => ({
    group,
    last: lastReleases.get(group.name),
    next: version,
  }));
  const { Inspection } = await import('../shipped/inspection.js');
  const problems = await new Inspection(workspace, { project, commits, isBuilt }).findProblems({
    steps,
  });
  if (problems.length === 0) return;
  const stops = (problem: FileProblem): boolean => !passes([problem], workspace.settings);
  await reportAndStop(problems, stops, await filesAt(workspace, commits), workspace.reporter);
}
