import type { Mirror, Package, Project } from '../../project/project.js';
import { accepts, isReadable } from '../../version/raise-constraint.js';
import type { Version } from '../../version/version.js';
import { releaseOf, type Release } from '../plan.js';
import { linksIn, type Link } from '../sibling-constraints.js';

type Skipping = Pick<Release, 'group' | 'version' | 'unchanged'>;

/** Whether a mirror with this last tag may go without the release's tag, if its folder is unchanged. */
export function maySkip({ version, unchanged }: Skipping, last: Version): boolean {
  if (last.stage && !version.stage) return false;
  return unchanged === 'skip' || (unchanged === 'skip-patch' && version.core[2] > 0);
}

/**
 * Of the unchanged mirrors, each given with its last version, those that may be skipped. One is tagged
 * after all if a constraint names its new version and not its last, or if it requires a tagged package
 * at `self.version`, which its last tag would hold back.
 */
export function chooseSkipped(
  project: Project,
  releases: readonly Skipping[],
  unchanged: ReadonlyMap<Mirror, Version>,
): Set<Mirror> {
  const skipped = new Map(unchanged);
  const links = linksIn(project).filter(({ map }) => !['conflict', 'replace'].includes(map));
  const isTagged = (each: Package): boolean =>
    !!releaseOf(each, releases) && !(each.mirror && skipped.has(each.mirror));
  const needsNewTag = ({ from, to, map, constraint }: Link, last: Version): boolean => {
    if (constraint === 'self.version') return map === 'require' && isTagged(from);
    const { type } = from.manifest;
    const version = releaseOf(to, releases)?.version;
    return (
      !!version &&
      isReadable(type, constraint) &&
      accepts(type, constraint, version) &&
      !accepts(type, constraint, last)
    );
  };
  for (let size = -1; size !== skipped.size;) {
    size = skipped.size;
    for (const link of links) {
      const { from, to, map, constraint } = link;
      const holdsBack = map === 'require' && constraint === 'self.version' && isTagged(to);
      if (holdsBack && from.mirror) skipped.delete(from.mirror);
      const last = to.mirror && skipped.get(to.mirror);
      if (to.mirror && last && needsNewTag(link, last)) skipped.delete(to.mirror);
    }
  }
  return new Set(skipped.keys());
}
