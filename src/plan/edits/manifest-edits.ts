import { quote, UserError } from '../../errors.js';
import { asString, stringEntries, valueAt } from '../../manifest/json-values.js';
import { locate } from '../../manifest/json.js';
import type { Manifest } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import {
  constraintStartingAt,
  isAhead,
  isExactVersion,
  namesOnlyBranches,
  raiseBranchAlias,
  raiseConstraint,
} from '../../version/raise-constraint.js';
import { isAbove, lineOfBranch, type Version } from '../../version/version.js';
import type { ValueEdit } from './apply-edits.js';
import {
  versionOf,
  type Link,
  type PublishedVersions,
  type Versions,
} from '../sibling-constraints.js';
import { isLaterStage } from '../../version/next-version.js';

/** The versions that one release commit is about. */
export interface Bump extends Pick<Settings, 'constraints' | 'addVersion'> {
  released: Versions;
  /** Those, and the last release of each other group. */
  current: Versions;
  published: PublishedVersions | undefined;
  branch: string | undefined;
}

/** A link, with the constraint that it has in the tagged commit. */
export type EditedLink = Link & { edited: string };

/** The values to set, by manifest file. */
export class ValueEdits extends Map<string, ValueEdit[]> {
  add(file: string, edits: readonly ValueEdit[]): void {
    this.set(file, [...(this.get(file) ?? []), ...edits]);
  }

  addLink({ from, map, name }: Link, value: string): void {
    this.add(from.manifest.file, [{ path: [map, name], value }]);
  }
}

/** Where a link is written, for a message. */
export function placeOfLink({ from: { manifest }, map, name }: Link): string {
  const { line } = locate(Buffer.from(manifest.bytes).toString(), [map, name]);
  return `${manifest.file}, line ${line}`;
}

/** Whether `constraints: pin` concerns a link: it names a branch, or anything. */
export function isPinnable({ from, map, constraint }: Link): boolean {
  const isOpen = /^\*?(@dev)?$/.test(constraint.trim()) || namesOnlyBranches(constraint);
  // A `project` is never pinned: nobody requires its tag, and its lock would go stale.
  return isOpen && !['replace', 'conflict'].includes(map) && from.manifest.data.type !== 'project';
}

/** The exact version that a link has in the tagged commit under `constraints: pin`, if it is pinned. */
export function pinOf(link: Link, bump: Bump): string | undefined {
  const { from, to, map, name, constraint } = link;
  if (bump.constraints !== 'pin' || !isPinnable(link) || !versionOf(from, bump.released))
    return undefined;
  const current = versionOf(to, bump.current);
  const held = to.manifest.type === 'composer' ? bump.published?.get(to.folder) : undefined;
  if (!held || versionOf(to, bump.released)) return current?.text;
  // `unchanged` may have kept the group's last release from this mirror.
  const pin = current && held.find((version) => !isAbove(version, current));
  // A link to an unversioned sibling is not pinned. It stops the run only as a `require` on an empty mirror.
  const isLeftAsItIs = !to.versioned && (held.length > 0 || map !== 'require');
  if (pin || isLeftAsItIs) return pin?.text;
  throw new UserError(
    `${placeOfLink(link)}: ${quote(constraint)} cannot be pinned, since ${to.mirror?.repository} holds no release of ${name}. Release that package first or in the same run, or write a range.`,
  );
}

/** Whether `constraints: lockstep` concerns a link: it is to a package of the same group. */
export function isInLockstep({ from, to, map }: Link, { constraints, released }: Bump): boolean {
  const isWithinGroup = to.versioned && from.group === to.group && released.has(to.group);
  return constraints === 'lockstep' && isWithinGroup && !['replace', 'conflict'].includes(map);
}

/** The constraint that a link has in the tagged commit. */
export function editedConstraint(link: Link, bump: Bump): string {
  const { from, to, map, name, constraint } = link;
  const version = versionOf(to, bump.released);
  const pin = pinOf(link, bump);
  const isLeftAlone =
    bump.constraints === 'off' ||
    map === 'conflict' ||
    (map === 'replace' && !isExactVersion(constraint));
  if (pin !== undefined || !version || isLeftAlone) return pin ?? constraint;

  const restarted = isInLockstep(link, bump) && constraintStartingAt(constraint, version);
  if (restarted) return restarted;

  const own = versionOf(from, bump.released);
  // A floor at a prerelease would keep a more stable package from installing.
  const isAlways = bump.constraints === 'always' && own && !isLaterStage(own.stage, version);
  const raised = raiseConstraint(
    from.manifest.type,
    constraint,
    version,
    isAlways ? 'always' : 'as-needed',
  );
  if (raised !== undefined) return raised;
  // A constraint above the new version stays where its package is not released, or where the resolver
  // will check it: a tag from another branch may meet it.
  const isResolved = from.manifest.type === 'composer' && from.group !== to.group;
  if (isAhead(constraint, version) && (!own || isResolved)) return constraint;
  const fault = isAhead(constraint, version)
    ? `asks for more than ${version.text}, and a constraint is never lowered. Release a version that it allows, or correct it and commit.`
    : `excludes ${version.text}, and has a form that is not rewritten automatically. Edit it by hand and commit, or set "constraints: off".`;
  throw new UserError(
    `${placeOfLink(link)}: the constraint ${quote(constraint)} on ${name} ${fault}`,
  );
}

/** Sets `version` where the manifest has one, keeping its `v`. */
export function versionEdits({ data }: Manifest, version: string, isAdded: boolean): ValueEdit[] {
  if (data.version === undefined && !isAdded) return [];
  const prefix = /^v/i.exec(asString(data.version))?.[0] ?? '';
  return [{ path: ['version'], value: prefix + version }];
}

/** Whether an alias is for this branch. Composer calls `main` "dev-main", and `1.2` "1.2.x-dev". */
function isAliasOf(key: string, branch: string): boolean {
  const line = lineOfBranch(branch)?.join('.');
  const numbered = lineOfBranch(key.replace(/-dev$/, ''))?.join('.');
  return key === `dev-${branch}` || (line !== undefined && line === numbered);
}

export function aliasEdits(
  { type, data }: Manifest,
  version: Version,
  branch: string | undefined,
): ValueEdit[] {
  if (type !== 'composer' || branch === undefined) return [];
  const aliases = ['extra', 'branch-alias'];
  return stringEntries(valueAt(data, aliases))
    .filter(([key]) => isAliasOf(key, branch))
    .map(([key, alias]) => ({ path: [...aliases, key], value: raiseBranchAlias(alias, version) }));
}
