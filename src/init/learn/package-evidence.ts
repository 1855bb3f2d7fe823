import type { Files } from '../../files.js';
import type { JsonObject } from '../../manifest/json.js';
import { asString } from '../../manifest/json-values.js';
import { tryReadObject } from '../../manifest/lenient.js';
import { joinPath } from '../../paths.js';
import { MANIFEST_FILES } from '../../project/project.js';
import type { FoundPackage } from '../packages/candidates.js';
import type { MirrorHistory } from '../past/mirror-histories.js';
import type { PastReleases } from '../past/past.js';
import { NO_RELEASES, type GroupTags, type Series } from '../past/series.js';
import { learnManifestHabit, requiresEachMinor, type ManifestHabit } from './manifest-habits.js';
import { learnTagPrefixes, type TagPrefixes } from './tag-prefixes.js';

/** What the past says about the folders that hold a manifest. */
export interface PackageEvidence {
  prefixes: TagPrefixes;
  /** The main group's. */
  series: Series & { tags: GroupTags };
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
    const bytes = await files.read(beside);
    const npm = bytes && tryReadObject(bytes);
    const npmHabit = await learnManifestHabit(beside, files, series);
    if (npmHabit === 'follows' && (npm?.name || npm?.private === true)) alsoBumped.push(beside);
    const isLast = asString(npm?.version) === series.tagged[0]?.tag.version.text;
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
  const series = (await past?.releasesOf({ name: undefined, tagPrefix: prefixes.main })) ?? {
    ...NO_RELEASES,
    tags: { all: [], last: undefined },
  };
  const histories = (await past?.mirrorHistories(folders.mirrorConfig, series.tags)) ?? [];
  return { prefixes, series, histories, ...(await learnHabits(folders, series)) };
}
