import npmSatisfies from 'semver/functions/satisfies.js';
import validVersion from 'semver/functions/valid.js';
import validRange from 'semver/ranges/valid.js';
import { groupBy } from '../../collections.js';
import { quote } from '../../errors.js';
import type { JsonObject } from '../../manifest/json.js';
import { asString, stringEntries } from '../../manifest/json-values.js';
import { branchAliasOf } from '../../manifest/lock.js';
import { tryNormalizeVersion } from '../../version/composer-version.js';
import { allows, tryParseConstraint } from '../../version/constraint.js';
import { lagsBehind } from '../../version/raise-constraint.js';
import { parseVersion } from '../../version/version.js';
import { finding, type Findings } from '../finding.js';
import { memoize } from '../../concurrency.js';

export interface SiblingManifest {
  type: 'composer' | 'npm';
  file: string;
  versioned: boolean;
  group?: string;
  /** Its last release, where that is known. */
  lastRelease?: string;
  fields: JsonObject;
}

const DEPENDENCY_MAPS = {
  composer: ['require', 'require-dev'],
  npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};

/** Finds the first package that has a name, in the ecosystem of the one being checked. */
type Lookup = (name: string) => SiblingManifest | undefined;

/** Indexes the packages once, and returns the check of one package against all the others. */
export function siblingChecker(
  siblings: readonly SiblingManifest[],
): (sibling: SiblingManifest) => Findings {
  const named = siblings.filter(({ fields }) => fields.name);
  const byName = groupBy(named, (sibling) => keyOf(sibling, asString(sibling.fields.name)));
  const referenceOf = memoize((group: string | undefined) =>
    withCommonestVersion(siblings.filter((sibling) => sibling.group === group)),
  );
  return function* (sibling) {
    const find: Lookup = (name) => byName.get(keyOf(sibling, name))?.[0];
    yield* checkName(sibling, find);
    const reference = referenceOf(sibling.group);
    if (reference) yield* checkVersion(sibling, reference);
    yield* checkConstraints(sibling, find);
    if (sibling.type === 'composer') yield* checkSelfVersions(sibling, find);
  };
}

function keyOf({ type }: SiblingManifest, name: string): string {
  return `${type} ${type === 'composer' ? name.toLowerCase() : name}`;
}

/** A versioned package's declared version, normalised so that `v1.2` agrees with `1.2.0`. */
function sharedVersion({ versioned, fields: { version } }: SiblingManifest): string | undefined {
  if (!versioned || typeof version !== 'string') return undefined;
  return tryNormalizeVersion(version) ?? version;
}

function withCommonestVersion(siblings: readonly SiblingManifest[]): SiblingManifest | undefined {
  const declaring = siblings.filter((sibling) => sharedVersion(sibling) !== undefined);
  const alike = [...groupBy(declaring, sharedVersion).values()];
  return alike.sort((a, b) => b.length - a.length)[0]?.[0];
}

function* checkName(sibling: SiblingManifest, find: Lookup): Findings {
  const name = asString(sibling.fields.name);
  const first = find(name);
  if (name === '' || !first || first === sibling) return;
  const message = `The name ${quote(name)} is already that of ${quote(first.file)}.`;
  yield finding(
    'name-duplicate',
    ['name'],
    message,
    "Rename one of the two, or take the one that is not published, such as a monorepo's root, out of packages.",
  );
}

function* checkVersion(sibling: SiblingManifest, reference: SiblingManifest): Findings {
  const version = sharedVersion(sibling);
  if (version === undefined || version === sharedVersion(reference)) return;
  const [ours, theirs] = [sibling, reference].map(({ fields }) => quote(asString(fields.version)));
  yield finding(
    'version-mismatch',
    ['version'],
    `The version is ${ours}, but ${quote(reference.file)} declares ${theirs}.`,
    'Declare the same version in both, or configure this package with "versioned": false.',
  );
}

function* checkConstraints(sibling: SiblingManifest, find: Lookup): Findings {
  for (const map of DEPENDENCY_MAPS[sibling.type]) {
    for (const [name, written] of stringEntries(sibling.fields[map])) {
      const target = find(name);
      const excluded = target && excludedBy(written, name, sibling, target);
      if (!excluded) continue;
      const message = `${quote(written)} excludes ${excluded}.`;
      const remedy = 'Change the constraint so that it allows that version.';
      yield finding('sibling-constraint', [map, name], message, remedy);
    }
  }
}

/** Names the version of `target` that a constraint of `sibling` excludes, if it does. */
function excludedBy(
  written: string,
  name: string,
  sibling: SiblingManifest,
  target: SiblingManifest,
): string | undefined {
  const { version } = target.fields;
  if (version === undefined) {
    // A constraint may run ahead of the last release, but not lag behind it.
    const last = parseVersion(target.lastRelease ?? '');
    if (!last || !lagsBehind(target.type, written, last)) return undefined;
    return `${quote(last.text)}, the last release of ${quote(name)}`;
  }
  if (typeof version !== 'string') return undefined;
  if (written === 'self.version' && target.group !== sibling.group) return undefined;
  const constraint = written === 'self.version' ? asString(sibling.fields.version, '*') : written;
  const excludes = sibling.type === 'composer' ? composerExcludes : npmExcludes;
  if (!excludes(constraint, version, target.fields)) return undefined;
  return `${quote(version)}, the version of ${quote(name)} in ${quote(target.file)}`;
}

function* checkSelfVersions(sibling: SiblingManifest, find: Lookup): Findings {
  for (const map of DEPENDENCY_MAPS.composer) {
    for (const [name, written] of stringEntries(sibling.fields[map])) {
      const target = find(name);
      const isAlong = target?.versioned === sibling.versioned;
      if (written !== 'self.version' || (isAlong && target.group === sibling.group)) continue;
      const cause = isAlong
        ? 'is in another group, with versions of its own'
        : 'is not released along with this package';
      yield finding(
        isAlong ? 'self-version-group' : 'self-version-alone',
        [map, name],
        `"self.version" asks for ${quote(name)} at this package's version, but that ${cause}.`,
        'Write a range such as ^1.2 instead.',
      );
    }
  }
}

function composerExcludes(text: string, version: string, target: JsonObject): boolean {
  const constraint = tryParseConstraint(text);
  const normalized = tryNormalizeVersion(version);
  if (!constraint || !normalized) return false;
  return (
    !allows(constraint, normalized) &&
    !allows(constraint, branchAliasOf(target, version) ?? normalized)
  );
}

function npmExcludes(text: string, version: string): boolean {
  const range = validRange(text.replace(/^workspace:/, ''), { includePrerelease: true });
  if (range === null || !validVersion(version)) return false;
  return !npmSatisfies(version, range, { includePrerelease: true });
}
