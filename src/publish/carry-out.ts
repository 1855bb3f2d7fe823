import { findSkipped } from '../checks/installable/unchanged.js';
import { checkInstallable } from '../checks/plan.js';
import { mapEach } from '../concurrency.js';
import { contentAt } from '../context/repositories.js';
import { releaseOf, wholeProjectOf, type ReleasePlan } from '../plan/plan.js';
import type { Workspace } from '../workspace/workspace.js';
import { allOf, send, settled, withheld, type Delivery, type DeliveryStage } from './delivery.js';
import { commitEdits, commitsOf, scriptsOf, type Draft } from './draft.js';
import { findHomes } from './homes.js';
import type { Outcome } from './outcome.js';
import { announce, confirm, describe, describeBuild } from './present.js';
import { build, tidyUp } from './build.js';
import { toGitHubReleases, wordsOfReleases } from './to/github-release.js';
import { toLocalRefs } from './to/local.js';
import { describeIdle, toMirrors } from './to/mirror.js';
import { toPackagist, wordsOfPackagist } from './to/packagist.js';
import { toPullRequest } from './to/pull-request.js';
import { toRepository } from './to/repository.js';
import { Assets } from './assets.js';

/** Origin goes first, since its tag is what lets a later run finish the release. */
async function prepareGitRemotes(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  workspace: Workspace,
): Promise<DeliveryStage[]> {
  const [first, ...others] = drafts;
  if (!first) return [];
  const origin = await toRepository(first, undefined, workspace);
  const linked = await mapEach(others, async (draft) => ({
    draft,
    repository: await toRepository(draft, origin, workspace),
  }));
  const content = await contentAt(workspace, commitsOf(drafts));
  const skipped = await findSkipped(workspace, wholeProjectOf(plan), plan.releases, content);
  await checkInstallable(plan, content, skipped, workspace);
  const mirrors: Delivery[] = [];
  for (const each of [{ draft: first, repository: origin }, ...linked]) {
    mirrors.push(...(await toMirrors(plan, each, skipped, workspace)));
  }
  return [
    { deliveries: [origin] },
    { deliveries: linked.map(({ repository }) => repository) },
    { deliveries: mirrors, label: 'Publishing mirrors', sumUp: describeIdle },
  ];
}

function prepareAnnouncements(
  plan: ReleasePlan,
  pushes: readonly DeliveryStage[],
  assets: Assets,
  workspace: Workspace,
): DeliveryStage[] {
  const [origin] = allOf(pushes);
  if (!origin) return [];
  const homes = findHomes(plan, allOf(pushes), workspace);
  const announced = plan.kind === 'split' ? [] : plan.releases;
  const releases = announced.flatMap((each) =>
    toGitHubReleases(
      each,
      origin,
      { homes: homes.filter((home) => releaseOf(home.package, [each])), assets },
      workspace,
    ),
  );
  const updates = toPackagist(plan.project, homes, workspace);
  return [
    // GitHub asks that requests which create something come one after the other.
    {
      deliveries: releases,
      isOneByOne: true,
      words: announced.length > 0 ? wordsOfReleases(releases, workspace) : undefined,
    },
    { deliveries: updates, words: wordsOfPackagist(plan, updates, workspace) },
  ];
}

async function checkRemotes(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  workspace: Workspace,
): Promise<DeliveryStage[]> {
  const { reporter, signal } = workspace;
  if (drafts.length === 0) return [];
  return reporter.group('Check the remotes', async () => {
    const stages = await prepareGitRemotes(plan, drafts, workspace);
    signal.throwIfAborted();
    const isReady = allOf(stages).every(({ before }) => before.status !== 'failed');
    if (isReady) reporter.info('Every remote is ready.');
    return stages;
  });
}

/** Asks every destination what it lacks, and builds that. Nothing is sent. */
async function prepare(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  assets: Assets,
  workspace: Workspace,
): Promise<DeliveryStage[]> {
  if (plan.kind === 'split' && plan.isLocal) {
    const local = await Promise.all(drafts.map((draft) => toLocalRefs(plan, draft, workspace)));
    return [{ deliveries: local.flat(), isOneByOne: true }];
  }
  const pushes = await checkRemotes(plan, drafts, workspace);
  if (plan.kind !== 'proposal')
    return [...pushes, ...prepareAnnouncements(plan, pushes, assets, workspace)];
  // A proposal runs the release's checks and sends nothing, since a merged version cannot be changed.
  const rehearsed = allOf(pushes).map((delivery) => settled(withheld(delivery)));
  return [
    { deliveries: rehearsed },
    { deliveries: await toPullRequest(plan, drafts[0], workspace) },
  ];
}

/** Whether a failed check stops everything. Once origin has the tag, the others go on without it. */
function isRefused({ kind }: ReleasePlan, stages: readonly DeliveryStage[]): boolean {
  return kind !== 'resume' && allOf(stages).some(({ before }) => before.status === 'failed');
}

async function deliver(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  stages: readonly DeliveryStage[],
  workspace: Workspace,
): Promise<Outcome[]> {
  const { reporter } = workspace;
  if (isRefused(plan, stages)) return allOf(stages).map(withheld);
  await confirm(plan, drafts, stages, workspace);
  const pushesNothing = drafts.length === 0 || (plan.kind === 'split' && plan.isLocal);
  return pushesNothing
    ? send(stages, reporter)
    : reporter.group('Publish', () => send(stages, reporter));
}

/** Carries out a plan of any kind, and returns how far each destination got. */
export async function carryOut(plan: ReleasePlan, workspace: Workspace): Promise<Outcome[]> {
  announce(plan, workspace);
  const assets = await Assets.of(plan, workspace);
  const scripts = scriptsOf(plan, workspace, assets);
  const drafts = await commitEdits(plan, workspace);
  const checked = await prepare(plan, drafts, assets, workspace);
  if (isRefused(plan, checked)) return allOf(checked).map(withheld);
  if (workspace.settings.dryRun) {
    if (scripts.length === 0) await assets.gather(drafts, { isBuilt: false });
    describeBuild(scripts, assets, workspace);
    return describe(plan, drafts, checked, workspace);
  }

  const built = await build(plan, drafts, { scripts, assets }, workspace);
  // Once origin has the tag, a failed build holds back only the Release that waits for its files.
  const final =
    built.drafts ??
    (plan.kind === 'resume' && !drafts.some(({ source }) => source.build) ? drafts : undefined);
  let outcomes = allOf(checked).map(withheld);
  try {
    if (final) {
      const stages = final === drafts ? checked : await prepare(plan, final, assets, workspace);
      outcomes = await deliver(plan, final, stages, workspace);
    }
  } finally {
    await tidyUp(built, outcomes, workspace);
  }
  return [...built.outcomes, ...outcomes];
}
