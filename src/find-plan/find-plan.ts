import { attemptEach } from '../concurrency.js';
import { allClones, connectMirrors, filesAt } from '../context/repositories.js';
import { throwTogether } from '../errors.js';
import { tipOf } from '../git/refs.js';
import { readFacts } from '../past/facts.js';
import { readPresent } from '../past/past-project.js';
import { readTags } from '../past/tags.js';
import type { Facts } from '../plan/facts.js';
import { requestsOf, selectGroups, type Answered } from '../plan/groups.js';
import { mergedVersions } from '../plan/kinds/proposal.js';
import {
  emptyPlan,
  planDismissed,
  planNothing,
  type ReleasePlan,
  type Warn,
} from '../plan/plan.js';
import { isAutomatic, isPromotion, type Request } from '../plan/request.js';
import type { Decided } from '../plan/versions/dependents.js';
import { discoverProject } from '../project/discover.js';
import { hasGroups } from '../project/project.js';
import { isAbove } from '../version/version.js';
import type { Workspace } from '../workspace/workspace.js';
import { chooseVersions } from './forecast.js';
import { findMerged } from './kinds/merged.js';
import { findNew } from './kinds/new.js';
import { findProposal } from './kinds/proposal.js';
import { findResumable, findResumed } from './kinds/resume.js';
import { checkOrigins } from './refusals/check-checkouts.js';
import { checkEnclosingProject, checkReleaseSettings } from './refusals/check-settings.js';
import { warnOfGaps } from './refusals/missing-mirror-tags.js';
import { dismissalOf } from './refusals/newer-push.js';

/** A plan, or the reason why there is none beside an empty one that says where the project stands. */
export interface FoundPlan {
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
): Promise<FoundPlan> {
  const warnings: string[] = [];
  try {
    const plan = await find((message) => warnings.push(message));
    return { plan: { ...plan, warnings: [...warnings, ...(plan.warnings ?? [])] } };
  } catch (refusal) {
    return { plan: { ...empty, warnings }, refusal };
  }
}

/** The version of a merged release pull request that is to be tagged now. */
function dueMerge({ settings }: Workspace, facts: Facts): Decided | undefined {
  const merged = mergedVersions(facts);
  if (!settings.version) return merged[0];
  // To name a higher version, or one for another group, is the way past a merge that cannot be released.
  const [named] = selectGroups(facts.project, settings);
  const own = merged.find(({ group }) => group === named);
  return own && !isAbove(settings.version, own.version) ? merged[0] : undefined;
}

function findFromFacts(
  workspace: Workspace,
  facts: Facts,
  warn: Warn,
  answered: Answered,
): Promise<ReleasePlan> {
  if (workspace.settings.publish === 'push') return findNew(workspace, facts, warn, answered);
  const merged = dueMerge(workspace, facts);
  return merged
    ? findMerged(workspace, facts, merged, warn)
    : findProposal(workspace, facts, warn, answered);
}

/** Finds a release that waits to be finished or, for want of one, where the groups stand. */
async function findUnfinished(
  workspace: Workspace,
  answered: Answered,
): Promise<FoundPlan | Facts> {
  const files = await filesAt(workspace);
  const project = await discoverProject(files, workspace.layout);
  const tags = await readTags(workspace, project);
  const isUntagged = [...tags.values()].every(({ all }) => all.length === 0);
  if (isUntagged && workspace.run.subject.isInFork && isAutomatic(workspace.settings)) {
    const reason =
      'Nothing is released, since this fork has no release tag, and would start the versions over. To release the fork, set version once.';
    return { plan: planDismissed(project, reason) };
  }
  const unfinished = await findResumable(workspace, project, tags, answered);
  if (!unfinished) return readFacts(workspace, tags, files);
  return withWarnings(emptyPlan(project), (warn) => findResumed(workspace, unfinished, warn));
}

/** Finds what the command `release` is to do first. It only reads. To warn of gaps may fetch from each mirror. */
export async function findPlan(
  workspace: Workspace,
  { warnsOfGaps = true } = {},
): Promise<FoundPlan> {
  checkReleaseSettings(workspace);
  const dismissal = await dismissalOf(workspace);
  if (dismissal !== undefined)
    return { plan: planDismissed(await readPresent(workspace), dismissal) };
  await checkEnclosingProject(workspace);
  checkOrigins(workspace);
  await readOrigins(workspace);
  const found = await findUnfinished(workspace, new Set());
  if ('plan' in found) return found;
  return withWarnings(planNothing(found, undefined), async (warn) => {
    const plan = await findFromFacts(workspace, found, warn, new Set());
    if (warnsOfGaps)
      await warnOfGaps(workspace, found, { isIdle: plan.releases.length === 0, warn });
    return plan;
  });
}

/** The groups that these plans have seen to. To finish a prerelease does not answer a request to promote it. */
function groupsIn(plans: readonly ReleasePlan[], request: Request): Answered {
  const answering = plans.flatMap(({ kind, releases }) =>
    releases.filter(({ version }) => kind !== 'resume' || !isPromotion(version, request)),
  );
  return new Set(answering.map(({ group }) => group.name));
}

/** Finds the release pull request for what is left after these plans have tagged. */
async function findNextProposal(
  workspace: Workspace,
  done: ReleasePlan,
): Promise<FoundPlan | undefined> {
  const { main, settings, branch } = workspace;
  const { head } = main.repository;
  const isAtHead = done.sources[0]?.commit === head;
  const isAskedAgain = done.releases.some(
    ({ version }) => version.normalized === settings.version?.normalized,
  );
  // A dry run has made no tag to go on from.
  const isUntagged = settings.dryRun && done.kind === 'merged';
  if (isUntagged || isAskedAgain || (isAtHead && !hasGroups(done.project))) return undefined;
  if (tipOf(await main.refreshRefs(), branch) !== head) return undefined;

  const facts = await workspace.past.factsOf(await filesAt(workspace));
  const answered = groupsIn(isAtHead ? [done] : [], settings);
  const found = await withWarnings(planNothing(facts, undefined), (warn) =>
    findProposal(workspace, facts, warn, answered),
  );
  return isAtHead && found.refusal === undefined && found.plan.releases.length === 0
    ? undefined
    : found;
}

/** Whether the request, or a person who is yet to be asked, could release one of the other groups. */
async function isAnyDue(workspace: Workspace, facts: Facts, answered: Answered): Promise<boolean> {
  const { byGroup, history } = await chooseVersions(
    workspace,
    facts,
    requestsOf(facts, workspace.settings, answered),
  );
  return [...byGroup].some(
    ([{ group }, { version }]) =>
      version ?? (workspace.prompter && history?.changesOf(group.name)[0]),
  );
}

/** Finds what is left to do after these plans, since to finish or tag one group never stands for another. */
export async function findFollowUp(
  workspace: Workspace,
  done: readonly ReleasePlan[],
): Promise<FoundPlan | undefined> {
  const last = done.at(-1);
  if (last?.kind !== 'resume' && last?.kind !== 'merged') return undefined;
  if (workspace.settings.publish === 'pull-request') return findNextProposal(workspace, last);
  const answered = groupsIn(done, workspace.settings);
  const isRerun = last.kind === 'resume' && last.isSameRequest;
  if (isRerun || !hasGroups(last.project) || workspace.settings.version) return undefined;

  const found = await findUnfinished(workspace, answered);
  if ('plan' in found) return found;
  if (!(await isAnyDue(workspace, found, answered))) return undefined;
  return withWarnings(planNothing(found, undefined), (warn) =>
    findNew(workspace, found, warn, answered),
  );
}
