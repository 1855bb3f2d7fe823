import type { Files } from '../../files.js';
import { isJsonObject, type JsonValue } from '../../manifest/json.js';
import { joinPath } from '../../paths.js';
import type { VersionFile } from '../../settings/setting-types.js';
import { listSome } from '../../text.js';
import { isBelow } from '../packages/candidates.js';
import type { ProposedPackages } from '../packages/propose-packages.js';
import { NO_RELEASES } from '../past/series.js';
import { joined, proposed, type ConfigProposal } from '../proposal.js';
import { remarkOnOwnVersions } from './guess-places.js';
import { proposeDevelopment } from './propose-development.js';
import {
  findVersionFiles,
  holdsDev,
  versionFileLines,
  type VersionSources,
} from './propose-version-files.js';

function describePlaces(places: readonly VersionFile[]): string {
  const files = [...new Set(places.map(({ file }) => file))];
  return `"version-files" keeps the version up to date in ${listSome(files)}.`;
}

/** Adds `version-files` to the entry of a folder, which it gets if it has none. */
function withVersionFiles(entries: JsonValue[], folder: string, lines: string[]): JsonValue[] {
  const own = entries.find((each) => (isJsonObject(each) ? each.path : each) === folder);
  const entry = { ...(isJsonObject(own) ? own : { path: folder }), 'version-files': lines };
  return own ? entries.map((each) => (each === own ? entry : each)) : [...entries, entry];
}

/** The version files of the named groups, which go into their entries in `packages`. */
async function proposeForGroups(
  from: VersionSources,
  { config, groups }: ProposedPackages,
): Promise<ConfigProposal> {
  let entries = Array.isArray(config.packages) ? config.packages : [];
  const found: VersionFile[] = [];
  const unknown: string[] = [];
  for (const { name, folders, prefix, last } of groups) {
    const [first = '.'] = folders;
    const holds = (file: string): boolean => folders.some((folder) => isBelow(file, folder));
    if (last === undefined) {
      unknown.push(...from.sources.filter(holds));
      continue;
    }
    const tagged = prefix && (await from.past?.releasesOf({ name, tagPrefix: prefix }));
    const series = tagged || NO_RELEASES;
    const { places } = await findVersionFiles(from, { series, known: [last], holds });
    if (places.length > 0)
      entries = withVersionFiles(entries, first, versionFileLines(places, first));
    found.push(...places);
  }
  return joined(
    found.length > 0 && proposed({ packages: entries }, describePlaces(found)),
    await remarkOnOwnVersions(from.files, unknown),
  );
}

/** A place that names the last release while others say `-dev` is to go on naming it. */
async function keptStable(files: Files, places: readonly VersionFile[]): Promise<VersionFile[]> {
  const dev = await Promise.all(places.map((place) => holdsDev(files, place)));
  const hasDev = dev.includes(true);
  return places.map((place, index) => {
    const isProse = /\.(md|rst|txt)$/i.test(place.file);
    const staysStable = !dev[index] && (isProse || hasDev);
    return staysStable
      ? { ...place, pattern: place.pattern?.replace('{version}', '{stable}') }
      : place;
  });
}

/** Proposes where the versions are written, and what happens to constraints and after a release. */
export async function proposeVersions(
  from: VersionSources,
  packages: ProposedPackages,
): Promise<ConfigProposal> {
  const { known, groups, evidence } = packages;
  const apart = groups.flatMap(({ folders }) => folders);
  const holds = (file: string): boolean => apart.every((folder) => !isBelow(file, folder));
  const { series } = evidence;
  const { places, doubtful } = await findVersionFiles(from, { series, known, holds });
  const fromRoot = places.map((each) => ({
    ...each,
    file: joinPath(from.past?.directory ?? '.', each.file),
  }));
  const hasDev = (await Promise.all(places.map((each) => holdsDev(from.files, each)))).includes(
    true,
  );
  const development = await proposeDevelopment(from, series, { places: fromRoot, hasDev });
  const written = development.config['next-dev'] ? await keptStable(from.files, places) : places;
  const ofDoubtful = `${listSome(doubtful)} holds more than a version. Add it to "version-files" with a pattern.`;
  return joined(
    await proposeForGroups(from, packages),
    places.length > 0 &&
      proposed({ 'version-files': versionFileLines(written) }, describePlaces(places)),
    doubtful.length > 0 && proposed({}, ofDoubtful),
    development,
  );
}
