import path from 'node:path';
import { groupBy } from '../../collections.js';
import { UserError } from '../../errors.js';
import type { Files } from '../../files.js';
import type { JsonObject, JsonValue } from '../../manifest/json.js';
import { asString } from '../../manifest/json-values.js';
import { listSome } from '../../text.js';
import {
  defaultGroupName,
  learnGroups,
  type Grouping,
  type ProposedGroup,
} from '../learn/groups.js';
import { readPackageEvidence, type PackageEvidence } from '../learn/package-evidence.js';
import type { PastReleases } from '../past/past.js';
import { isStable } from '../past/series.js';
import { joined, proposed, type ConfigProposal } from '../proposal.js';
import type { LocalFacts } from '../repository.js';
import { findCandidates, type FoundPackage } from './candidates.js';
import { asEntries, targetLines } from './entries.js';
import { findOwnVersions } from './own-versions.js';
import { proposeMirrors, type Mirrors } from './propose-mirrors.js';

/** The entries for mirrors that have another branch, or leave something out. */
function optionEntries({ targets }: Mirrors, sourceBranch: string): JsonObject[] {
  return targets.flatMap(({ folder, branch = sourceBranch, exclude = [] }) => {
    const options = {
      ...(branch !== sourceBranch && { branch }),
      ...(exclude.length > 0 && { exclude }),
    };
    return Object.keys(options).length > 0 ? { path: folder, ...options } : [];
  });
}

/** What the entries of a group must say, beyond what `versioning` gives. */
function groupOptions(
  { name, folders, prefix = `${name}/v` }: ProposedGroup,
  { isIndependent }: Grouping,
  { packages }: Mirrors,
): JsonObject {
  const only = packages.find(({ folder }) => folders.length === 1 && folder === folders[0]);
  const isImplied = isIndependent && only && defaultGroupName(only) === name;
  return {
    ...(!isImplied && { group: name }),
    ...(prefix !== `${name}/v` && { 'tag-prefix': prefix }),
  };
}

/** The entries of `packages` below the root. `composerOnly` are folders whose package.json stays as it is. */
function packageEntries(
  files: Files,
  mirrors: Mirrors,
  grouping: Grouping,
  { branch, composerOnly }: { branch: string; composerOnly: readonly string[] },
): JsonValue[] {
  const options = optionEntries(mirrors, branch);
  const explicit = grouping.groups
    .map((group) => ({ ...group, options: groupOptions(group, grouping, mirrors) }))
    .filter((group) => Object.keys(group.options).length > 0);
  const unversioned = grouping.untouched.filter((folder) =>
    mirrors.targets.some((target) => target.folder === folder),
  );
  const special = [...explicit.flatMap(({ folders }) => folders), ...grouping.untouched];
  const folders = mirrors.packages
    .map(({ folder }) => folder)
    .filter((folder) => !special.includes(folder));
  const whole = folders.filter((folder) => !composerOnly.includes(folder));
  return [
    ...asEntries(files, whole).filter((entry) => options.every(({ path }) => path !== entry)),
    ...folders.filter((each) => !whole.includes(each)).map((each) => `${each}/composer.json`),
    ...explicit.flatMap((group) =>
      asEntries(files, group.folders).map((path) => ({ path, ...group.options })),
    ),
    ...unversioned.map((path) => ({ path, versioned: false })),
    ...options,
  ];
}

/** The settings that say what the packages are, and what else was found out about them. */
export interface ProposedPackages extends ConfigProposal, Pick<Mirrors, 'unchanged'> {
  evidence: PackageEvidence;
  groups: Grouping['groups'];
  /** The main group's last releases, and the version that the root declares. */
  known: string[];
  /** The folder of the only package below the root, if there is just one. */
  only?: string;
}

export function withTargets(packages: JsonValue[], targets: [string, string][]): JsonObject {
  return {
    ...(packages.length > 0 && { packages }),
    ...(targets.length > 0 && { 'split-targets': Object.fromEntries(targets) }),
  };
}

function describeGroups({ isIndependent, groups, untouched }: Grouping): ConfigProposal {
  const ofGroups = groups.map(
    ({ name, reason }) => `The group "${name}" gets versions of its own, since ${reason}.`,
  );
  const isGuess = groups.some(({ last }) => last === undefined);
  const independent = `The packages ${isGuess ? 'seem to ' : ''}have different versions, so "versioning" gives each its own.`;
  const leftAlone = `Releases leave ${listSome(untouched)} alone, since no release has touched the version declared there.`;
  return joined(
    isIndependent
      ? proposed({ versioning: 'independent' }, independent)
      : proposed({}, ...ofGroups),
    untouched.length > 0 && proposed({}, leftAlone),
  );
}

