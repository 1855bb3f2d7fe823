import type { Files } from '../../files.js';
import { tryReadObject, type JsonObject } from '../../manifest/json.js';
import { asString, stringEntries } from '../../manifest/json-values.js';
import { joinPath } from '../../paths.js';
import { MANIFEST_FILES } from '../../project/project.js';
import { parseVersion } from '../../version/version.js';
import type { FoundPackage } from '../packages/candidates.js';
import type { MirrorHistory } from '../past/mirror-histories.js';
import type { PastReleases } from '../past/past.js';
import { NO_RELEASES, type Series } from '../past/series.js';
import { followsVersion } from './evidence.js';
import { learnTagPrefixes, type TagPrefixes } from './tag-prefixes.js';

/** What the past says about the folders that hold a manifest. */
export interface PackageEvidence {
  prefixes: TagPrefixes;
  /** The main group's. */
  series: Series;
  histories: MirrorHistory[];
  /** By folder, for the manifest that speaks for it. */
  habits: Map<string, ManifestHabit | undefined>;
  /** The manifests whose version or constraints followed the tags, although their kind or place suggests no package. */
  alsoBumped: string[];
  /** The packages whose package.json only happens to have the version of the last release. */
  composerOnly: string[];
}

interface Folders {
  files: Files;
  candidates: readonly FoundPackage[];
  /** Those that are taken for packages, the root aside. */
  packages: readonly FoundPackage[];
  /** What the project is called. */
  ownNames: readonly string[];
  /** A config that names the mirrors. */
  mirrorConfig: JsonObject;
}

/** What the releases did to a manifest's `version`: set it, never touch it, or leave it to others. */
export type ManifestHabit = 'follows' | 'untouched' | 'own';

/** What tools write into a new manifest. One tag is enough to show that nobody has touched these. */
const STARTING_VERSIONS = ['0.0.0', '0.0.1', '0.1.0', '1.0.0'];

/** Empty for one that is missing or broken. */
async function readManifest(files: Pick<Files, 'read'>, file: string): Promise<JsonObject> {
  return tryReadObject((await files.read(file)) ?? Buffer.of()) ?? {};
}

/** Undefined for a manifest without a version, and where the tags do not tell. */
export async function learnManifestHabit(
  file: string,
  files: Files,
  { tagged }: Series,
): Promise<ManifestHabit | undefined> {
  const current = asString((await readManifest(files, file)).version);
  if (current === '') return undefined;
  const sightings = [];
  for (const { tag, read } of tagged) {
    const value = asString((await readManifest({ read }, file)).version);
    const isOwn = parseVersion(value)?.normalized === tag.version.normalized;
    if (value !== '') sightings.push({ value, isOwn, expected: tag.version.text });
  }
  if (followsVersion(sightings, { precision: 'whole', isNamed: false })) return 'follows';
  const [newest, older] = sightings;
  if (!newest || (!older && (newest.isOwn || !STARTING_VERSIONS.includes(current))))
    return undefined;
  if (sightings.every(({ value }) => value === current)) return 'untouched';
  return older && sightings.every(({ isOwn }) => !isOwn) ? 'own' : undefined;
}

/** Whether a manifest's constraints on some packages moved on with each minor release. */
async function requiresEachMinor(
  file: string,
  names: ReadonlySet<string>,
  { tagged }: Series,
): Promise<boolean> {
  const sightings = [];
  for (const { tag, read } of tagged) {
    const data = await readManifest({ read }, file);
    const lines = [...stringEntries(data.require), ...stringEntries(data['require-dev'])]
      .filter(([name]) => names.has(name))
      .map(([, constraint]) => /\d+\.\d+/.exec(constraint)?.[0]);
    const expected = tag.version.core.slice(0, 2).join('.');
    if (lines.length > 0) sightings.push({ isOwn: lines.includes(expected), expected });
  }
  return followsVersion(sightings, { precision: 'line', isNamed: false });
}

async function learnHabits(
  { files, candidates, packages }: Folders,
  series: Series,
): Promise<Pick<PackageEvidence, 'habits' | 'alsoBumped' | 'composerOnly'>> {
  const habits = new Map<string, ManifestHabit | undefined>();
  const alsoBumped: string[] = [];
  const composerOnly: string[] = [];
  const own = candidates.filter((each) => each.folder === '.' || packages.includes(each));
  const names = new Set(own.map(({ name }) => name));
  for (const each of candidates) {
    const { folder, type, name, data } = each;
    const isPackage = own.includes(each);
    const file = joinPath(folder, MANIFEST_FILES[type]);
    const habit = await learnManifestHabit(file, files, series);
    // A manifest without a name would stop a release, so its version is kept by a pattern.
    const isUsable = name !== '' || data?.private === true || data?.type === 'project';
    if (isPackage || isUsable) habits.set(folder, habit);
    const follows = async (): Promise<boolean> =>
      habit ? habit === 'follows' : requiresEachMinor(file, names, series);
    if (!isPackage && isUsable && (await follows())) alsoBumped.push(file);
    if (type === 'npm' || !isPackage) continue;

    const beside = joinPath(folder, MANIFEST_FILES.npm);
    const npm = await readManifest(files, beside);
    const npmHabit = await learnManifestHabit(beside, files, series);
    if (npmHabit === 'follows' && (npm.name || npm.private === true)) alsoBumped.push(beside);
    const isLast = asString(npm.version) === series.tagged[0]?.tag.version.text;
    if (npmHabit === 'untouched' && isLast) composerOnly.push(folder);
  }
  return { habits, alsoBumped, composerOnly };
}

/** Without a past there is no evidence. */
export async function readPackageEvidence(
  past: PastReleases | undefined,
  folders: Folders,
): Promise<PackageEvidence> {
  const names = (await past?.tagNames()) ?? [];
  const prefixes = learnTagPrefixes(names, folders.packages, folders.ownNames);
  const series = (await past?.releasesOf(prefixes.main)) ?? NO_RELEASES;
  const histories = (await past?.mirrorHistories(folders.mirrorConfig, series.tags)) ?? [];
  return { prefixes, series, histories, ...(await learnHabits(folders, series)) };
}
