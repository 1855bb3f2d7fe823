import type { Tree } from '../../git/tree/tree.js';
import { tryReadObject, type JsonObject } from '../../manifest/json.js';
import { asString, stringEntries } from '../../manifest/json-values.js';
import type { LinkType } from '../../manifest/links.js';
import type { PackagePlace } from '../../past/past-project.js';
import { joinPath } from '../../paths.js';
import { MANIFEST_FILES, type Ecosystem } from '../../project/project.js';
import { PackageArchive } from './archive/archive.js';
import type { ExportIgnore } from './archive/export-ignore.js';
import { AutoloadRules } from './code/autoload.js';
import { Code } from './code/code.js';
import type { Outlines } from './code/outlines.js';

/** A package at one commit, as its users receive it. */
export interface Shipped {
  type: Ecosystem;
  /** In lower case; empty if it has none. */
  name: string;
  /** Relative to the main repository's root. */
  folder: string;
  isMirrored: boolean;
  /** Empty if the manifest is broken. */
  manifest: JsonObject;
  manifestText: string;
  archive: PackageArchive;
  code: Code;
}

/** What all packages of a run are read with. */
export interface Readers {
  exportIgnore: ExportIgnore;
  outlines: Outlines;
}

async function openArchive(
  { tree, folder, mirror }: PackagePlace,
  committed: Tree,
  exportIgnore: ExportIgnore,
): Promise<PackageArchive> {
  const kept = (await committed.folder('.', mirror?.exclude)) ?? committed;
  const alone = new PackageArchive({ tree: kept, folder: '.', committed }, exportIgnore);
  if (mirror || folder === '.') return alone;
  const inRepository = new PackageArchive({ tree, folder, committed }, exportIgnore);
  // A folder that the repository's archive leaves out is published by other means.
  return (await inRepository.has('.')) ? inRepository : alone;
}

/** Opens a package; undefined if there is no such manifest in that place. */
export async function openPackage(
  place: PackagePlace,
  type: Ecosystem,
  { exportIgnore, outlines }: Readers,
): Promise<Shipped | undefined> {
  const { tree, path, folder, mirror } = place;
  const top = await tree.folder(folder);
  const bytes = await top?.read(MANIFEST_FILES[type]);
  if (!top || !bytes) return undefined;
  const manifest = tryReadObject(bytes) ?? {};
  const archive = await openArchive(place, top, exportIgnore);
  return {
    type,
    name: asString(manifest.name).toLowerCase(),
    folder: joinPath(path, folder),
    isMirrored: mirror !== undefined,
    manifest,
    manifestText: new TextDecoder().decode(bytes),
    archive,
    code: new Code(archive, new AutoloadRules(type === 'composer' ? manifest : {}), outlines),
  };
}

/** The constraints in some of a manifest's maps, by the package's name in lower case. */
export function linksOf({ manifest }: Shipped, ...maps: LinkType[]): Map<string, string> {
  const entries = maps.flatMap((map) => stringEntries(manifest[map]));
  return new Map(entries.map(([name, constraint]) => [name.toLowerCase(), constraint]));
}

export function isProject({ manifest }: Shipped): boolean {
  return manifest.type === 'project';
}

/**
 * The names of the packages that get installed with one: through siblings too, and what those stand
 * in for. `atTheTime` gives a sibling as it was when `start` is from the past.
 */
export async function namesBroughtIn(
  start: Shipped,
  siblings: readonly Shipped[],
  {
    maps = ['require'],
    atTheTime,
  }: { maps?: LinkType[]; atTheTime?: (sibling: Shipped) => Promise<Shipped | undefined> } = {},
): Promise<Set<string>> {
  const names = new Set(linksOf(start, ...maps).keys());
  for (const name of names) {
    const present = siblings.find((each) => each.name === name);
    const sibling = present && atTheTime ? await atTheTime(present) : present;
    if (!sibling) continue;
    for (const other of linksOf(sibling, 'require', 'replace', 'provide').keys()) names.add(other);
  }
  return names;
}
