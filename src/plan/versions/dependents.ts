import type { Group } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { inStage, isLaterStage, stepVersion } from '../../version/next-version.js';
import { accepts, isReadable, lagsBehind, startsAt } from '../../version/raise-constraint.js';
import { isAbove, type Version } from '../../version/version.js';
import type { Facts, GroupFacts } from '../facts.js';
import { isPinnable } from '../edits/manifest-edits.js';
import { linksIn, REQUIRED, type Link, type ReleasedConstraints } from '../sibling-constraints.js';
import { isUnreleasedRootProject } from '../groups.js';

/** The version that a group is to get, and why. */
export interface Decided {
  group: Group;
  /** Where that group stands. */
  facts: GroupFacts;
  version: Version;
  reason: string;
  /** A person named it, now or in the release pull request, so the tags that are out raise no doubt. */
  isNamed?: boolean;
  /** It is released only because its constraint on a sibling is raised. */
  isBroughtAlong?: boolean;
}

/** Whether a link makes the users of one group's package install another group's. */
export function isBetweenGroups({ from, to, map }: Link): boolean {
  return REQUIRED.includes(map) && to.versioned && from.group !== to.group;
}

/** A link, with where the groups at its two ends stand. */
type Dependency = Link & { dependent: GroupFacts; sibling: GroupFacts };

type Policy = Settings['constraints'];

/** Whether the step to `version` leaves a constraint behind that has been raised by hand since it was released. */
function outgrows(
  { from, constraint, sibling }: Dependency,
  released: string | undefined,
  version: Version,
): boolean {
  const { type } = from.manifest;
  if (released === undefined || released === constraint || !isReadable(type, released))
    return false;
  const { last, earlier } = sibling.versions;
  const lastStable = earlier.find((each) => !each.stage && !isAbove(each, last));
  const kept = [last, lastStable].some((each) => each && accepts(type, released, each));
  return kept && !accepts(type, released, version);
}

/** Whether the tagged commit gets another constraint for the sibling's new version. */
function isRewritten(link: Link, version: Version, policy: Policy): boolean {
  // The dependent's last tag holds an exact version in place of a constraint that is pinned.
  return (
    (policy === 'pin' && isPinnable(link)) ||
    lagsBehind(link.from.manifest.type, link.constraint, version)
  );
}

/** Whether no version of the sibling that is as stable as `own` would do, but only `version`. */
function needsPrerelease(
  link: Dependency,
  own: Version,
  version: Version,
  policy: Policy,
): boolean {
  if (policy === 'pin' && isPinnable(link)) return true;
  const { from, constraint, sibling } = link;
  const fits = (each: Version): boolean =>
    isReadable(from.manifest.type, constraint) && accepts(from.manifest.type, constraint, each);
  const isMetStably = sibling.versions.earlier.some(
    (each) => !isLaterStage(own.stage, each) && fits(each),
  );
  return fits(version) && startsAt(constraint, version) && !isMetStably;
}

/** The release that a sibling's new version brings a group along with, if it does. */
function bringAlong(
  link: Dependency,
  cause: Version,
  policy: Policy,
  released: string | undefined,
): Decided | undefined {
  const { name, dependent } = link;
  const isRaised = isRewritten(link, cause, policy);
  if (!isRaised && !outgrows(link, released, cause)) return undefined;
  const { group, versions } = dependent;
  return {
    group,
    facts: dependent,
    // A group that is in a prerelease of its own is not promoted by this.
    version: stepVersion(versions, 'patch', cause.stage ?? versions.last?.stage),
    reason: isRaised
      ? `Its constraint on ${name} is raised for ${cause.text}.`
      : `Its last release does not allow ${name} ${cause.text}.`,
    isBroughtAlong: true,
  };
}

/** The release as a prerelease, if it needs one of its sibling. `cause` is the sibling's new version. */
function heldToPrerelease(
  link: Dependency,
  own: Decided,
  cause: Version | undefined,
  policy: Policy,
): Decided | undefined {
  const { versions } = link.dependent;
  const theirs = cause ?? link.sibling.versions.last;
  // A promotion stays stable here. If it does not install, it is refused rather than made a prerelease again.
  const isPromotion = !cause && versions.last && isLaterStage(own.version.stage, versions.last);
  if (!theirs || own.isNamed || isPromotion || !isLaterStage(own.version.stage, theirs))
    return undefined;
  const isNeeded =
    (cause && isRewritten(link, cause, policy)) ||
    needsPrerelease(link, own.version, theirs, policy);
  if (!isNeeded) return undefined;
  const version = inStage(own.version.core.join('.'), theirs.stage, versions);
  return {
    ...own,
    version,
    reason: `${own.reason} It needs ${link.name} ${theirs.text}, so it is a prerelease too.`,
  };
}

/**
 * Adds the groups whose `require` on a released sibling has to be raised, each with at least a patch.
 * A group that needs a sibling's prerelease becomes one. Both may in turn concern others.
 */
export function withDependents(
  facts: Facts,
  chosen: readonly Decided[],
  { constraints }: Pick<Settings, 'constraints'>,
  releasedOf: ReleasedConstraints = () => undefined,
): Decided[] {
  if (constraints === 'off') return [...chosen];
  const byName = new Map(facts.groups.map((each) => [each.group.name, each]));
  const links = linksIn(facts.project)
    .filter(isBetweenGroups)
    .flatMap((link): Dependency[] => {
      const [dependent, sibling] = [byName.get(link.from.group), byName.get(link.to.group)];
      return dependent && sibling ? [{ ...link, dependent, sibling }] : [];
    });
  const decided = new Map(chosen.map((each) => [each.group.name, each]));
  const revise = (link: Dependency): Decided | undefined => {
    const own = decided.get(link.from.group);
    const cause = decided.get(link.to.group)?.version;
    if (own) return heldToPrerelease(link, own, cause, constraints);
    if (!cause || isUnreleasedRootProject(link.dependent, facts.project)) return undefined;
    return bringAlong(link, cause, constraints, releasedOf(link));
  };
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const link of links) {
      const revised = revise(link);
      if (revised) decided.set(link.from.group, revised);
      hasChanged ||= revised !== undefined;
    }
  }
  return facts.groups.flatMap(({ group }) => decided.get(group.name) ?? []);
}
