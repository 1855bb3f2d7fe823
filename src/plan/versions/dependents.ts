import type { Group, Project } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { inStage, stepVersion } from '../../version/next-version.js';
import { accepts, isReadable } from '../../version/raise-constraint.js';
import { STAGES, type Version } from '../../version/version.js';
import type { Facts, GroupFacts } from '../facts.js';
import { isPinnable } from '../edits/manifest-edits.js';
import { linksIn, REQUIRED, type Link } from '../sibling-constraints.js';

/** The version that a group is to get, and why. */
export interface Decided {
  group: Group;
  /** Where that group stands. */
  facts: GroupFacts;
  version: Version;
  reason: string;
  /** A person named it, now or in the release pull request, so the tags that are out raise no doubt. */
  isNamed?: boolean;
  /** For a group that is released only because a constraint is raised: that, in words. */
  raised?: string;
}

function rankOf({ stage }: Version): number {
  return stage ? STAGES.indexOf(stage) : STAGES.length;
}

/** A link's constraint in its package's last release, where that is known. */
export type ReleasedConstraints = (link: Link) => string | undefined;

/** What the users of one group's packages install of another group. */
export function linksBetweenGroups(project: Project): Link[] {
  return linksIn(project).filter(
    ({ from, to, map }) => REQUIRED.includes(map) && to.versioned && from.group !== to.group,
  );
}

/** Whether the step to `version` leaves a constraint behind that has been raised by hand since it was released. */
function outgrows(
  link: Link,
  released: string | undefined,
  version: Version,
  { groups }: Facts,
): boolean {
  const { type } = link.from.manifest;
  if (released === undefined || released === link.constraint) return false;
  if (!isReadable(type, released)) return false;
  const last = groups.find(({ group }) => group.name === link.to.group)?.versions.last;
  return !!last && accepts(type, released, last) && !accepts(type, released, version);
}

/**
 * Adds the groups whose `require` on a released sibling has to be raised. Each gets at least a
 * patch, at the sibling's prerelease stage, and that may in turn concern others.
 */
export function withDependents(
  facts: Facts,
  chosen: readonly Decided[],
  { constraints }: Pick<Settings, 'constraints'>,
  releasedOf: ReleasedConstraints = () => undefined,
): Decided[] {
  if (constraints === 'off') return [...chosen];
  const decided = new Map(chosen.map((each) => [each.group.name, each]));
  const links = linksBetweenGroups(facts.project);
  for (let hasChanged = links.length > 0; hasChanged;) {
    hasChanged = false;
    for (const link of links) {
      const { from, to, name, constraint } = link;
      const cause = decided.get(to.group)?.version;
      const own = decided.get(from.group);
      const isSettled = !cause || (own && (own.isNamed || rankOf(own.version) <= rankOf(cause)));
      // The dependent's last tag holds an exact version in place of a constraint that is pinned.
      const isPinned = constraints === 'pin' && isPinnable(link);
      if (isSettled) continue;
      const isRaised = isPinned || !accepts(from.manifest.type, constraint, cause);
      if (!isRaised && (own || !outgrows(link, releasedOf(link), cause, facts))) continue;
      const dependent = facts.groups.find(({ group }) => group.name === from.group);
      if (!dependent) continue;
      const { group, versions } = dependent;
      const raised = `Require ${name} ${cause.text}`;
      // A group that is in a prerelease of its own is not promoted by this.
      const stage = cause.stage ?? versions.last?.stage;
      const reason = isRaised
        ? `Its constraint on ${name} is raised for ${cause.text}.`
        : `Its last release does not allow ${name} ${cause.text}.`;
      decided.set(
        from.group,
        own
          ? { ...own, version: inStage(own.version.core.join('.'), cause.stage, versions) }
          : {
              group,
              facts: dependent,
              version: stepVersion(versions, 'patch', stage),
              reason,
              raised,
            },
      );
      hasChanged = true;
    }
  }
  return facts.groups.flatMap(({ group }) => decided.get(group.name) ?? []);
}
