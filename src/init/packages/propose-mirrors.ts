import { mapEach } from '../../concurrency.js';
import { quote } from '../../errors.js';
import type { Files } from '../../files.js';
import { joinPath } from '../../paths.js';
import { count, listSome } from '../../text.js';
import { isBelow, type FoundPackage } from './candidates.js';
import { innerPackages } from './entries.js';
import { findImports, textOf } from '../import/find-imports.js';
import { guessMirror, repositoriesIn, type OriginName } from './guess-mirrors.js';
import { readMonorepoBuilder } from '../import/import-scripts.js';
import type { Imported } from '../import/importers.js';
import { learnTagPrefixes } from '../learn/tag-prefixes.js';
import type { PastReleases } from '../past/past.js';
import { claimsOf, selectPackages, type SelectedPackages } from './select-packages.js';

/** The packages below the root, and where they are published. */
export interface Mirrors extends SelectedPackages, Pick<Imported, 'targets' | 'unchanged'> {
  remarks: string[];
}

/** What the mirrors are proposed from. */
interface Surroundings {
  files: Files;
  candidates: readonly FoundPackage[];
  origin: OriginName | undefined;
  past: PastReleases | undefined;
}

function without(
  { packages, leftOut }: SelectedPackages,
  isOut: (each: FoundPackage) => boolean,
  reason: string,
): SelectedPackages {
  const out = packages.filter(isOut).map(({ folder }) => ({ folder, reason }));
  return { packages: packages.filter((each) => !isOut(each)), leftOut: [...leftOut, ...out] };
}

async function select({ files, candidates }: Surroundings): Promise<SelectedPackages> {
  const bytes = await files.read('monorepo-builder.php');
  if (!bytes) return selectPackages(candidates);
  const { folders, excluded } = readMonorepoBuilder(textOf(bytes));
  const selection = selectPackages(candidates, folders);
  const isListed = ({ folder, type }: FoundPackage): boolean =>
    type === 'npm' ||
    (folders.some((each) => each === folder || isBelow(folder, each || '.')) &&
      !excluded.some((each) => `/${folder}/`.includes(`/${each}/`)));
  // A list that matches nothing was built by code that is not read here.
  if (!selection.packages.some((each) => each.type === 'composer' && isListed(each)))
    return selection;
  return without(selection, (each) => !isListed(each), 'monorepo-builder.php does not list it');
}

/** The repository that a package's manifest or readme names, and that holds that package. */
async function findNamedMirror(
  { files, origin, past }: Surroundings,
  { folder, name, data }: FoundPackage,
): Promise<string | undefined> {
  const readme = files.list(folder).find((each) => /^readme\b/i.test(each)) ?? 'README.md';
  const links = JSON.stringify([data?.support, data?.homepage]);
  const text = links + textOf(await files.read(joinPath(folder, readme)));
  for (const repository of origin ? repositoriesIn(text, origin) : [])
    if (await past?.isMirrorOf(folder, name, repository)) return repository;
  return undefined;
}

/** Whether the root is a package that has been released for some time, with these folders as a mere part. */
async function wereReleasedInside(
  { past, candidates }: Surroundings,
  packages: readonly FoundPackage[],
): Promise<boolean> {
  const root = candidates.find(({ folder }) => folder === '.')?.data;
  if (!past || !root || packages.some(claimsOf(root))) return false;
  if (!root.autoload && packages.length > 1) return false;
  const tagPrefix = learnTagPrefixes(await past.tagNames(), [], []).main;
  const [, older] = (await past.releasesOf(tagPrefix)).tagged;
  return packages.every(({ folder }) => older?.files.kind(joinPath(past.directory, folder)));
}

async function guessed(from: Surroundings, selection: SelectedPackages): Promise<Mirrors> {
  const { files, candidates, origin, past } = from;
  // npm can publish from any folder, but Packagist needs a repository for each package.
  const packages = selection.packages.filter(({ type }) => type === 'composer');
  if (packages.length === 0) return { ...selection, targets: [], remarks: [] };
  if (!origin) {
    const remark = 'Add "split-targets" to publish these packages to repositories of their own.';
    return { ...selection, targets: [], remarks: [remark] };
  }
  const guesses = new Map(
    packages.map((each) => [each.folder, guessMirror(each, candidates, origin)]),
  );
  const answers = await past?.askMirrors({ 'split-targets': Object.fromEntries(guesses) });
  const missing = new Set(answers?.missing.map(({ folder }) => folder));
  const targets = await mapEach(packages, async (each) => {
    const isMissing = missing.has(joinPath(past?.directory ?? '.', each.folder));
    const named = isMissing ? await findNamedMirror(from, each) : undefined;
    const repository = named ?? guesses.get(each.folder) ?? '';
    const exclude = innerPackages(files, each, packages);
    return { folder: each.folder, repository, exclude, isMissing: isMissing && !named };
  });
  if (targets.every(({ isMissing }) => isMissing) && (await wereReleasedInside(from, packages))) {
    const reason = 'the root was released with it, and no mirror of it was found';
    const rest = without(selection, (each) => packages.includes(each), reason);
    return { ...rest, targets: [], remarks: [] };
  }
  const patterns = [...new Set(targets.map(({ repository }) => repository))];
  const outer = targets.filter(({ exclude }) => exclude.length > 0).map(({ folder }) => folder);
  const ofOuter = `"exclude" keeps the packages inside ${listSome(outer)} out of the outer package's mirror.`;
  const guess = `No file lists the mirrors, so "split-targets" is a guess: ${listSome(patterns)}.`;
  return { ...selection, targets, remarks: outer.length > 0 ? [guess, ofOuter] : [guess] };
}

export async function proposeMirrors(from: Surroundings): Promise<Mirrors> {
  const { files, candidates, origin } = from;
  const selection = await select(from);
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
    const guess = await guessed(from, selection);
    return { ...guess, remarks: [...lost, ...guess.remarks] };
  }

  const { file, unchanged } = chosen;
  const targets = chosen.targets.filter(({ folder }) => files.kind(folder) === 'folder');
  const gone = chosen.targets.filter((each) => !targets.includes(each));
  const isSplit = (each: { folder: string }): boolean =>
    targets.some(({ folder }) => folder === each.folder);
  const { leftOut } = without(selection, (each) => !isSplit(each), `${file} gives it no mirror`);
  return {
    packages: candidates.filter((each) => each.folder !== '.' && isSplit(each)),
    leftOut: leftOut.filter((each) => !isSplit(each)),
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
