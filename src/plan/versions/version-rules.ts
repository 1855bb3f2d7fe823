import picomatch from 'picomatch';
import { quote, UserError } from '../../errors.js';
import type { Refs } from '../../git/refs.js';
import { asString } from '../../manifest/json-values.js';
import { versionedManifests, type Group } from '../../project/project.js';
import type { TagNames } from '../../version/tag-names.js';
import {
  fitsLines,
  isAbove,
  lineOfBranch,
  type Lines,
  type Version,
} from '../../version/version.js';
import { declaresVersion } from '../install/catalog.js';

export interface VersionRules {
  refs: Refs;
  tagNames: TagNames;
  last: Version | undefined;
  branch: string;
  lines: Lines;
  /** The `branches` setting. */
  branches: readonly string[];
  /** What the event says, for a server that does not name its default branch. */
  defaultBranch: string | undefined;
}

export function defaultBranchOf(refs: Refs, hint: string | undefined): string | undefined {
  return refs.defaultBranch ?? hint ?? ['main', 'master'].find((name) => refs.branches.has(name));
}

/** Whether stable versions may come from the branch. */
export function isReleaseBranch({
  refs,
  branch,
  branches,
  defaultBranch,
}: Pick<VersionRules, 'refs' | 'branch' | 'branches' | 'defaultBranch'>): boolean {
  if (branches.length > 0) return picomatch.isMatch(branch, [...branches]);
  return branch === defaultBranchOf(refs, defaultBranch) || lineOfBranch(branch) !== undefined;
}

/** Why this version must not come from this branch, if so. */
export function objectionToBranch(version: Version, rules: VersionRules): string | undefined {
  if (version.stage || isReleaseBranch(rules)) return undefined;
  const { refs, branch, branches, defaultBranch } = rules;
  const main = defaultBranchOf(refs, defaultBranch);
  const allowed =
    branches.join(', ') ||
    `${main ?? 'the default branch'} and branches named like 3.4, 13.x or v2`;
  // The setting replaces its default.
  const along = branches.length > 0 ? '' : ' along with those';
  return `Stable versions are released from ${allowed}, not from ${quote(branch)}. Switch branch, add it to branches${along}, or set prerelease.`;
}

/** Why the tags or the branch's line rule this version out, if so. */
export function objectionTo(version: Version, rules: VersionRules): string | undefined {
  const { refs, tagNames, last, branch, lines } = rules;
  const taken = tagNames.findEqual(refs.tags.keys(), version);
  if (taken !== undefined) {
    return `The version ${version.text} is taken: origin has the tag ${taken}, and a published tag never moves. Set version to a higher one. To bring that tag to the mirrors, run the command "split" with this version.`;
  }
  if (last && !isAbove(version, last)) {
    return `The version ${version.text} is not above the last release, ${last.text}. Choose a higher version, or release a fix for an older line from that line's branch.`;
  }
  if (!fitsLines(version, lines)) {
    return `The version ${version.text} is outside the line of the branch ${quote(branch)}. Release it from its own branch, or choose a version that starts with ${lines.map((line) => line.join('.')).join(' or ')}.`;
  }
  return undefined;
}

/** Refuses a manifest whose own `version` disagrees with the tag, which Composer would silently skip. */
export function checkManifestVersions(group: Pick<Group, 'packages'>, version: Version): void {
  for (const { type, file, data } of versionedManifests(group)) {
    const declared = asString(data.version);
    if (type !== 'composer' || declaresVersion(declared, version)) continue;
    throw new UserError(
      `${file} declares the version ${quote(declared)} in the commit for ${version.text}, so Composer would skip that tag. Remove "version" from the manifest or correct it, and release a new version.`,
    );
  }
}
