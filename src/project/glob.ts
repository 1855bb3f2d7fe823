import picomatch from 'picomatch';
import type { Files } from '../files.js';
import { joinPath, within } from '../paths.js';

const NEVER_SEARCHED = new Set(['vendor', 'node_modules']);

export function isGlob(pattern: string): boolean {
  return picomatch.scan(pattern).isGlob;
}

function realPath(files: Files, path: string): string {
  return files.resolve?.(path) ?? path;
}

/** Whether a path is a symbolic link, or goes through one. */
export function isLinked(files: Files, path: string): boolean {
  return realPath(files, path) !== path;
}

/** The folders in a folder, less any link that leads back to that folder or above it. */
function subfolders(files: Files, folder: string, isWanted: (name: string) => boolean): string[] {
  const real = realPath(files, folder);
  return files
    .list(folder)
    .filter((name) => !NEVER_SEARCHED.has(name) && isWanted(name))
    .sort()
    .map((name) => joinPath(folder, name))
    .filter((path) => files.kind(path) === 'folder')
    .filter((path) => within(realPath(files, path), real) === undefined);
}

const MOST_LEVELS = 8;

/** A folder and all below it. A link is listed, but not searched. */
function descendants(files: Files, folder: string, levels = MOST_LEVELS): string[] {
  const below = levels === 0 ? [] : subfolders(files, folder, (name) => !name.startsWith('.'));
  const inside = (each: string): string[] =>
    isLinked(files, each) ? [each] : descendants(files, each, levels - 1);
  return [folder, ...below.flatMap(inside)];
}

/** The folders that a glob matches, starting from `base`. One that a link matches too counts once. */
export function matchFolders(files: Files, base: string, pattern: string): string[] {
  let folders = [base];
  for (const part of pattern.split('/')) {
    const isMatch = isGlob(part) ? picomatch(part) : undefined;
    folders = folders.flatMap((folder) => {
      if (part === '**') return descendants(files, folder);
      return isMatch ? subfolders(files, folder, isMatch) : [joinPath(folder, part)];
    });
  }
  const matched = new Set(folders);
  return [...matched].filter(
    (each) => !isLinked(files, each) || !matched.has(realPath(files, each)),
  );
}