function describeLeftOut(leftOut: Mirrors['leftOut']): string[] {
  return [...groupBy(leftOut, ({ reason }) => reason)].map(
    ([reason, alike]) =>
      `Left out, since ${reason}: ${listSome(alike.map(({ folder }) => folder))}`,
  );
}

/** The root's entry in `packages`, if it gets one. */
function proposeRoot(
  root: FoundPackage | undefined,
  { packages }: Mirrors,
  { groups }: Grouping,
  { series, habits, composerOnly }: PackageEvidence,
): { entry?: JsonValue; remark?: string } {
  if (!root) return {};
  const namesake = packages.find(
    ({ name, type }) => name && name === root.name && type === root.type,
  );
  if (namesake) return { remark: `The root is left out, since ${namesake.folder} has its name.` };
  const entry = { path: '.', versioned: false };
  const grouped = groups.flatMap(({ folders }) => folders).length;
  const isAlone = grouped > 0 && grouped === packages.length;
  // Such a root is seldom released, and a tag on it could not be taken back.
  if (isAlone && root.data?.type !== 'project' && !series.tags.last)
    return { entry, remark: 'The root gets no tags. To release it too, remove its "versioned".' };
  if (root.type === 'npm' && habits.get('.') === 'untouched' && grouped < packages.length)
    return { entry, remark: 'Releases leave the version in package.json alone, as so far.' };
  return { entry: composerOnly.includes('.') ? 'composer.json' : '.' };
}

/** Proposes the packages, their mirrors and their groups. */
export async function proposePackages(
  files: Files,
  { branch, origin }: LocalFacts,
  past: PastReleases | undefined,
): Promise<ProposedPackages> {
  const candidates = await findCandidates(files);
  const mirrors = await proposeMirrors({ files, candidates, origin, past });
  const { packages, targets } = mirrors;
  const root = candidates.find(({ folder }) => folder === '.');
  if (!root && packages.length + targets.length === 0) {
    const advice =
      'There is no composer.json or package.json of a package here or below. Run init in the folder of your project.';
    throw new UserError([advice, ...describeLeftOut(mirrors.leftOut)].join('\n'));
  }
  const lines = targetLines(files, targets, packages);
  const evidence = await readPackageEvidence(past, {
    files,
    candidates,
    packages,
    ownNames: [root?.name, origin?.name].flatMap((name) => name || []),
    mirrorConfig: withTargets(optionEntries(mirrors, branch), lines),
  });
  const { composerOnly, alsoBumped, prefixes } = evidence;
  const { tags } = evidence.series;
  const [last, stable] = [tags.last, tags.all.find(isStable)].map((tag) => tag?.version.text);
  const guess = findOwnVersions(root, packages, last);
  const grouping = learnGroups(packages, { ...evidence, guess, prefixed: prefixes.groups });

  const { entry, remark } = proposeRoot(root, mirrors, grouping, evidence);
  const below = [
    ...packageEntries(files, mirrors, grouping, { branch, composerOnly }),
    ...alsoBumped,
  ];
  const isDefault = below.length === 0 && entry === '.';
  const entries = entry === undefined || isDefault ? below : [entry, ...below];
  const leftOut = mirrors.leftOut.filter(
    ({ folder }) => !alsoBumped.some((file) => path.posix.dirname(file) === folder),
  );
  const bumped = `"packages" includes ${listSome(alsoBumped)}, which followed the tags.`;
  const proposal = joined(
    proposed(withTargets(entries, lines), ...mirrors.remarks, ...describeLeftOut(leftOut)),
    remark && proposed({}, remark),
    alsoBumped.length > 0 && proposed({}, bumped),
    describeGroups(grouping),
  );
  return {
    ...proposal,
    evidence,
    unchanged: mirrors.unchanged,
    groups: grouping.groups,
    known: [last, stable, asString(root?.data?.version)].flatMap((each) => each || []),
    only: packages.length === 1 && grouping.groups.length === 0 ? packages[0]?.folder : undefined,
  };
}
