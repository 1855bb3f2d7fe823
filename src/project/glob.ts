import picomatch from 'picomatch';
import type { Files } from '../files.js';
import { joinPath } from '../paths.js';

const NEVER_SEARCHED = new Set(['vendor', 'node_modules']);

export function isGlob(pattern: string): boolean {
  return picomatch.scan(pattern).isGlob;
}

function subfolders(files: Files, folder: string, isWanted: (name: string) => boolean): string[] {
  return files
    .list(folder)
    .filter((name) => !NEVER_SEARCHED.has(name) && isWanted(name))
    .sort()
    .map((name) => joinPath(folder, name))
    .filter((path) => files.kind(path) === 'folder');
}

/** Bounds `**`, which could otherwise follow a loop of links. */
const MOST_LEVELS = 8;

function descendants(files: Files, folder: string, levels = MOST_LEVELS): string[] {
  const below = levels === 0 ? [] : subfolders(files, folder, (name) => !name.startsWith('.'));
  return [folder, ...below.flatMap((each) => descendants(files, each, levels - 1))];
}

/** The folders that a glob matches, starting from `base`. */
export function matchFolders(files: Files, base: string, pattern: string): string[] {
  let folders = [base];
  for (const part of pattern.split('/')) {
    const isMatch = isGlob(part) ? picomatch(part) : undefined;
    folders = folders.flatMap((folder) => {
      if (part === '**') return descendants(files, folder);
      return isMatch ? subfolders(files, folder, isMatch) : [joinPath(folder, part)];
    });
  }
  return [...new Set(folders)];
}
