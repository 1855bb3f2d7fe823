import path from 'node:path';
import type { Files } from '../../files.js';
import { isJsonObject, type JsonValue } from '../../manifest/json.js';
import { joinPath } from '../../paths.js';
import { AFEEFA_VERSION_FILE, devSpellingIn } from '../../plan/edits/version-files.js';
import { versionedManifests, type Project } from '../../project/project.js';
import type { VersionFile } from '../../settings/setting-types.js';
import { listSome } from '../../text.js';
import { textOf } from '../import/find-imports.js';
import { MAY_BE_ON_TOP, namedPlaces } from '../learn/named-places.js';
import { learnVersionPlaces } from '../learn/version-places.js';
import { isBelow } from '../packages/candidates.js';
import type { ProposedPackages } from '../packages/propose-packages.js';
import { isTestPath } from '../packages/select-packages.js';
import { isWorkflow } from '../past/file-kinds.js';
import type { MovedNumber } from '../past/moved-numbers.js';
import { NO_RELEASES, readMovedNumbers, type Series } from '../past/series.js';
import { joined, proposed, type ConfigProposal } from '../proposal.js';
import { proposeDevelopment, type VersionSources } from './propose-development.js';

/** Whether a number is one that a release edits anyway: a manifest's version, alias or constraint on a sibling. */
function editedAnyway(project: Project | undefined): (moved: MovedNumber) => boolean {
  if (!project) return () => false;
  const manifests = new Map(versionedManifests(project).map((each) => [each.file, each]));
  const siblings = new Set(project.packages.map(({ name }) => name?.toLowerCase()));
  return ({ file, line, start }) => {
    const manifest = manifests.get(joinPath(project.directory, file));
    if (!manifest) return file === AFEEFA_VERSION_FILE;
    const key = /"([^"]*)"\s*:\s*"[^"]*$/.exec(line.slice(0, start))?.[1]?.toLowerCase();
    // The key may also stand further in, as in `extra`.
    const { version, ...others } = manifest.data;
    if (key === 'version')
      return !!version && !JSON.stringify(others).includes(`"version":${JSON.stringify(version)}`);
    // A number outside a value is in the name of a branch that has an alias.
    return key === undefined || siblings.has(key) || /^dev-|-dev$/.test(key);
  };
}

/** The places with a group's version, among the files that it `holds`. `known` are the versions that it may have now. */
async function findVersionFiles(
  { files, sources, project }: VersionSources,
  series: Series,
  { known, holds }: { known: readonly string[]; holds: (file: string) => boolean },
): Promise<VersionFile[]> {
  const onTop = files.list('.').filter((name) => MAY_BE_ON_TOP.test(name) && holds(name));
  const certain: string[] = [];
  for (const file of onTop) {
    const places = namedPlaces(file, textOf(await files.read(file)));
    certain.push(...places.flatMap(({ isCertain, version }) => (isCertain ? version : [])));
  }
  const isEdited = editedAnyway(project);
  // The workflow's own token may not push a change to a workflow.
  const moved = (await Promise.all(series.releases.map(readMovedNumbers)))
    .flat()
    .filter((each) => holds(each.file) && !isEdited(each) && !isWorkflow(each.file));
  const searched = [...onTop, ...sources.filter((file) => holds(file) && !isTestPath(file))];
  return learnVersionPlaces({ files, series, moved, searched, known: [...known, ...certain] });
}

/** The lines of `version-files`, with their paths from `folder`. */
function versionFileLines(places: readonly VersionFile[], folder = '.'): string[] {
  return places.map(({ file, pattern }) => {
    const inside = path.posix.relative(folder, file);
    const shown = inside.startsWith('../') ? file : inside;
    return pattern === undefined ? shown : `${shown} => ${pattern}`;
  });
}

function describePlaces(places: readonly VersionFile[], isGuess: boolean): string {
  const files = listSome([...new Set(places.map(({ file }) => file))]);
  const guess = isGuess ? ", which is a guess from today's files" : '';
  return `"version-files" keeps the version up to date in ${files}${guess}.`;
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
  for (const { name, folders, prefix, last } of groups) {
    const [first = '.'] = folders;
    const holds = (file: string): boolean => folders.some((folder) => isBelow(file, folder));
    const series = (prefix && (await from.past?.releasesOf(prefix, name))) || NO_RELEASES;
    const places = last ? await findVersionFiles(from, series, { known: [last], holds }) : [];
    if (places[0]) entries = withVersionFiles(entries, first, versionFileLines(places, first));
    found.push(...places);
  }
  const isGuess = groups.some(({ prefix }) => !prefix);
  return joined(found[0] && proposed({ packages: entries }, describePlaces(found, isGuess)));
}

async function holdsDev(files: Files, { file, pattern }: VersionFile): Promise<boolean> {
  const bytes = await files.read(file);
  return bytes !== undefined && devSpellingIn(bytes, [pattern]) !== undefined;
}

/** Proposes where the versions are written, and what happens to constraints and after a release. */
export async function proposeVersions(
  from: VersionSources,
  packages: ProposedPackages,
): Promise<ConfigProposal> {
  const { known, groups, evidence } = packages;
  const { series } = evidence;
  const apart = groups.flatMap(({ folders }) => folders);
  const holds = (file: string): boolean => apart.every((folder) => !isBelow(file, folder));
  const places = await findVersionFiles(from, series, { known, holds });
  const dev = await Promise.all(places.map((each) => holdsDev(from.files, each)));
  const hasDev = dev.includes(true);
  const development = await proposeDevelopment(from, series, { places, hasDev });
  // A place that names the last release while others say `-dev` is to go on naming it.
  const lines = places.map(({ file, pattern }, index) => {
    const staysStable = !dev[index] && (hasDev || /\.(md|rst|txt)$/i.test(file));
    const isKept = development.config['next-dev'] && staysStable;
    return { file, pattern: isKept ? pattern?.replace('{version}', '{stable}') : pattern };
  });
  const remark = describePlaces(places, series.tagged.length === 0);
  return joined(
    await proposeForGroups(from, packages),
    places[0] && proposed({ 'version-files': versionFileLines(lines) }, remark),
    development,
  );
}
