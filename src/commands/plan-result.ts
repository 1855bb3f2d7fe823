import { adviceFor } from '../context/host.js';
import { UserError } from '../errors.js';
import { looksMissing } from '../git/remote/remote-error.js';
import { within } from '../paths.js';
import { headlineOf, notesOf, releaseOf, tagsOf, type ReleasePlan } from '../plan/plan.js';
import { describePackage, labelOfMirror, type Package } from '../project/project.js';
import { hasArrived, outcomesFor, type Outcome } from '../publish/outcome.js';
import type { Ending, PackageResult, Result, SiblingResult, SplitResult } from '../result.js';
import type { Workspace } from '../workspace/workspace.js';

function splitOf({ mirror }: Package, outcomes: readonly Outcome[]): SplitResult | undefined {
  if (!mirror) return undefined;
  const outcome = outcomesFor('mirror', outcomes).find((each) => each.mirror.url === mirror.url);
  return {
    repository: mirror.repository,
    mode: outcome?.mode ?? mirror.mode,
    commit: outcome?.commit ?? null,

    status: outcome?.status ?? 'skipped',
  };
}

function linkedOf(
  { folder }: Package,
  { kind, sources }: ReleasePlan,
  outcomes: readonly Outcome[],
): SiblingResult | undefined {
  const source = sources.slice(1).find(({ path }) => within(path, folder) !== undefined);
  const outcome = outcomesFor('repository', outcomes).find(({ path }) => path === source?.path);
  const [tag] = source?.tags ?? [];
  if (!outcome || !tag || kind === 'split') return undefined;
  const sha = hasArrived(outcome) ? outcome.commit : null;
  return { repository: outcome.url, tag: tag.name, sha, status: outcome.status };
}

function packagistOf(each: Package, outcomes: readonly Outcome[]): PackageResult['packagist'] {
  const status = outcomesFor('packagist', outcomes).find(
    (other) => other.package.manifest?.file === each.manifest?.file,
  )?.status;
  if (status === 'pushed') return 'queued';
  return status === 'failed' ? status : undefined;
}

/** The packages, those of the project's own repository first. */
function packagesOf(plan: ReleasePlan, outcomes: readonly Outcome[]): PackageResult[] {
  const rank = ({ folder }: Package): number =>
    plan.sources.findIndex(({ path }) => within(path, folder) !== undefined);
  return plan.project.packages
    .toSorted((a, b) => rank(a) - rank(b))
    .map((each) => {
      const release = releaseOf(each, plan.releases);
      return {
        ...describePackage(each, release?.version.text),
        split: splitOf(each, outcomes),
        sibling: linkedOf(each, plan, outcomes),
        packagist: packagistOf(each, outcomes),
      };
    });
}

/** Whether this run, or an earlier attempt of it, published any part of a release. */
function isReleased(plan: ReleasePlan, outcomes: readonly Outcome[], isDryRun: boolean): boolean {
  if (isDryRun || plan.releases.length === 0) return false;
  const parts: readonly Outcome['to'][] = ['repository', 'mirror', 'github-release'];
  const hasPushed = outcomes.some(({ to, status }) => status === 'pushed' && parts.includes(to));
  return hasPushed || (plan.kind === 'resume' && plan.isOwnRun);
}

function shaOf({ kind, sources }: ReleasePlan, outcomes: readonly Outcome[]): string | null {
  if (kind === 'resume' || kind === 'split') return sources[0]?.commit ?? null;
  const [origin] = outcomesFor('repository', outcomes);
  return origin && hasArrived(origin) ? origin.commit : null;
}

