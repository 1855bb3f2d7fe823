import path from 'node:path';
import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { parseAddress } from '../git/remote/address.js';
import { asString } from '../manifest/json-values.js';
import { tryReadObject } from '../manifest/json.js';
import { joinPath } from '../paths.js';
import { listSome } from '../text.js';
import { matchFolders } from '../project/glob.js';
import type { Layout } from '../project/layout.js';
import { ecosystemsIn, expandEntry } from '../project/package-folders.js';
import { MANIFEST_FILES, type Mirror, type Package } from '../project/project.js';

/** The files of an earlier release, and those that the layout was written for. */
export interface ThenAndNow {
  then: Files;
  now: Files;
}

/** A package of today, and the folder that it was in. */
export type MovedPackage = Package & { mirror: Mirror; old: string };

/** Enough to recognise a folder, however large it is. */
const MOST_FILES_COMPARED = 200;

/** A move often changes the manifest, and all packages have the same licence and dot files. */
const NO_EVIDENCE = /^((composer|package)\.json$|licen[cs]e|\.)/i;

function filesBelow(files: Files, folder: string, prefix = ''): string[] {
  return files.list(joinPath(folder, prefix)).flatMap((name) => {
    const file = joinPath(prefix, name);
    return files.kind(joinPath(folder, file)) === 'folder' ? filesBelow(files, folder, file) : file;
  });
}

/** Whether most files of the old folder are in the new one, unchanged. */
async function hasMovedTo(
  old: string,
  folder: string,
  { then, now }: ThenAndNow,
): Promise<boolean> {
  const files = filesBelow(then, old)
    .filter((file) => !NO_EVIDENCE.test(file))
    .slice(0, MOST_FILES_COMPARED);
  let same = 0;
  for (const file of files) {
    const current = await now.read(joinPath(folder, file));
    const former = current && (await then.read(joinPath(old, file)));
    if (current && former && Buffer.compare(current, former) === 0) same++;
  }
  return same > files.length / 2;
}

async function isNamedAlike(
  old: string,
  { name, manifest }: Package,
  then: Files,
): Promise<boolean> {
  const bytes = manifest && (await then.read(joinPath(old, MANIFEST_FILES[manifest.type])));
  return bytes !== undefined && asString(tryReadObject(bytes)?.name) === name;
}

async function keep<T>(items: readonly T[], isKept: (item: T) => Promise<boolean>): Promise<T[]> {
  const verdicts = await Promise.all(items.map(isKept));
  return items.filter((_, index) => verdicts[index]);
}

/** Where a package was at the time of an earlier release: nowhere if it did not exist yet, and several if that is in doubt. */
export async function formerFolders(each: Package, times: ThenAndNow): Promise<string[]> {
  const { then, now } = times;
  if (then.kind(each.folder) !== undefined) return [each.folder];
  const hasManifest = (files: Files, folder: string): boolean =>
    ecosystemsIn(files, folder).length > 0;
  const vacated = matchFolders(then, '.', '**').filter((old) =>
    each.manifest
      ? hasManifest(then, old) && !hasManifest(now, old)
      : now.kind(old) === undefined && !hasManifest(then, old),
  );
  const named = await keep(vacated, (old) => isNamedAlike(old, each, then));
  if (named.length === 1) return named;
  const moved = await keep(named.length > 0 ? named : vacated, (old) =>
    hasMovedTo(old, each.folder, times),
  );
  return moved.length > 0 ? moved : named;
}

/** The same where a doubt stops the run. */
export async function formerFolder(each: Package, times: ThenAndNow): Promise<string | undefined> {
  const candidates = await formerFolders(each, times);
  if (candidates.length <= 1) return candidates[0];
  throw new UserError(
    `${quote(each.path)} has moved since that release, from one of ${listSome(candidates)}, so ${each.mirror?.repository} cannot be given its tag. Run "split" with that version, and with the old folder in split-targets.`,
  );
}

function isIn(files: Files, { directory }: Layout, entry: string): boolean {
  return expandEntry(files, directory, entry).some((folder) => files.kind(folder) !== undefined);
}

function withEntries(layout: Layout, isKept: (entry: string) => boolean): Layout {
  return {
    ...layout,
    packages: layout.packages.filter(({ path }) => isKept(path)),
    splitTargets: layout.splitTargets.filter(({ folder }) => isKept(folder)),
  };
}

/** The layout without the entries for folders that these files lack. */
export function layoutWithin(files: Files, layout: Layout): Layout {
  return withEntries(layout, (entry) => isIn(files, layout, entry));
}

/** A mirror's address as split-targets had it, with any password. */
function asWritten({ url, repository }: Mirror): string {
  return parseAddress(url)?.login === undefined ? repository : url;
}

/**
 * The layout for an earlier release: without the entries for what came later, and with each mirror
 * of `moved` following its package to the folder that it was in.
 */
export function layoutThen(
  layout: Layout,
  { then, now }: ThenAndNow,
  moved: readonly MovedPackage[],
): Layout {
  const kept = withEntries(
    layout,
    (entry) => isIn(then, layout, entry) || !isIn(now, layout, entry),
  );
  const entryFor = (old: string): string => path.posix.relative(layout.directory, old) || '.';
  return {
    ...kept,
    splitTargets: [
      ...kept.splitTargets,
      ...moved.map(({ old, mirror }) => ({ folder: entryFor(old), repository: asWritten(mirror) })),
    ],
    options: [
      ...layout.options,
      ...moved.map(({ old, mirror: { mode, exclude, branch }, versioned, group }) => ({
        path: entryFor(old),
        splitMode: mode,
        exclude: [...exclude],
        branch,
        versioned,
        group,
      })),
    ],
  };
}
