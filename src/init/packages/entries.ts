import path from 'node:path';
import { memoize } from '../../concurrency.js';
import type { Files } from '../../files.js';
import { asObject } from '../../manifest/json-values.js';
import { joinPath } from '../../paths.js';
import { matchFolders } from '../../project/glob.js';
import { ecosystemsIn } from '../../project/package-folders.js';
import { isBelow, type FoundPackage } from './candidates.js';
import type { ImportedTarget } from '../import/importers.js';

/** A glob where it would match just these folders, so that a new package needs no new line. */
export function asEntries(files: Files, folders: readonly string[]): string[] {
  const wanted = new Set(folders);
  const globOf = memoize((parent: string): string | undefined => {
    const beside = matchFolders(files, parent, '*')
      .map((folder) => ({ folder, types: ecosystemsIn(files, folder) }))
      .filter(({ types }) => types.length > 0);
    const chosen = beside.filter(({ folder }) => wanted.has(folder));
    if (parent === '.' || chosen.length < 2) return undefined;
    if (chosen.length === beside.length) return `${parent}/*`;
    const isComposerOnly = beside.every(
      ({ folder, types }) => wanted.has(folder) === types.includes('composer'),
    );
    return isComposerOnly ? `${parent}/*/composer.json` : undefined;
  });
  return [...new Set(folders.map((folder) => globOf(path.posix.dirname(folder)) ?? folder))];
}

/** The lines of `split-targets`, with one line for all the mirrors of a folder that are named alike. */
export function targetLines(
  files: Files,
  targets: readonly ImportedTarget[],
  packages: readonly FoundPackage[],
): [string, string][] {
  const names = new Map(packages.map(({ folder, name }) => [folder, name.split('/').at(-1)]));
  const lines = new Map(targets.map(({ folder, repository }) => [folder, repository]));
  const templates = [
    ({ repository }: ImportedTarget) => repository,
    ({ folder, repository }: ImportedTarget) => withEnding(repository, names.get(folder), '{name}'),
    ({ folder, repository }: ImportedTarget) =>
      withEnding(repository, path.posix.basename(folder), '{dir}'),
  ];
  for (const templateOf of templates) {
    for (const template of new Set(targets.map(templateOf))) {
      const folders = targets
        .filter((each) => lines.has(each.folder) && templateOf(each) === template)
        .map(({ folder }) => folder);
      const entries = asEntries(files, folders);
      for (const folder of folders) if (!entries.includes(folder)) lines.delete(folder);
      for (const entry of entries) if (!folders.includes(entry)) lines.set(entry, template);
    }
  }
  return [...lines];
}

function withEnding(repository: string, ending: string | undefined, placeholder: string): string {
  return ending && repository.endsWith(ending)
    ? repository.slice(0, -ending.length) + placeholder
    : repository;
}

/** The packages inside a package that it does not replace, and so does not ship. */
export function innerPackages(
  files: Files,
  outer: FoundPackage,
  packages: readonly FoundPackage[],
): string[] {
  const replaced = asObject(outer.data?.replace);
  const inner = packages
    .filter(({ folder, name }) => isBelow(folder, outer.folder) && !Object.hasOwn(replaced, name))
    .map(({ folder }) => folder);
  const widest = inner.map((folder) => {
    const parent = path.posix.dirname(folder);
    const holdsNoMore = files.list(parent).every((name) => inner.includes(joinPath(parent, name)));
    return path.posix.relative(outer.folder, holdsNoMore ? parent : folder);
  });
  return [...new Set(widest)];
}
