import { posix } from 'node:path';
import { quote } from '../../../errors.js';
import { SUBMODULE_MODE } from '../../../git/objects/formats.js';
import type { JsonPath } from '../../../manifest/json.js';
import { isOutside } from '../../../paths.js';
import { listSome } from '../../../text.js';
import { declaredPaths, isInVendor, placesFor } from '../../../validate/checks/folder.js';
import { FILE_START } from '../../../validate/finding.js';
import { isLink, type ArchiveEntry, type PackageArchive } from '../archive/archive.js';
import {
  aboutAll,
  inFile,
  inManifest,
  releaseTitle,
  titleOf,
  type Comparison,
  type Rule,
} from '../comparison.js';
import { isProject, type Shipped } from '../shipped-package.js';

interface LackingPath {
  written: string;
  /** Normalised, and cut off before a wildcard. */
  path: string;
  at: JsonPath;
}

const CAUSES = {
  vendor: ['it lies under the vendor folder', 'Require the package that holds it instead.'],
  outside: ['it lies outside the mirrored folder', 'Move it into the package.'],
  submodule: ['a submodule is an empty folder there', 'Commit the files themselves.'],
  link: [
    'it is a link to something that the archive lacks',
    'Commit the file in place of the link.',
  ],
  exclude: ['exclude keeps it from the mirror', 'Take it out of exclude.'],
  ignored: [
    'it is export-ignored',
    'Correct .gitattributes. A pattern without a leading slash matches at any depth.',
  ],
  absent: ['it is not committed', 'Commit it, list it in commit-paths, or delete the entry.'],
} as const;

async function someAsync<T>(
  items: readonly T[],
  test: (item: T) => Promise<boolean>,
): Promise<boolean> {
  return (await Promise.all(items.map(test))).includes(true);
}

/** The `bin` and `autoload` paths that a package's archive lacks. */
async function lackingPaths({ manifest, archive, isMirrored }: Shipped): Promise<LackingPath[]> {
  const lacking: LackingPath[] = [];
  for (const [written, at] of declaredPaths(manifest)) {
    const places = placesFor(posix.normalize(written.replaceAll('\\', '/')), manifest);
    const [path = '.'] = places;
    // Without a mirror, what lies beside the folder is in the same repository.
    if (at[0] === 'autoload-dev' || (isOutside(path) && !isMirrored)) continue;
    if (!(await someAsync(places, (each) => archive.has(each))))
      lacking.push({ written, path, at });
  }
  return lacking;
}

async function causeOf(path: string, { archive, manifest }: Shipped): Promise<keyof typeof CAUSES> {
  if (isOutside(path)) return 'outside';
  if (isInVendor(path, manifest) && !(await archive.committed(path))) return 'vendor';
  for (let above = path; above !== '.'; above = posix.dirname(above)) {
    const item = await archive.committed(above);
    if (item?.mode === SUBMODULE_MODE) return 'submodule';
    if (item && isLink(item)) return 'link';
  }
  if (!(await archive.committed(path))) return 'absent';
  return (await archive.withoutAttributes().has(path)) ? 'ignored' : 'exclude';
}

/** The paths that `archive-missing` is about, each with its cause. A namespace folder that exists nowhere is left to `path-missing`. */
export async function missingPaths(
  shipped: Shipped,
  isOnDisk: (path: string) => boolean,
): Promise<(LackingPath & { cause: keyof typeof CAUSES })[]> {
  if (isProject(shipped)) return [];
  const faults = (await lackingPaths(shipped)).map(async (each) => {
    const cause = await causeOf(each.path, shipped);
    const isNamespace = each.at[1] === 'psr-4' || each.at[1] === 'psr-0';
    return isNamespace && cause === 'absent' && !isOnDisk(each.path) ? [] : [{ ...each, cause }];
  });
  return (await Promise.all(faults)).flat();
}

export const archiveMissing: Rule = async ({ now, then, isUnbuilt, isOnDisk }) => {
  const faults = (await missingPaths(now, isOnDisk)).filter(
    ({ path, cause }) => cause === 'ignored' || cause === 'exclude' || !isUnbuilt(path),
  );
  const isUncommitted = (path: string): boolean =>
    faults.some((each) => each.path === path && each.cause === 'absent');
  const old = then && faults.length > 0 ? await missingPaths(then, isUncommitted) : [];
  return faults
    .filter(({ path }) => !old.some((each) => each.path === path))
    .map(({ written, at, cause }) =>
      inManifest(now, at, {
        names: [written],
        message: `Users of ${titleOf(now)} would not receive the ${at[0]} path ${quote(written)}: ${CAUSES[cause][0]}.`,
        remedy: CAUSES[cause][1],
      }),
    );
};

async function dangles(archive: PackageArchive | undefined, path: string): Promise<boolean> {
  const link = (await archive?.list(posix.dirname(path)))?.entries.get(posix.basename(path));
  return link !== undefined && !(await archive?.has(path));
}

/** The links that changed, or all of them where something that they may lead to has gone. */
async function linksInDoubt(comparison: Comparison): Promise<ArchiveEntry[]> {
  const changes = await comparison.changes();
  const changed = changes.flatMap(({ after }) => (after && isLink(after) ? after : []));
  const mayBreakOthers = changes.some(({ before, after }) => before && (!after || isLink(after)));
  return mayBreakOthers ? comparison.now.archive.links() : changed;
}

export const symlinkDangling: Rule = async (comparison) => {
  const { now, then, isUnbuilt } = comparison;
  const findings = (await linksInDoubt(comparison)).map(async (link) => {
    const { path } = link;
    if (!(await dangles(now.archive, path)) || (await dangles(then?.archive, path))) return [];
    const target = await now.archive.targetOf(link);
    if (isUnbuilt(posix.join(posix.dirname(path), target))) return [];
    return inFile(
      now,
      { path, ...FILE_START },
      {
        message: `${quote(path)} links to ${quote(target)}, which users of ${titleOf(now)} would not receive.`,
        remedy: 'Commit the file in place of the link, or export-ignore the link.',
      },
    );
  });
  return (await Promise.all(findings)).flat();
};

export const buildMissing: Rule = async (comparison) => {
  const { now, isUnbuilt } = comparison;
  const source = await comparison.unbuiltThen?.();
  const lacking: { name: string }[] = [];
  for (const { before, after } of source ? await comparison.changes() : []) {
    if (!before || after || isUnbuilt(before.path)) continue;
    if (!(await source?.archive.committed(before.path))) lacking.push({ name: before.path });
  }
  return aboutAll(lacking, (files) =>
    inManifest(now, [], {
      message: `${releaseTitle(comparison)} would lack ${listSome(files.map(({ name }) => name))}, which the tag of ${comparison.last?.text} added to the branch's files.`,
      remedy: 'Build them in the release, and list them in commit-paths.',
    }),
  );
};
