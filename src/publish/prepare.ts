import { findSkipped } from '../checks/installable/unchanged.js';
import { checkInstallable } from '../checks/plan.js';
import { mapEach } from '../concurrency.js';
import { contentAt } from '../context/repositories.js';
import { releaseOf, wholeProjectOf, type ReleasePlan } from '../plan/plan.js';
import type { Workspace } from '../workspace/workspace.js';
import { allOf, settled, withheld, type Delivery, type Stage } from './delivery.js';
import { commitsOf, type Draft } from './draft.js';
import { findHomes } from './homes.js';
import { toGitHubReleases, wordsOfReleases } from './to/github-release.js';
import { toLocalRefs } from './to/local.js';
import { toMirrors } from './to/mirror.js';
import { toPackagist, wordsOfPackagist } from './to/packagist.js';
import { toPullRequest } from './to/pull-request.js';
import { toRepository } from './to/repository.js';

/** Origin goes first, since its tag is what lets a later run finish the release. */
async function prepareGitRemotes(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  workspace: Workspace,
): Promise<Stage[]> {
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
    { deliveries: mirrors, label: 'Publishing mirrors' },
  ];
}

function prepareAnnouncements(
  plan: ReleasePlan,
  pushes: readonly Stage[],
  workspace: Workspace,
): Stage[] {
  const [origin] = allOf(pushes);
  if (!origin) return [];
  const homes = findHomes(plan, allOf(pushes), workspace);
  const announced = plan.kind === 'split' ? [] : plan.releases;
  const releases = announced.flatMap((each) =>
    toGitHubReleases(
      each,
      origin,
      homes.filter((home) => releaseOf(home.package, [each])),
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
): Promise<Stage[]> {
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
export async function prepare(
  plan: ReleasePlan,
  drafts: readonly Draft[],
  workspace: Workspace,
): Promise<Stage[]> {
  if (plan.kind === 'split' && plan.isLocal) {
    const local = await Promise.all(drafts.map((draft) => toLocalRefs(plan, draft, workspace)));
    return [{ deliveries: local.flat(), isOneByOne: true }];
  }
  const pushes = await checkRemotes(plan, drafts, workspace);
  if (plan.kind !== 'proposal')
    return [...pushes, ...prepareAnnouncements(plan, pushes, workspace)];
  // A proposal runs the release's checks and sends nothing, since a merged version cannot be changed.
  const rehearsed = allOf(pushes).map((delivery) => settled(withheld(delivery)));
  return [
    { deliveries: rehearsed },
    { deliveries: await toPullRequest(plan, drafts[0], workspace) },
  ];
}
