import { attemptEach } from '../concurrency.js';
import { throwTogether } from '../errors.js';
import type { Facts } from '../plan/facts.js';
import { emptyPlan, planNothing, type ReleasePlan, type Warn } from '../plan/plan.js';
import { mergedVersions } from '../plan/kinds/proposal.js';
import { discoverProject } from '../project/discover.js';
import { isAbove } from '../version/version.js';
import { allClones, connectMirrors, filesAt, type Workspace } from '../workspace/workspace.js';
import { checkOrigins } from './checks/check-checkouts.js';
import { checkEnclosingProject } from './checks/check-enclosing-project.js';
import { checkReleaseSettings } from './checks/check-settings.js';
import { readFacts } from './facts/facts.js';
import { warnOfGaps } from './checks/missing-mirror-tags.js';
import { findMerged } from './kinds/merged.js';
import { findNew } from './kinds/new.js';
import { findProposal } from './kinds/proposal.js';
import { findResumable } from './kinds/unfinished-release.js';
import { findResumed } from './kinds/resume.js';
import { readTags } from './facts/tags.js';

/** A plan, or the reason why there is none beside an empty one that says where the project stands. */
export interface Finding {
  plan: ReleasePlan;
  refusal?: unknown;
}

/** Reads every origin's refs. If that fails, the mirrors' faults are told in the same run. */
async function readOrigins(workspace: Workspace): Promise<void> {
  const clones = allClones(workspace);
  for (const clone of clones) clone.requireOrigin();
  const failures = await attemptEach(clones, (clone) => clone.refs());
  if (failures.size === 0) return;
  workspace.signal.throwIfAborted();
  const { mirrors } = await discoverProject(workspace.disk, workspace.layout);
  throwTogether([...failures.values(), ...(await connectMirrors(workspace, mirrors)).values()]);
}

/** Finds a plan, and gives it the warnings that turn up on the way. A refusal leaves them on `empty`. */
async function withWarnings(
  empty: ReleasePlan,
  find: (warn: Warn) => Promise<ReleasePlan>,
): Promise<Finding> {
  const warnings: string[] = [];
  try {
    const plan = await find((message) => warnings.push(message));
    return { plan: { ...plan, warnings: [...warnings, ...(plan.warnings ?? [])] } };
  } catch (refusal) {
    return { plan: { ...empty, warnings }, refusal };
  }
}

function findFromFacts(workspace: Workspace, facts: Facts, warn: Warn): Promise<ReleasePlan> {
  const { publish, version } = workspace.settings;
  if (publish === 'push') return findNew(workspace, facts, warn);
  const [merged] = mergedVersions(facts);
  // Naming a higher version is the way past a merged version that cannot be released.
  return !merged || (version && isAbove(version, merged.version))
    ? findProposal(workspace, facts, warn)
    : findMerged(workspace, facts, merged, warn);
}

function findAtHead(workspace: Workspace, facts: Facts): Promise<Finding> {
  return withWarnings(planNothing(facts, undefined), async (warn) => {
    const plan = await findFromFacts(workspace, facts, warn);
    await warnOfGaps(workspace, facts, { isIdle: plan.releases.length === 0, warn });
    return plan;
  });
}

/** Finds what the command `release` is to do. It only reads. */
export async function findPlan(workspace: Workspace): Promise<Finding> {
  checkReleaseSettings(workspace);
  await checkEnclosingProject(workspace);
  checkOrigins(workspace);
  await readOrigins(workspace);
  const files = await filesAt(workspace);
  const project = await discoverProject(files, workspace.layout);
  const tags = await readTags(workspace, project);
  const unfinished = await findResumable(workspace, project, tags);
  if (unfinished)
    return withWarnings(emptyPlan(project), (warn) => findResumed(workspace, unfinished, warn));
  return findAtHead(workspace, await readFacts(workspace, tags, files));
}

/** Finds the next release pull request, for what came after the commit that was just published. */
export async function findNextProposal(
  workspace: Workspace,
  { kind, sources: [origin], releases }: ReleasePlan,
): Promise<Finding | undefined> {
  const { main, settings, branch, layout } = workspace;
  const { head } = main.repository;
  const hasTagged = settings.publish === 'pull-request' && ['merged', 'resume'].includes(kind);
  const isAskedAgain = releases.some(
    ({ version }) => version.normalized === settings.version?.normalized,
  );
  if (!hasTagged || settings.dryRun || origin?.commit === head || isAskedAgain) return undefined;
  if ((await main.refreshRefs()).branches.get(branch ?? '') !== head) return undefined;
  const files = await filesAt(workspace);
  const tags = await readTags(workspace, await discoverProject(files, layout));
  const facts = await readFacts(workspace, tags, files);
  return withWarnings(planNothing(facts, undefined), (warn) =>
    findProposal(workspace, facts, warn),
  );
}
