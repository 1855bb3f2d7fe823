import path from 'node:path';
import { readFileIfPresent } from '../files.js';
import { cleanPath, joinPath, relativePath } from '../paths.js';
import { MANIFEST_FILES } from './project.js';
import type { SplitMode } from '../settings/choices.js';
import { decodeText } from '../text.js';
import type { Configuration } from '../settings/read-settings.js';
import type { PackageEntry, SplitTarget } from '../settings/setting-types.js';

export const AFEEFA_PACKAGES = '.afeefa/package/release/packages.php';
export const AFEEFA_EXCLUDES = ['**/vendor', '**/node_modules'];

/** Where a project says that its packages are, before any of them is looked at. */
export interface Layout {
  root: string;
  /** The absolute working directory, and the same relative to the repository root. */
  folder: string;
  directory: string;
  /** Empty when the packages are to be discovered. */
  packages: readonly PackageEntry[];
  /** The setting or file that lists them, for messages. */
  packagesPlace: string;
  options: readonly PackageEntry[];
  splitTargets: readonly SplitTarget[];
  splitMode: SplitMode;
  isIndependent: boolean;
  alwaysExcluded: readonly string[];
  serverUrl: string;
}

export async function readAfeefaLayout(
  folder: string,
  read = readFileIfPresent,
): Promise<Pick<Layout, 'packages' | 'splitTargets'> | undefined> {
  const bytes = read(path.join(folder, AFEEFA_PACKAGES));
  if (bytes === undefined) return undefined;
  // The PHP parser is large, and few projects need it.
  const { readAfeefaPackages } = await import('./afeefa-packages.js');
  const place = { file: AFEEFA_PACKAGES, projectRoot: folder };
  const listed = readAfeefaPackages(decodeText(bytes).text, place);
  return {
    packages: listed.map((each) => ({ path: joinPath(each.path, MANIFEST_FILES[each.type]) })),
    splitTargets: listed.flatMap((each) =>
      each.split === undefined ? [] : [{ folder: each.path, repository: each.split }],
    ),
  };
}

export async function readLayout(
  { settings, packageOptions }: Configuration,
  {
    root,
    folder,
    serverUrl,
    readFile,
  }: { root: string; folder: string; serverUrl: string; readFile?: typeof readFileIfPresent },
): Promise<Layout> {
  const afeefa =
    settings.packages.length > 0 ? undefined : await readAfeefaLayout(folder, readFile);
  const local = (typed: string): string =>
    path.isAbsolute(typed) ? relativePath(folder, typed) : cleanPath(typed);
  const withLocalPath = (entry: PackageEntry): PackageEntry => ({
    ...entry,
    path: local(entry.path),
  });
  const targets = settings.splitTargets.map((target) => ({
    ...target,
    folder: local(target.folder),
  }));
  const inherited = (afeefa?.splitTargets ?? []).filter((each) =>
    targets.every((target) => target.folder !== each.folder),
  );
  return {
    root,
    folder,
    directory: relativePath(root, folder),
    packages: (afeefa?.packages ?? settings.packages).map(withLocalPath),
    packagesPlace: afeefa ? AFEEFA_PACKAGES : 'packages',
    options: packageOptions.map(withLocalPath),
    splitTargets: [...inherited, ...targets],
    splitMode: settings.splitMode,
    isIndependent: settings.versioning === 'independent',
    alwaysExcluded: afeefa ? AFEEFA_EXCLUDES : [],
    serverUrl,
  };
}
