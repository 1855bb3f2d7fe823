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

export interface SiblingManifest {
  type: 'composer' | 'npm';
  file: string;
  versioned: boolean;
  group?: string;
  lastRelease?: string;
  fields: JsonObject;
}

const DEPENDENCY_MAPS = {
  composer: ['require', 'require-dev'],
  npm: ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'],
};

/** Indexes the packages once, and returns the check of one package against all the others. */
export function siblingChecker(
  siblings: readonly SiblingManifest[],
): (sibling: SiblingManifest) => Findings {
  const byName = new Map<string, SiblingManifest>();
  for (const sibling of siblings) {
    const key = keyOf(sibling, asString(sibling.fields.name));
    if (sibling.fields.name && !byName.has(key)) byName.set(key, sibling);
  }
  const groups = groupBy(siblings, ({ group }) => group);
  const references = new Map(
    [...groups].map(([name, members]) => [name, withCommonestVersion(members)]),
  );
  return function* (sibling) {
    yield* checkName(sibling, byName);
    const reference = references.get(sibling.group);
    if (reference) yield* checkVersion(sibling, reference);
    yield* checkConstraints(sibling, byName);
    if (sibling.type === 'composer') yield* checkSelfVersions(sibling, byName);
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
  const tally = new Map<string, { first: SiblingManifest; count: number }>();
  for (const sibling of siblings) {
    const version = sharedVersion(sibling);
    if (version === undefined) continue;
    const { first = sibling, count = 0 } = tally.get(version) ?? {};
    tally.set(version, { first, count: count + 1 });
  }
  return [...tally.values()].sort((a, b) => b.count - a.count)[0]?.first;
}

function* checkName(
  sibling: SiblingManifest,
  byName: ReadonlyMap<string, SiblingManifest>,
): Findings {
  const name = asString(sibling.fields.name);
  const first = byName.get(keyOf(sibling, name));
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

function* checkConstraints(
  sibling: SiblingManifest,
  byName: ReadonlyMap<string, SiblingManifest>,
): Findings {
  const excludes = sibling.type === 'composer' ? composerExcludes : npmExcludes;
  for (const map of DEPENDENCY_MAPS[sibling.type]) {
    for (const [name, written] of stringEntries(sibling.fields[map])) {
      const target = byName.get(keyOf(sibling, name));
      const version = target?.fields.version;
      if (target && version === undefined) yield* checkAgainstLast([map, name], written, target);
      if (!target || typeof version !== 'string') continue;
      if (written === 'self.version' && target.group !== sibling.group) continue;
      const constraint =
        written === 'self.version' ? asString(sibling.fields.version, '*') : written;
      if (!excludes(constraint, version, target.fields)) continue;
      yield finding(
        'sibling-constraint',
        [map, name],
        `${quote(written)} excludes ${quote(version)}, the version of ${quote(name)} in ${quote(target.file)}.`,
        'Change the constraint so that it allows that version.',
      );
    }
  }
}

/** Finds a constraint that lags behind a sibling's last release. One that runs ahead is fine. */
function* checkAgainstLast(
  at: [string, string],
  written: string,
  target: SiblingManifest,
): Findings {
  const last = parseVersion(target.lastRelease ?? '');
  if (!last || !lagsBehind(target.type, written, last)) return;
  yield finding(
    'sibling-constraint',
    at,
    `${quote(written)} excludes ${quote(last.text)}, the last release of ${quote(at[1])}.`,
    'Change the constraint so that it allows that version.',
  );
}

function* checkSelfVersions(
  sibling: SiblingManifest,
  byName: ReadonlyMap<string, SiblingManifest>,
): Findings {
  for (const map of DEPENDENCY_MAPS.composer) {
    for (const [name, written] of stringEntries(sibling.fields[map])) {
      const target = byName.get(keyOf(sibling, name));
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
