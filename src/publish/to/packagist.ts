import { authorIn } from '../../context/repositories.js';
import { webUrl } from '../../git/remote/address.js';
import type { ReleasePlan } from '../../plan/plan.js';
import { versionedManifests, type Project } from '../../project/project.js';
import { reportDone } from '../../reporter.js';
import { listSome } from '../../text.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pending, type Delivery, type DeliveryStage } from '../delivery.js';
import type { Home } from '../homes.js';
import type { PackagistOutcome } from '../outcome.js';

/** Prepares to ask Packagist for an update of each Composer package, if there is an account. */
export function toPackagist(
  { packages }: Project,
  homes: readonly Home[],
  workspace: Workspace,
): Delivery<PackagistOutcome>[] {
  const { settings, reporter, env, main } = workspace;
  const { packagistUser: user, packagistToken: token } = settings;
  if (user === undefined || token === undefined) return [];
  const url = settings.packagistUrl ?? 'https://packagist.org';
  const isMonorepo = packages.some(({ folder }) => folder !== '.');

  return homes.flatMap(({ package: each, configured, isOrigin, delivery }) => {
    if (each.manifest?.type !== 'composer' || !each.name || !configured) return [];
    const before: PackagistOutcome = { to: 'packagist', package: each, status: 'planned' };
    return pending({ before, after: delivery, describe: () => undefined }, async () => {
      const { queuePackagistUpdate, UnknownPackageError } =
        await import('../../hosting/packagist.js');
      try {
        await queuePackagistUpdate({
          url,
          user,
          token,
          env,
          contact: authorIn(workspace, main).identity.email,
          repository: webUrl(configured),
        });
      } catch (error) {
        // A monorepo's root is often no package on Packagist, and then there is nothing to update.
        if (!(isOrigin && isMonorepo && error instanceof UnknownPackageError)) throw error;
        reporter.notice(error.message);
        return { ...before, status: 'skipped' };
      }
      reportDone(reporter, `Packagist has queued an update of ${each.name}.`);
      return { ...before, status: 'pushed' };
    });
  });
}

/** What a run says of Packagist before it asks for any update. */
export function wordsOfPackagist(
  { releases }: ReleasePlan,
  deliveries: readonly Delivery<PackagistOutcome>[],
  { settings }: Workspace,
): DeliveryStage['words'] {
  const name = 'Packagist';
  const packages = deliveries.flatMap(({ before }) => before.package.name ?? []);
  if (packages.length > 0)
    return { name, would: `Would ask Packagist to update ${listSome(packages)}.` };
  const isForComposer = releases.some(({ group }) =>
    versionedManifests(group).some(({ type }) => type === 'composer'),
  );
  // Most projects rely on the webhook, and need not hear of that at each release.
  const isWorthSaying =
    settings.dryRun || settings.packagistUser !== undefined || settings.packagistUrl !== undefined;
  if (!isForComposer || !isWorthSaying) return undefined;
  const skipped =
    settings.packagistUser === undefined
      ? 'packagist-user is not set; its webhook, if any, finds the tag'
      : 'no Composer package with a name has a repository of its own';
  return { name, skipped };
}
