import picomatch from 'picomatch';
import { quote, UserError } from '../../errors.js';
import type { Clone } from '../../git/clone.js';
import type { Refs } from '../../git/refs.js';
import { asString } from '../../manifest/json-values.js';
import { tryNormalizeVersion } from '../../version/composer-version.js';
import { PLAIN_TAGS, type TagNames } from '../../version/tag-names.js';
import { fitsBranch, isAbove, lineOfBranch, type Version } from '../../version/version.js';
import type { Request } from '../options.js';
import { versionedManifests, type Project } from '../project.js';
import type { Session } from '../session.js';
import type { Situation } from '../situation.js';
import { readTags } from '../tags.js';
import { branchOf } from './checkout.js';

export interface VersionRules {
  refs: Refs;
  tagNames: TagNames;
  last: Version | undefined;
  branch: string;
  /** The `branches` setting. */
  branches: readonly string[];
  /** What the event says, for a server that does not name its default branch. */
  defaultBranch: string | undefined;
}

export function defaultBranchOf(refs: Refs, hint: string | undefined): string | undefined {
  return refs.defaultBranch ?? hint ?? ['main', 'master'].find((name) => refs.branches.has(name));
}

function objectionToBranch({
  refs,
  branch,
  branches,
  defaultBranch,
}: VersionRules): string | undefined {
  const main = defaultBranchOf(refs, defaultBranch);
  const isAllowed =
    branches.length > 0
      ? picomatch.isMatch(branch, [...branches])
      : branch === main || lineOfBranch(branch) !== undefined;
  if (isAllowed) return undefined;
  const allowed =
    branches.join(', ') ||
    `${main ?? 'the default branch'} and branches named like 3.4, 13.x or v2`;
  return `Stable versions are released from ${allowed}, not from ${quote(branch)}. Switch branch, add it to branches, or set prerelease.`;
}

/** Why this version must not be released, if so. */
export function objectionTo(version: Version, rules: VersionRules): string | undefined {
  const { refs, tagNames, last, branch } = rules;
  const taken = tagNames.findEqual(refs.tags.keys(), version);
  if (taken !== undefined) {
    return `The version ${version.text} is taken: origin has the tag ${taken}, and a published tag never moves. Set version to a higher one. To bring that tag to the mirrors, run the command "split" with this version.`;
  }
  if (last && !isAbove(version, last)) {
    return `The version ${version.text} is not above the last release, ${last.text}. Choose a higher version, or release a fix for an older line from that line's branch.`;
  }
  if (!fitsBranch(version, branch)) {
    return `The version ${version.text} is outside the line of the branch ${quote(branch)}. Release it from its own branch, or choose a version that starts with ${lineOfBranch(branch)?.join('.')}.`;
  }
  return version.stage ? undefined : objectionToBranch(rules);
}

/** Composer silently skips a tag that disagrees with the manifest's own `version`. */
export function checkManifestVersions(project: Project, version: Version): void {
  for (const { type, file, data } of versionedManifests(project)) {
    const declared = asString(data.version);
    if (type !== 'composer' || declared === '') continue;
    if (tryNormalizeVersion(declared.replace(/[.-]?dev$/i, '')) === version.normalized) continue;
    throw new UserError(
      `${file} declares the version ${quote(declared)} in the commit for ${version.text}, so Composer would skip that tag. Remove "version" from the manifest or correct it, and release a new version.`,
    );
  }
}

export async function versionRules(
  session: Session,
  { standing }: Situation,
): Promise<VersionRules> {
  const { main, tagNames, options, run } = session;
  return {
    refs: await main.refs(),
    tagNames,
    last: standing.last,
    branch: branchOf(session, main),
    branches: options.branches,
    defaultBranch: run.defaultBranch,
  };
}

export async function checkVersion(
  session: Session,
  situation: Situation,
  version: Version,
): Promise<void> {
  const objection = objectionTo(version, await versionRules(session, situation));
  if (objection !== undefined) throw new UserError(objection);
}

export async function checkSiblingVersion(
  session: Session,
  clone: Clone,
  version: Version,
): Promise<void> {
  const tagNames = PLAIN_TAGS;
  const objection = objectionTo(version, {
    refs: await clone.refs(),
    tagNames,
    last: (await readTags(clone, tagNames)).last?.version,
    branch: branchOf(session, clone),
    branches: session.options.branches,
    defaultBranch: undefined,
  });
  if (objection !== undefined) throw new UserError(`In ${clone.path}: ${objection}`);
}

/** Someone who sets both means a prerelease, and a stable version could not be taken back. */
export function checkRequest({ version, prerelease }: Request): void {
  if (!version || version.stage || prerelease === 'none') return;
  throw new UserError(
    `version is the stable ${version.text}, but prerelease is ${prerelease}. Set version to ${version.text}-${prerelease}.1, or prerelease to none.`,
  );
}
