import path from 'node:path';
import { UserError } from '../errors.js';
import { diskFiles, readFileIfPresent, type Files } from '../files.js';
import type { JsonObject, JsonValue } from '../manifest/json.js';
import { decodeText } from '../text.js';
import { matchFolders } from '../project/glob.js';
import { importSplitsh, importSubsplitPublish, type Imported } from './importers.js';
import { AFEEFA_EXCLUDES, AFEEFA_PACKAGES, readAfeefaLayout } from '../project/layout.js';
import { ecosystemsIn } from '../project/package-folders.js';

export interface Proposal {
  config: JsonObject;
  /** What a person should know or check. */
  remarks: string[];
}

/** Manifests in such folders belong to no package that is published. */
const NOT_PACKAGES =
  /(^|\/)(tests?|__tests__|fixtures?|examples?|demos?|docs?[^/]*|website|tools|vendor-bin|stubs|templates?|resources|assets|build|dist)(\/|$)/i;

function withTargets(packages: JsonValue[], targets: [string, string][]): JsonObject {
  return {
    ...(packages.length > 0 && { packages }),
    ...(targets.length > 0 && { 'split-targets': Object.fromEntries(targets) }),
  };
}

function fromImport(
  file: string,
  { targets, unchanged, notCarriedOver }: Imported,
  hasRoot: boolean,
): Proposal {
  const options = targets
    .filter(({ branch, exclude }) => branch !== undefined || exclude?.length)
    .map(({ folder, branch, exclude }) => ({
      path: folder,
      ...(branch && { branch }),
      ...(exclude?.length ? { exclude } : {}),
    }));
  const packages = options.length > 0 && hasRoot ? ['.', ...options] : options;
  return {
    config: {
      ...withTargets(
        packages,
        targets.map(({ folder, repository }) => [folder, repository]),
      ),
      ...(unchanged && { unchanged }),
    },
    remarks: [
      `The split targets come from ${file}.`,
      ...notCarriedOver.map((each) => `Not carried over: ${each}`),
    ],
  };
}

async function fromAfeefa(folder: string): Promise<Proposal | undefined> {
  const layout = await readAfeefaLayout(folder);
  if (!layout) return undefined;
  const isSplit = (manifest: string): boolean =>
    layout.splitTargets.some((target) => target.folder === path.posix.dirname(manifest));
  const packages = layout.packages.map((each) =>
    isSplit(each.path) ? { path: each.path, exclude: AFEEFA_EXCLUDES } : each.path,
  );
  return {
    config: withTargets(
      packages,
      layout.splitTargets.map((each) => [each.folder, each.repository]),
    ),
    remarks: [
      `The packages come from ${AFEEFA_PACKAGES}. version.txt beside it is still read and updated.`,
    ],
  };
}

/** A glob where it would match just these folders, so that a new package needs no new line. */
function asEntries(files: Files, folders: readonly string[]): string[] {
  const entries = folders.map((folder) => {
    const parent = path.posix.dirname(folder);
    const beside = matchFolders(files, parent, '*').filter(
      (each) => ecosystemsIn(files, each).length > 0,
    );
    const isWhole =
      parent !== '.' && beside.length > 1 && beside.every((each) => folders.includes(each));
    return isWhole ? `${parent}/*` : folder;
  });
  return [...new Set(entries)];
}

function fromFolders(files: Files, owner: string | undefined, hasRoot: boolean): Proposal {
  const folders = matchFolders(files, '.', '**').filter(
    (folder) =>
      folder !== '.' && !NOT_PACKAGES.test(folder) && ecosystemsIn(files, folder).length > 0,
  );
  if (folders.length === 0 && !hasRoot) {
    throw new UserError(
      'There is no composer.json or package.json here or below. Run init in the folder of your project.',
    );
  }
  if (folders.length === 0) return { config: {}, remarks: [] };
  const packages = [...(hasRoot ? ['.'] : []), ...asEntries(files, folders)];
  // npm can publish from any folder, but Packagist needs a repository for each package.
  const forPackagist = asEntries(
    files,
    folders.filter((folder) => ecosystemsIn(files, folder).includes('composer')),
  );
  if (forPackagist.length === 0) return { config: { packages }, remarks: [] };
  if (owner === undefined) {
    return {
      config: { packages },
      remarks: ['Add "split-targets" to publish these packages to repositories of their own.'],
    };
  }
  return {
    config: withTargets(
      packages,
      forPackagist.map((entry) => [entry, `${owner}/{name}`]),
    ),
    remarks: [
      `"split-targets" is a guess: ${owner}/<package name>. Correct it, or create those repositories (empty is fine).`,
    ],
  };
}

/** The config for a project, from another tool's files or from its folders. `owner` is origin's. */
export async function proposeConfig(folder: string, owner: string | undefined): Promise<Proposal> {
  const files = diskFiles(folder);
  const hasRoot = ecosystemsIn(files, '.').length > 0;
  const importers = {
    'config.subsplit-publish.json': importSubsplitPublish,
    'splitsh.json': importSplitsh,
  };
  const imported = Object.entries(importers).flatMap(([file, importer]) => {
    const bytes = readFileIfPresent(path.join(folder, file));
    return bytes
      ? [{ file, ...fromImport(file, importer(decodeText(bytes).text, { owner }), hasRoot) }]
      : [];
  });
  const chosen =
    (await fromAfeefa(folder)) ?? imported.shift() ?? fromFolders(files, owner, hasRoot);
  const unused = imported.map(
    ({ file }) => `Not carried over: ${file}, since one tool's list is enough.`,
  );
  return { config: chosen.config, remarks: [...chosen.remarks, ...unused] };
}
