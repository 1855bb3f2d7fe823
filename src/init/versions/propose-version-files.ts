import path from 'node:path';
import type { Files } from '../../files.js';
import { joinPath } from '../../paths.js';
import { AFEEFA_VERSION_FILE, devSpellingIn } from '../../plan/edits/version-files.js';
import { versionedManifests, type Project } from '../../project/project.js';
import type { VersionFile } from '../../settings/setting-types.js';
import { learnVersionPlaces } from '../learn/version-places.js';
import type { MovedNumber } from '../past/moved-numbers.js';
import type { PastReleases } from '../past/past.js';
import type { Series } from '../past/series.js';
import { guessPlaces, type GuessedPlaces } from './guess-places.js';

/** One group's share of the project. Paths start at the working directory. */
export interface GroupScope {
  series: Series;
  /** The versions that its files may hold now. */
  known: readonly string[];
  holds: (file: string) => boolean;
}

/** What version files are proposed from. */
export interface VersionSources {
  files: Files;
  /** The PHP files that may hold a version. */
  sources: readonly string[];
  past: PastReleases | undefined;
  project: Project | undefined;
}

/** Whether a number is one that a release edits anyway: a manifest's version, alias or constraint on a sibling. */
function editedAnyway(project: Project | undefined): (moved: MovedNumber) => boolean {
  if (!project) return () => false;
  const manifests = new Map(versionedManifests(project).map((each) => [each.file, each]));
  const siblings = new Set(project.packages.map(({ name }) => name?.toLowerCase()));
  return ({ file, line, start }) => {
    const manifest = manifests.get(joinPath(project.directory, file));
    if (!manifest) return false;
    const key = /"([^"]*)"\s*:\s*"[^"]*$/.exec(line.slice(0, start))?.[1]?.toLowerCase();
    // The key may also stand further in, as in `extra`.
    const { version, ...others } = manifest.data;
    if (key === 'version')
      return (
        !!version && !JSON.stringify(others).includes(JSON.stringify({ version }).slice(1, -1))
      );
    // A number outside a value is in the name of a branch that has an alias.
    return key === undefined || siblings.has(key) || /^dev-|-dev$/.test(key);
  };
}

/** afeefa's file is updated anyway, and the workflow's own token may not push a change to a workflow. */
function isEditable(file: string): boolean {
  return file !== AFEEFA_VERSION_FILE && !file.startsWith('.github/workflows/');
}

/** The places with a group's version: those that its tags show, and else those that names suggest. */
export async function findVersionFiles(
  { files, sources, past, project }: VersionSources,
  { series, known, holds }: GroupScope,
): Promise<Pick<GuessedPlaces, 'places' | 'doubtful'>> {
  const names = { sources: sources.filter(holds), onTop: files.list('.').filter(holds) };
  const { places: guessed, searched, doubtful } = await guessPlaces(files, names, known);
  if (!past || series.tagged.length === 0) return { places: guessed, doubtful };
  const isEdited = editedAnyway(project);
  const moved = (await past.movedNumbers(series)).filter(
    (each) => holds(each.file) && !isEdited(each) && isEditable(each.file),
  );
  const places = await learnVersionPlaces({ files, series, moved, guessed, searched });
  return {
    places,
    doubtful: doubtful.filter((file) => places.every((each) => each.file !== file)),
  };
}

export async function holdsDev(files: Files, { file, pattern }: VersionFile): Promise<boolean> {
  const bytes = await files.read(file);
  return bytes !== undefined && devSpellingIn(bytes, [pattern]) !== undefined;
}

/** The lines of `version-files`, with their paths from `folder`. */
export function versionFileLines(places: readonly VersionFile[], folder = '.'): string[] {
  return places.map(({ file, pattern }) => {
    const inside = path.posix.relative(folder, file);
    const shown = inside.startsWith('../') ? file : inside;
    return pattern === undefined ? shown : `${shown} => ${pattern}`;
  });
}
