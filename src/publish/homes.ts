import { openMirror, placeOf } from '../context/repositories.js';
import { parseAddress, type Address } from '../git/remote/address.js';
import { releaseOf, type ReleasePlan } from '../plan/plan.js';
import type { Package } from '../project/project.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Delivery } from './delivery.js';

/** The repository that a package is installed from. */
export interface Home {
  package: Package;
  /** Its address as the user wrote it, and after git's rewriting rules. */
  configured: Address | undefined;
  effective: Address | undefined;
  /** The release's tag, as it is spelled there. */
  tag: string | undefined;
  isOrigin: boolean;
  /** What brings the release there. */
  delivery: Delivery;
}

function homeOf(
  each: Package,
  plan: ReleasePlan,
  deliveries: readonly Delivery[],
  workspace: Workspace,
): Home | undefined {
  const { mirror, folder } = each;
  // Without a mirror, a package is installable only from the root of its repository.
  const delivery = deliveries.find(({ before }) =>
    mirror
      ? before.to === 'mirror' && before.mirror === mirror
      : before.to === 'repository' && before.path === folder,
  );
  if (!delivery) return undefined;
  if (mirror) {
    return {
      package: each,
      configured: parseAddress(mirror.url),
      effective: openMirror(workspace, mirror).remote.address,
      tag: delivery.before.to === 'mirror' ? delivery.before.tag : undefined,
      isOrigin: false,
      delivery,
    };
  }
  const { clone } = placeOf(workspace, folder);
  return {
    package: each,
    configured: clone.originAddress,
    effective: clone.origin?.address,
    tag: plan.sources.find(({ path }) => path === folder)?.tags[0]?.name,
    isOrigin: clone === workspace.main,
    delivery,
  };
}

/** The home of every package that has one among the destinations. */
export function findHomes(
  plan: ReleasePlan,
  deliveries: readonly Delivery[],
  workspace: Workspace,
): Home[] {
  // In a release of some groups, the others have nothing to announce.
  const takesPart = (each: Package): boolean =>
    plan.releases.length === 0 || !each.versioned || !!releaseOf(each, plan.releases);
  return plan.project.packages
    .filter(takesPart)
    .flatMap((each) => homeOf(each, plan, deliveries, workspace) ?? []);
}
