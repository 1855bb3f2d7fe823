import { asString, stringEntries } from '../manifest/json-values.js';
import type { JsonObject } from '../manifest/json.js';
import { tryReadObject } from '../manifest/lenient.js';
import type { LinkType } from '../manifest/links.js';
import { joinPath } from '../paths.js';
import { MANIFEST_FILES, type Ecosystem, type Mirror } from '../project/project.js';
import { Archive } from './archive/archive.js';
import type { ExportIgnore } from './archive/export-ignore.js';
import { fileAt, itemAt, type Objects } from './archive/objects.js';
import { Autoload } from './code/autoload.js';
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
  archive: Archive;
  code: Code;
}

/** The tree of one commit, with the means to read it. */
export interface Snapshot {
  objects: Objects;
  tree: string;
  /** The repository's path, as seen from the main one. */
  path: string;
  exportIgnore: ExportIgnore;
  outlines: Outlines;
}

/** Where a package is in a snapshot, and whether it is published through a mirror. */
export interface Placement {
  type: Ecosystem;
  folder: string;
  mirror: Pick<Mirror, 'exclude'> | undefined;
}

async function openArchive(
  { objects, tree, exportIgnore }: Snapshot,
  { folder, mirror }: Placement,
  folderTree: string,
): Promise<Archive> {
  const exclude = mirror?.exclude ?? [];
  const alone = new Archive({ objects, tree: folderTree, folder: '.', exclude }, exportIgnore);
  if (mirror || folder === '.') return alone;
  const inRepository = new Archive({ objects, tree, folder, exclude }, exportIgnore);
  // A folder that the repository's archive leaves out is published by other means.
  return (await inRepository.has('.')) ? inRepository : alone;
}

/** Opens a package; undefined if the snapshot has no manifest there. */
export async function openPackage(
  snapshot: Snapshot,
  placement: Placement,
): Promise<Shipped | undefined> {
  const { objects, tree, path, outlines } = snapshot;
  const { type, folder, mirror } = placement;
  const top = await itemAt(objects, tree, folder);
  const bytes = await fileAt(objects, tree, joinPath(folder, MANIFEST_FILES[type]));
  if (!top || !bytes) return undefined;
  const manifest = tryReadObject(bytes) ?? {};
  const archive = await openArchive(snapshot, placement, top.id);
  return {
    type,
    name: asString(manifest.name).toLowerCase(),
    folder: joinPath(path, folder),
    isMirrored: mirror !== undefined,
    manifest,
    manifestText: new TextDecoder().decode(bytes),
    archive,
    code: new Code(archive, new Autoload(type === 'composer' ? manifest : {}), outlines),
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
  atTheTime?: (sibling: Shipped) => Promise<Shipped | undefined>,
): Promise<Set<string>> {
  const names = new Set(linksOf(start, 'require').keys());
  for (const name of names) {
    const present = siblings.find((each) => each.name === name);
    const sibling = present && atTheTime ? await atTheTime(present) : present;
    if (!sibling) continue;
    for (const other of linksOf(sibling, 'require', 'replace', 'provide').keys()) names.add(other);
  }
  return names;
}
