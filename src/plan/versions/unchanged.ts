import type { Mirror, Package, Project } from '../../project/project.js';
import { accepts } from '../../version/raise-constraint.js';
import type { Version } from '../../version/version.js';
import { releaseOf, type Release } from '../plan.js';
import { linksIn, REQUIRED } from '../sibling-constraints.js';

type Skipping = Pick<Release, 'group' | 'version' | 'unchanged'>;

/** Whether a mirror with this last tag may go without the release's tag, if its folder is unchanged. */
export function maySkip({ version, unchanged }: Skipping, last: Version): boolean {
  if (last.stage && !version.stage) return false;
  return unchanged === 'skip' || (unchanged === 'skip-patch' && version.core[2] > 0);
}

/**
 * Of the unchanged mirrors, each given with its last version, those that are skipped. One is tagged
 * after all if a package that is tagged would not accept its last version, or if it requires
 * such a package at `self.version`, which its last tag holds back.
 */
export function chooseSkipped(
  project: Project,
  releases: readonly Skipping[],
  unchanged: ReadonlyMap<Mirror, Version>,
): Set<Mirror> {
  const skipped = new Map(unchanged);
  const links = linksIn(project).filter(({ map }) => REQUIRED.includes(map));
  const isTagged = (each: Package): boolean =>
    !!releaseOf(each, releases) && !(each.mirror && skipped.has(each.mirror));
  for (let size = -1; size !== skipped.size;) {
    size = skipped.size;
    for (const { from, to, constraint } of links) {
      if (constraint === 'self.version' && from.mirror && isTagged(to)) skipped.delete(from.mirror);
      const last = to.mirror && skipped.get(to.mirror);
      if (!to.mirror || !last || !isTagged(from)) continue;
      if (constraint === 'self.version' || !accepts(from.manifest.type, constraint, last))
        skipped.delete(to.mirror);
    }
  }
  return new Set(skipped.keys());
}
