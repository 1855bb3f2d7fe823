import path from 'node:path';
import type { Context } from '../context/context.js';
import type { Files } from '../files.js';
import { joinPath, within } from '../paths.js';
import { MANIFEST_FILES, type Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import type { FileProblem } from '../validate/problem.js';
import { validateProject, type CheckOptions, type PackageInput } from '../validate/project.js';

function unmirroredNeighbours({ packages, mirrors, directory }: Project, files: Files): string[] {
  const mirrored = new Set(mirrors.map(({ folder }) => folder));
  // At the top level only listed packages count, since docs and examples there have manifests too.
  const above = [...mirrored].map((folder) => path.posix.dirname(folder));
  const parents = new Set(above.filter((parent) => within(directory, parent) !== undefined));
  const listed = new Set(packages.map(({ folder }) => folder));
  return [...parents]
    .flatMap((parent) =>
      files.list(parent).map((name) => ({ parent, folder: joinPath(parent, name) })),
    )
    .filter(
      ({ parent, folder }) => !mirrored.has(folder) && (parent !== directory || listed.has(folder)),
    )
    .map(({ folder }) =>
      Object.values(MANIFEST_FILES)
        .map((name) => joinPath(folder, name))
        .find((file) => files.kind(file) === 'file'),
    )
    .filter((file) => file !== undefined);
}

/** Validates the project's manifests and locks, alone and against each other. `lastOf` gives a group's last release. */
export async function findProblems(
  project: Project,
  files: Files,
  options: CheckOptions,
  lastOf: (group: string | undefined) => string | undefined = () => undefined,
): Promise<FileProblem[]> {
  const packages: PackageInput[] = [];
  for (const { manifest, folder, mirror, versioned, group } of project.packages) {
    if (!manifest) continue;
    const file = joinPath(folder, 'composer.lock');
    const bytes = manifest.type === 'composer' ? await files.read(file) : undefined;
    packages.push({
      ...manifest,
      folder,
      versioned,
      group,
      lastRelease: versioned ? lastOf(group) : undefined,
      split: !!mirror,
      lock: bytes && { file, bytes },
    });
  }
  const exists = (file: string): boolean => files.kind(file) !== undefined;
  return validateProject(
    { packages, exists, unmirroredNeighbours: unmirroredNeighbours(project, files) },
    options,
  );
}

/** Finds our own problems and, under `composer-validate`, those of the real Composer. */
export async function findAllProblems(
  project: Project,
  files: Files,
  context: Context,
  {
    checks = context.settings,
    forComposer = context.settings,
    lastOf,
  }: {
    checks?: CheckOptions;
    forComposer?: Settings;
    lastOf?: (group: string | undefined) => string | undefined;
  } = {},
): Promise<FileProblem[]> {
  const problems = await findProblems(project, files, checks, lastOf);
  if (!context.settings.composerValidate) return problems;
  const { askComposer } = await import('../context/composer-lines.js');
  return [...problems, ...(await askComposer(project, forComposer, context))];
}
