import path from 'node:path';
import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { joinPath } from '../paths.js';
import { ECOSYSTEMS, MANIFEST_FILES, type Ecosystem } from './project.js';
import { didYouMean } from '../text.js';
import { isGlob, matchFolders } from './glob.js';
import type { Layout } from './layout.js';
import type { PackageOptions } from '../settings/setting-types.js';

/** A folder that holds packages or is split. */
export interface PackageFolder {
  folder: string;
  /** The manifests that were asked for by name, and whether the folder was named as a whole. */
  named: Set<Ecosystem>;
  isWhole: boolean;
  options: PackageOptions;
  /** Its mirror, with the placeholders still in it. */
  repository?: string;
}

export function ecosystemsIn(files: Files, folder: string): Ecosystem[] {
  return ECOSYSTEMS.filter((type) => files.kind(joinPath(folder, MANIFEST_FILES[type])) === 'file');
}

function splitManifestName(entry: string): { pattern: string; type?: Ecosystem } {
  const type = ECOSYSTEMS.find((each) => MANIFEST_FILES[each] === path.posix.basename(entry));
  return type ? { pattern: path.posix.dirname(entry), type } : { pattern: entry };
}

/** The folders that an entry stands for. A glob stands for those that hold a manifest. */
export function expandEntry(files: Files, directory: string, entry: string): string[] {
  const { pattern, type } = splitManifestName(entry);
  const named = joinPath(directory, pattern);
  if (!isGlob(pattern) || files.kind(named) !== undefined) return [named];
  return matchFolders(files, directory, pattern).filter((folder) =>
    ecosystemsIn(files, folder).some((each) => each === (type ?? each)),
  );
}

function requireEntry(files: Files, layout: Layout, entry: string, place: string): string[] {
  const folders = expandEntry(files, layout.directory, entry);
  if (folders.length === 0) {
    throw new UserError(
      `${quote(entry)} in ${place} matches no folder that holds a composer.json or package.json. Correct it; paths are relative to working-directory.`,
    );
  }
  const missing = folders.find((folder) => files.kind(folder) === undefined);
  if (missing === undefined) return folders;
  const parent = path.posix.dirname(missing);
  const beside = files
    .list(parent)
    .filter((name) => files.kind(joinPath(parent, name)) === 'folder');
  throw new UserError(
    `The folder of ${quote(entry)} in ${place} is missing. Commit it or correct the path, which is relative to working-directory. ${didYouMean(path.posix.basename(missing), beside)}`.trim(),
  );
}

function requireManifest(
  files: Files,
  folder: string,
  type: Ecosystem | undefined,
  place: string,
): void {
  if (ecosystemsIn(files, folder).some((each) => each === (type ?? each))) return;
  const wanted = type ? MANIFEST_FILES[type] : 'composer.json or package.json';
  throw new UserError(
    files.kind(folder) === 'submodule'
      ? `${quote(folder)} in ${place} is a submodule. Release it from its own repository.`
      : `${quote(folder)} in ${place} holds no ${wanted}. Add and commit one, or take the folder out of ${place}.`,
  );
}

/** Applies the layout to the files: which folders take part, with which options and mirrors. */
export function findPackageFolders(files: Files, layout: Layout): PackageFolder[] {
  const found = new Map<string, PackageFolder>();
  const at = (folder: string): PackageFolder => {
    const known = found.get(folder) ?? { folder, named: new Set(), isWhole: false, options: {} };
    found.set(folder, known);
    return known;
  };

  if (layout.packages.length === 0 && ecosystemsIn(files, layout.directory).length > 0) {
    at(layout.directory).isWhole = true;
  }
  for (const entry of layout.packages) {
    const { type } = splitManifestName(entry.path);
    for (const folder of requireEntry(files, layout, entry.path, layout.packagesPlace)) {
      const isSplit = layout.splitTargets.some(
        (each) => joinPath(layout.directory, each.folder) === folder,
      );
      if (type || !isSplit) requireManifest(files, folder, type, layout.packagesPlace);
      if (type) at(folder).named.add(type);
      else at(folder).isWhole = true;
    }
  }

  // Globs go first, so that a line for one folder overrides them wherever it stands.
  const targets = layout.splitTargets.toSorted((a, b) => +isGlob(b.folder) - +isGlob(a.folder));
  const assignedBy = new Map<string, string>();
  for (const { folder: entry, repository } of targets) {
    for (const folder of requireEntry(files, layout, entry, 'split-targets')) {
      const earlier = at(folder).repository;
      if (earlier !== repository && assignedBy.get(folder) === entry) {
        throw new UserError(
          `split-targets gives ${quote(entry)} two mirrors, ${earlier} and ${repository}. Keep one of the lines.`,
        );
      }
      assignedBy.set(folder, entry);
      at(folder).repository = repository;
    }
  }

  const entries = layout.options.toSorted((a, b) => +isGlob(b.path) - +isGlob(a.path));
  for (const { path: entry, exclude = [], ...others } of entries) {
    for (const folder of expandEntry(files, layout.directory, entry)) {
      const options = found.get(folder)?.options ?? {};
      Object.assign(options, others, { exclude: [...(options.exclude ?? []), ...exclude] });
    }
  }
  if (found.size > 0) return [...found.values()];
  throw new UserError(
    `There is no composer.json or package.json in ${layout.folder}. Commit one, point working-directory at the project, or list its folders in packages.`,
  );
}
