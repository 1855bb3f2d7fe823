import { UserError } from '../errors.js';
import { editedConstraint } from '../plan/edits/manifest-edits.js';
import type { Facts } from '../plan/facts.js';
import { isUnreleasedRootProject, requestsOf } from '../plan/groups.js';
import { linksIn, type Versions } from '../plan/sibling-constraints.js';
import { findLastReleaseCommits } from '../release/history/last-release-commits.js';
import { chooseVersions, decide } from '../release/versions/choose-versions.js';
import { Inspection, type PlannedConstraint, type Step } from '../shipped/inspection.js';
import { listSome } from '../text.js';
import type { FileProblem } from '../validate/problem.js';
import { stepVersion } from '../version/next-version.js';
import type { Workspace } from '../workspace/workspace.js';

/** The rules whose findings depend on the next version. */
const BY_VERSION = ['api-removed', 'php-raised', 'requires-branch', 'sibling-floor'];

/** The version that each group's changes call for. Groups without one are missing. */
async function findNextVersions(workspace: Workspace, facts: Facts): Promise<Versions> {
  try {
    const choices = await chooseVersions(workspace, facts, requestsOf(facts, workspace.settings));
    const { decided } = await decide(workspace, facts, choices);
    return new Map(decided.map(({ group, version }) => [group.name, version]));
  } catch (error) {
    workspace.signal.throwIfAborted();
    if (error instanceof UserError) return new Map();
    throw error;
  }
}

/** Gives the constraint on a sibling as a release of these steps would write it. */
function constraintPlanner(
  { settings, branch }: Workspace,
  { project }: Facts,
  steps: readonly Step[],
): PlannedConstraint {
  const released: Versions = new Map(
    steps.flatMap(({ group, last, next }) => {
      const known = { last: last?.version, declarations: [], earlier: [] };
      return [[group.name, next ?? stepVersion(known, 'patch', undefined)]];
    }),
  );
  const bump = { ...settings, branch, released, current: released, published: undefined };
  const links = linksIn(project).filter(({ map }) => map === 'require');
  return (from, to) => {
    const link = links.find((each) => each.from === from && each.to === to);
    try {
      return link && editedConstraint(link, bump);
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  };
}

/** Judges what the working copy would ship as the next versions. Unless those are `known`, they are found when they matter. */
export async function checkWorkingCopy(
  workspace: Workspace,
  facts: Facts,
  known: Versions | undefined,
): Promise<FileProblem[]> {
  const { project } = facts;
  const unknown = facts.groups.filter(({ unreachable }) => unreachable !== undefined);
  const [cause] = unknown[0]?.unreachable?.split('\n') ?? [];
  if (cause !== undefined) {
    const names = listSome(unknown.map(({ group }) => group.name ?? 'the main group'));
    workspace.reporter.notice(
      `What ships is not checked where the last release is unknown (${names}). ${cause}`,
    );
  }
  const groups = facts.groups.filter(
    (each) => each.unreachable === undefined && !isUnreleasedRootProject(each, project),
  );
  const lastReleases = await findLastReleaseCommits(workspace, facts, groups);
  const inspection = new Inspection(workspace, { project, isBuilt: false });
  const judge = (next?: Versions): Promise<FileProblem[]> => {
    const steps = groups.map(({ group }) => ({
      group,
      last: lastReleases.get(group.name),
      next: next?.get(group.name),
    }));
    const plannedConstraint = constraintPlanner(workspace, facts, steps);
    return inspection.findProblems({ steps, plannedConstraint });
  };
  const problems = await judge(known);
  const isFinal = known || !problems.some(({ rule }) => BY_VERSION.includes(rule));
  return isFinal ? problems : judge(await findNextVersions(workspace, facts));
}