/** The reason to give for a resumed release that turned out to lack nothing. */
export function reasonIfComplete(
  plan: ReleasePlan,
  outcomes: readonly Outcome[],
  isDryRun: boolean,
): string | undefined {
  const pushes = [...outcomesFor('repository', outcomes), ...outcomesFor('mirror', outcomes)];
  const isComplete =
    pushes.length > 0 &&
    pushes.every(({ status }) => status !== 'planned') &&
    outcomes.every(({ status }) => status !== 'failed');
  if (plan.kind !== 'resume' || !isComplete || isReleased(plan, outcomes, isDryRun))
    return undefined;
  return `Nothing is new since ${tagsOf(plan.releases)}, and it is fully published. Set version to force a release.`;
}

export function failuresIn(outcomes: readonly Outcome[]): unknown[] {
  return outcomes.filter(({ status }) => status === 'failed').map(({ failure }) => failure);
}

/** A plan that was carried out, and how far it got. */
export interface CarriedOut {
  plan: ReleasePlan;
  outcomes: readonly Outcome[];
}

/** Two steps of one run as one, for its result. A release that lacked nothing gives way to the later step. */
export function joinSteps(earlier: CarriedOut, later: CarriedOut, isDryRun: boolean): CarriedOut {
  const lackedNothing = reasonIfComplete(earlier.plan, earlier.outcomes, isDryRun) !== undefined;
  if (lackedNothing && later.plan.releases.length > 0) return later;
  if (later.plan.kind === 'proposal' || later.plan.releases.length === 0) {
    // What is only proposed is not released, so just its link joins the result.
    const kept = later.outcomes.filter(
      ({ to, status }) => to === 'pull-request' || status === 'failed',
    );
    return { plan: earlier.plan, outcomes: [...earlier.outcomes, ...kept] };
  }
  const releases = [...earlier.plan.releases, ...later.plan.releases];
  return { plan: { ...later.plan, releases }, outcomes: [...later.outcomes, ...earlier.outcomes] };
}

/** Builds a run's result from its plan and the outcomes. */
export function endingOf(
  plan: ReleasePlan,
  outcomes: readonly Outcome[],
  isDryRun: boolean,
): Ending {
  const release = headlineOf(plan.releases);
  const result: Result = {
    released: isReleased(plan, outcomes, isDryRun),
    version: release?.version.text ?? null,
    previousVersion: (release ?? plan.idle)?.previous ?? null,
    tag: release?.tag ?? null,
    sha: shaOf(plan, outcomes),
    releases: plan.releases.map(({ group, version, previous, tag, reason }) => ({
      group: group.name ?? null,
      version: version.text,
      previousVersion: previous ?? null,
      tag,
      reason: reason ?? null,
    })),
    packages: packagesOf(plan, outcomes),
    reason: reasonIfComplete(plan, outcomes, isDryRun) ?? (release ?? plan.idle)?.reason,
    notes: plan.kind === 'split' || plan.releases.length === 0 ? undefined : notesOf(plan.releases),
    latest: release?.isLatest,
    releaseUrl: outcomesFor('github-release', outcomes).find(
      (each) => each.isOnOrigin && each.release === release,
    )?.url,
    pullRequest: outcomesFor('pull-request', outcomes).at(-1)?.link,
    composer: outcomesFor('composer', outcomes)[0]?.printed,
  };
  const mirrorTags = new Map(
    outcomesFor('mirror', outcomes).map(({ mirror, tag }) => [mirror.repository, tag]),
  );
  return { result, mirrorTags, failures: failuresIn(outcomes) };
}

/** The ending, with the commands that create those of its failed mirrors that seem not to exist. */
export async function withAdviceOnMirrors(
  ending: Ending,
  { project }: ReleasePlan,
  workspace: Workspace,
): Promise<Ending> {
  const { failures = [] } = ending;
  const parts = failures.flatMap((each) => (each instanceof UserError ? each.parts : []));
  const subjects = parts.filter(looksMissing).map(({ subject }) => subject);
  const missing = project.mirrors.filter((mirror) => subjects.includes(labelOfMirror(mirror)));
  const advice = await adviceFor(workspace, missing, project);
  return advice === '' ? ending : { ...ending, failures: [...failures, new UserError(advice)] };
}
