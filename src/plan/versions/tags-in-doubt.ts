import { quote } from '../../errors.js';
import type { Project } from '../../project/project.js';
import { shortId } from '../../text.js';
import { skipsMajor, stepVersion } from '../../version/next-version.js';
import { accepts } from '../../version/raise-constraint.js';
import type { VersionTag } from '../../version/tag-names.js';
import { isAbove, type Version } from '../../version/version.js';
import type { GroupFacts, Tags } from '../facts.js';
import { linksIn } from '../sibling-constraints.js';
import type { Decided } from './dependents.js';

// A version that was computed is refused where the tags that are out make it look wrong.
// A person who names it in `version` has seen them.

function wayPast(tag: string): string {
  return `To go on, set version once, or add ${tag} to ignore-tags for good.`;
}

/** Why origin's tags put a computed version in doubt, if so. */
export function doubtFromOrigin(
  version: Version,
  { all, last, lowerLater }: Tags,
  { isOnTrunk }: { isOnTrunk: boolean },
): string | undefined {
  if (last && lowerLater) {
    return `The next version would be ${version.text}, computed from ${last.name}, but the lower ${lowerLater.name} was released after it, so ${last.name} may be a mistake. ${wayPast(last.name)}`;
  }
  const stable = all.filter((tag) => !tag.version.stage);
  const out =
    version.stage && stable.find((tag) => tag.version.core.join() === version.core.join());
  if (out) {
    return `The next version would be ${version.text}, a prerelease of ${out.name}, which is already out. Merge that release into this branch. ${wayPast(out.name)}`;
  }
  const higher = isOnTrunk && stable.find((tag) => isAbove(tag.version, version));
  if (!higher) return undefined;
  return `The next version would be ${version.text}, but origin has the higher ${higher.name}, which is not part of this branch. Merge that release, if it is on another branch. ${wayPast(higher.name)}`;
}

/**
 * Why a mirror's tags put a computed version in doubt, if so. `tags` are highest first, and
 * `isOnOrigin` says whether origin has a version too.
 */
export function doubtFromMirror(
  version: Version,
  { repository, tags }: { repository: string; tags: readonly VersionTag[] },
  isOnOrigin: (version: Version) => boolean,
): string | undefined {
  const stable = tags.filter((tag) => !tag.version.stage);
  const higher = stable.find((tag) => isAbove(tag.version, version) && !isOnOrigin(tag.version));
  const [highest] = stable;
  const skipped = highest && skipsMajor(version, highest.version) ? highest : undefined;
  const tag = higher ?? skipped;
  if (!tag) return undefined;
  const fault = higher
    ? `is below ${tag.name}, which origin lacks`
    : `skips a major version after ${tag.name}`;
  return `The mirror ${repository} seems to have versions of its own: ${version.text} ${fault}. Give its package a "group" or "versioned": false in packages, where "." keeps the root. ${wayPast(tag.name)}`;
}

/** Why a version file puts a computed version in doubt, if so: the branch is on its way to the next major. */
export function doubtFromFiles(
  version: Version,
  { devVersions, versions }: GroupFacts,
): string | undefined {
  const major = (versions.last?.core[0] ?? Infinity) + 1;
  const ahead = version.core[0] < major && devVersions.find(({ text }) => parseInt(text) === major);
  if (!ahead) return undefined;
  return `The next version would be ${version.text}, but ${ahead.file} says ${ahead.text}, so this branch may hold the next major. Set version to ${major}.0.0, or to ${version.text} if that is right.`;
}

/** Why a version whose release commit is in the branch, and whose tag is gone, may not be used again. */
export function doubtFromReleaseCommit(version: Version, commit: string): string {
  const next = stepVersion(
    { last: version, declarations: [], earlier: [version] },
    'patch',
    version.stage,
  );
  return `The next version would be ${version.text}, but commit ${shortId(commit)} has released that already, and its tag is gone. Packagist keeps a version's first commit. Set version to ${next.text}, or to ${version.text} if that was never published.`;
}

/**
 * Why a version cannot follow a higher one that was released by mistake, if so: files still hold that one.
 * `ignored` are the group's tags in `ignore-tags`. A version that is named replaces the declared ones itself.
 */
export function doubtFromIgnored(
  { facts: { group, versions }, version, isNamed }: Pick<Decided, 'facts' | 'version' | 'isNamed'>,
  ignored: readonly VersionTag[],
  project: Project,
): string | undefined {
  const { last, declarations } = versions;
  const wrong = ignored.find((tag) => !tag.version.stage && isAbove(tag.version, last));
  if (!last || !wrong) return undefined;
  const declared = declarations.filter(
    (each) =>
      !isNamed &&
      (each.isDev
        ? isAbove(each.version, wrong.version)
        : each.version.normalized === wrong.version.normalized),
  );
  const wanted = declared.length > 0 ? last : version;
  const raised = linksIn(project).filter(
    ({ from, to, map, constraint }) =>
      to.group === group.name &&
      map !== 'conflict' &&
      accepts(from.manifest.type, constraint, wrong.version) &&
      ![last, wanted].some((each) => accepts(from.manifest.type, constraint, each)),
  );
  const places = [
    ...declared.map(({ file, version }) => `  ${file}: ${version.text}`),
    ...raised.map(
      ({ from, name, constraint }) => `  ${from.manifest.file}: ${name} at ${quote(constraint)}`,
    ),
  ];
  if (places.length === 0) return undefined;
  return `${wrong.name} is in ignore-tags, but files still hold its version. Put these back as they were at ${last.text}, along with any branch-alias that it raised, and commit:\n${places.join('\n')}`;
}
