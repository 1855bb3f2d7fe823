import type { Project } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { isReadable, lagsBehind } from '../../version/raise-constraint.js';
import { fitsLines, linesOf, type Version } from '../../version/version.js';
import { lineFor, tagNamesOf } from '../groups.js';
import { linksIn, type Link, type Versions } from '../sibling-constraints.js';

/** The constraints that only a sibling's last release can be held against. */
export function undeclaredLinks(project: Project): Link[] {
  return linksIn(project).filter(
    ({ to, map, constraint }) =>
      to.versioned &&
      to.manifest.data.version === undefined &&
      !['conflict', 'replace'].includes(map) &&
      isReadable(to.manifest.type, constraint),
  );
}

/** Each group's highest version among these tags, within the line that `branch` may be bound to. */
export function highestVersions(
  project: Project,
  tags: readonly string[],
  settings: Settings,
  branch?: string,
): Versions {
  const highest = new Map<string | undefined, Version>();
  for (const group of project.groups) {
    const own = tagNamesOf(group, settings).versionTags(tags);
    // Any branch may be the default one, as far as the tags' names tell.
    const lines = linesOf(lineFor(group, branch, settings), own, { isDefault: true });
    const top = own.find(({ version }) => fitsLines(version, lines));
    if (top) highest.set(group.name, top.version);
  }
  return highest;
}

/**
 * Whether a constraint lags behind its sibling's version. Asked of the highest tags on any branch,
 * this usually saves the walk through the history that tells which of them this branch has.
 */
export function anyLagsBehind(links: readonly Link[], versions: Versions): boolean {
  const distinct = new Map(
    links.map((link) => [`${link.to.group} ${link.to.manifest.type} ${link.constraint}`, link]),
  );
  return [...distinct.values()].some(({ to, constraint }) => {
    const last = versions.get(to.group);
    return last && lagsBehind(to.manifest.type, constraint, last);
  });
}
