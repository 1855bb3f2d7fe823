import { webUrl } from '../../git/remote/address.js';
import type { Project } from '../../project/project.js';
import { reportDone } from '../../reporter.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pending, type Delivery } from '../delivery.js';
import type { Home } from '../homes.js';
import type { PackagistOutcome } from '../outcome.js';

/** Prepares to ask Packagist for an update of each Composer package, if there is an account. */
export function toPackagist(
  { packages }: Project,
  homes: readonly Home[],
  { settings, reporter, env }: Workspace,
): Delivery<PackagistOutcome>[] {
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
        await queuePackagistUpdate({ url, user, token, env, repository: webUrl(configured) });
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
