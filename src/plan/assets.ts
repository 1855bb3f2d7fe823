import picomatch from 'picomatch';
import { quote, UserError } from '../errors.js';
import { joinPath } from '../paths.js';
import type { Package, Project } from '../project/project.js';
import type { AssetEntry } from '../settings/setting-types.js';
import { didYouMean, listSome } from '../text.js';
import { releaseOf, type Release } from './plan.js';
import { ownerFinder } from '../project/groups.js';
import { isGlob } from '../project/glob.js';

/** A line of `assets`, for one release. */
export interface PlannedAsset {
  release: Release;
  /** A path or glob from the working directory, or the name of the zip. */
  file: string;
  /** Set for a zip of this package's archive. */
  zipOf?: Package;
}

/** A file's name on a Release. GitHub would change any other character itself. */
export function assetName(file: string): string {
  const name = file.slice(file.lastIndexOf('/') + 1);
  return name.replace(/[^\w.+@-]+/g, '.').replace(/^\.+|\.+$/g, '');
}

function packageAt({ packages }: Project, folder: string): Package {
  const found = packages.find(({ path }) => path === folder);
  if (found) return found;
  const known = packages.map(({ path }) => path);
  throw new UserError(
    `${quote(folder)} in assets is not a package's folder. ${didYouMean(folder, known) || `Choose from ${listSome(known)}.`}`,
  );
}

/** Gives each asset to the release of the package that it lies in. One that no group owns goes to all. */
export function planAssets(
  entries: readonly AssetEntry[],
  project: Project,
  releases: readonly Release[],
): PlannedAsset[] {
  if (releases.length === 0) return [];
  const ownerOf = ownerFinder(project);
  return entries.flatMap(({ file, folder }) => {
    const zipOf = folder === undefined ? undefined : packageAt(project, folder);
    const home = ownerOf(joinPath(project.directory, file))?.folder;
    const owner = zipOf ?? project.packages.find((each) => each.folder === home);
    const targets = owner?.versioned ? (releaseOf(owner, releases) ?? []) : releases;
    return [targets].flat().map((release) => ({
      release,
      file: file.replaceAll('{version}', release.version.text),
      zipOf,
    }));
  });
}

/** Whether a Release with these files is known to have the asset. Only a published one has all that a glob matched. */
export function isUploaded(
  { file }: PlannedAsset,
  { names, isDraft }: { names: readonly string[]; isDraft: boolean },
): boolean {
  return isGlob(file) ? !isDraft && names.length > 0 : names.includes(assetName(file));
}

/** A test for the files that `assets` names, in any version. They are given from the repository root. */
export function assetMatcher(entries: readonly AssetEntry[], directory: string): picomatch.Matcher {
  const patterns = entries.map(({ file }) =>
    joinPath(directory, file.replaceAll('{version}', '*')),
  );
  return picomatch(patterns, { dot: true });
}
