import path from 'node:path';
import { joinPath } from '../../paths.js';
import type { Reporter } from '../../reporter.js';
import { decodeText } from '../../text.js';
import type { FileProblem } from '../../validate/problem.js';
import { validateProject, type PackageInput } from '../../validate/project.js';
import type { CheckSettings } from '../options.js';
import { MANIFEST_FILES, type Project } from '../project.js';
import type { Surroundings } from '../surroundings.js';

function unmirroredNeighbours({ packages, files, directory }: Project): string[] {
  const mirrored = new Set(packages.filter(({ mirror }) => mirror).map(({ folder }) => folder));
  // Beside top-level packages lie docs and examples, which have manifests too but need no mirror.
  const parents = new Set([...mirrored].map((folder) => path.posix.dirname(folder)));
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

export async function findProblems(
  project: Project,
  settings: CheckSettings,
): Promise<FileProblem[]> {
  const { files } = project;
  const packages: PackageInput[] = [];
  for (const { manifest, folder, mirror, versioned } of project.packages) {
    if (!manifest) continue;
    const file = joinPath(folder, 'composer.lock');
    const bytes = manifest.type === 'composer' ? await files.read(file) : undefined;
    packages.push({
      ...manifest,
      folder,
      versioned,
      split: !!mirror,
      lock: bytes && { file, bytes },
    });
  }
  const exists = (file: string): boolean => files.kind(file) !== undefined;
  return validateProject(
    { packages, exists, unmirroredNeighbours: unmirroredNeighbours(project) },
    settings,
  );
}

/** Our own findings and, under `composer-validate`, those of the real Composer. */
export async function findAllProblems(
  project: Project,
  settings: CheckSettings,
  surroundings: Surroundings,
  forComposer: CheckSettings = settings,
): Promise<FileProblem[]> {
  const problems = await findProblems(project, settings);
  if (!settings.composerValidate) return problems;
  const { askComposer } = await import('../composer-steps.js');
  return [...problems, ...(await askComposer(project, forComposer, surroundings))];
}

/** Errors go first, since GitHub shows only ten annotations of each kind. */
export async function reportProblems(
  problems: readonly FileProblem[],
  { files }: Project,
  reporter: Reporter,
): Promise<FileProblem[]> {
  const ordered = problems.toSorted((a, b) => a.severity.localeCompare(b.severity));
  const sources = new Map<string, string[]>();
  for (const problem of ordered) {
    const { file, line } = problem;
    if (!sources.has(file)) {
      sources.set(
        file,
        decodeText((await files.read(file)) ?? new Uint8Array()).text.split(/\r?\n/),
      );
    }
    reporter.problem(problem, sources.get(file)?.[line - 1]);
  }
  return ordered;
}
