import { quote } from '../../errors.js';
import type { Files } from '../../files.js';
import { count, listSome } from '../../text.js';
import { isBelow, type FoundPackage } from './candidates.js';
import { innerPackages } from './entries.js';
import { findImports, readText } from '../import/find-imports.js';
import { guessMirror, type OriginName } from './guess-mirrors.js';
import { readMonorepoBuilder } from '../import/import-scripts.js';
import type { Imported } from '../import/importers.js';
import { selectPackages, type SelectedPackages } from './select-packages.js';

/** The packages below the root, and where they are published. */
export interface Mirrors extends SelectedPackages, Pick<Imported, 'targets' | 'unchanged'> {
  remarks: string[];
}

async function select(
  files: Files,
  candidates: readonly FoundPackage[],
): Promise<SelectedPackages> {
  const text = await readText(files, 'monorepo-builder.php');
  if (text === undefined) return selectPackages(candidates);
  const { folders, excluded } = readMonorepoBuilder(text);
  const { packages, leftOut } = selectPackages(candidates, folders);
  const isListed = ({ folder, type }: FoundPackage): boolean =>
    type === 'npm' ||
    (folders.some((each) => each === folder || isBelow(folder, each || '.')) &&
      !excluded.some((each) => `/${folder}/`.includes(`/${each}/`)));
  // A list that matches nothing was built by code that is not read here.
  if (!packages.some((each) => each.type === 'composer' && isListed(each)))
    return { packages, leftOut };
  const reason = 'monorepo-builder.php does not list it';
  const unlisted = packages.filter((each) => !isListed(each));
  return {
    packages: packages.filter(isListed),
    leftOut: [...leftOut, ...unlisted.map(({ folder }) => ({ folder, reason }))],
  };
}

function guessed(
  files: Files,
  selection: SelectedPackages,
  candidates: readonly FoundPackage[],
  origin: OriginName | undefined,
): Mirrors {
  // npm can publish from any folder, but Packagist needs a repository for each package.
  const packages = selection.packages.filter(({ type }) => type === 'composer');
  if (packages.length === 0) return { ...selection, targets: [], remarks: [] };
  if (!origin) {
    const remark = 'Add "split-targets" to publish these packages to repositories of their own.';
    return { ...selection, targets: [], remarks: [remark] };
  }
  const targets = packages.map((each) => ({
    folder: each.folder,
    repository: guessMirror(each, candidates, origin),
    exclude: innerPackages(files, each, packages),
  }));
  const patterns = [...new Set(targets.map(({ repository }) => repository))];
  const outer = targets.filter(({ exclude }) => exclude.length > 0).map(({ folder }) => folder);
  const remarks = [
    `No file lists the mirrors, so "split-targets" is a guess: ${listSome(patterns)}. Correct it, or create those repositories (empty is fine). "composer-release split --dry-run" names any that it cannot reach.`,
    ...(outer.length > 0
      ? [
          `"exclude" keeps the packages inside ${listSome(outer)} out of the outer package's mirror.`,
        ]
      : []),
  ];
  return { ...selection, targets, remarks };
}

export async function proposeMirrors(
  files: Files,
  candidates: readonly FoundPackage[],
  origin: OriginName | undefined,
): Promise<Mirrors> {
  const selection = await select(files, candidates);
  const imports = await findImports(files, origin?.owner);
  const chosen = imports.find(({ targets }) => targets.length > 0);
  const lost = imports
    .flatMap((each) =>
      each === chosen || each.targets.length === 0
        ? each.notCarriedOver
        : `${each.file}, since one tool's list is enough.`,
    )
    .map((each) => `Not carried over: ${each}`);
  if (!chosen) {
    const guess = guessed(files, selection, candidates, origin);
    return { ...guess, remarks: [...lost, ...guess.remarks] };
  }

  const { file, unchanged } = chosen;
  const targets = chosen.targets.filter(({ folder }) => files.kind(folder) === 'folder');
  const gone = chosen.targets.filter((each) => !targets.includes(each));
  const isSplit = (each: { folder: string }): boolean =>
    targets.some(({ folder }) => folder === each.folder);
  const unsplit = selection.packages.filter((each) => !isSplit(each));
  return {
    packages: candidates.filter((each) => each.folder !== '.' && isSplit(each)),
    leftOut: [
      ...selection.leftOut.filter((each) => !isSplit(each)),
      ...unsplit.map(({ folder }) => ({ folder, reason: `${file} gives it no mirror` })),
    ],
    targets,
    unchanged,
    remarks: [
      `The split targets come from ${file}: ${count(targets.length, 'mirror')}. Switch the old tool off before the first release.`,
      ...lost,
      ...gone.map(
        ({ folder }) => `Not carried over: ${file}: there is no folder ${quote(folder)}.`,
      ),
    ],
  };
}
