import path from 'node:path';
import type { Context } from '../context/context.js';
import { UserError } from '../errors.js';
import type { Files } from '../files.js';
import { decodeManifest } from '../manifest/decode.js';
import { unsatisfiedRequirements } from '../manifest/lock.js';
import { joinPath, within } from '../paths.js';
import { rereadProject } from '../project/discover.js';
import { MANIFEST_FILES, needsName, type Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import { listSome } from '../text.js';
import type { FileProblem } from '../validate/problem.js';
import { validateProject, type PackageFiles } from '../validate/project.js';
import type { CheckOptions } from '../validate/finding.js';
import { gate } from './gate.js';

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
  const packages: PackageFiles[] = [];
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
  const { askComposer } = await import('../context/scripts.js');
  return [...problems, ...(await askComposer(project, forComposer, context))];
}

/** Whether a problem is the missing name of a package that users would install by one. */
function lacksName(project: Project): (problem: FileProblem) => boolean {
  return ({ rule, file }) =>
    rule === 'name-missing' &&
    project.packages.some((each) => each.manifest?.file === file && needsName(each, project));
}

/** Validates the manifests before a release. */
export async function checkManifests(
  project: Project,
  files: Files,
  context: Context,
): Promise<void> {
  const { settings } = context;
  // A missing name stops a release even when the check for publishing is switched off.
  const isKept = (problem: FileProblem): boolean =>
    settings.checkPublish || problem.kind !== 'publish' || lacksName(project)(problem);
  const forComposer = settings.strict
    ? settings
    : { ...settings, checkPublish: false, checkLock: false };
  const checks = { ...settings, checkPublish: true };
  const problems = await findAllProblems(project, files, context, { checks, forComposer });
  await gate(problems.filter(isKept), files, context, lacksName(project));
}

async function unsatisfiedIn(files: Files, folder: string): Promise<string[]> {
  const manifest = await files.read(joinPath(folder, 'composer.json'));
  const lock = await files.read(joinPath(folder, 'composer.lock'));
  if (!manifest || !lock) return [];
  return unsatisfiedRequirements(decodeManifest(manifest), decodeManifest(lock)).map(
    ({ name }) => name,
  );
}

/** Refuses edits after which a lock no longer satisfies its manifest. */
async function checkLocks({ packages }: Project, before: Files, after: Files): Promise<void> {
  for (const { folder, path, manifest } of packages) {
    if (manifest?.type !== 'composer') continue;
    const known = await unsatisfiedIn(before, folder);
    const names = (await unsatisfiedIn(after, folder)).filter((name) => !known.includes(name));
    if (names.length === 0) continue;
    const place = path === '.' ? '' : ` --working-dir=${path}`;
    throw new UserError(
      `${joinPath(folder, 'composer.lock')} pins ${listSome(names)} at a version that the new constraints exclude. Add this line to the composer setting: update ${names.join(' ')} --no-install${place}`,
    );
  }
}

/** Validates again after the edits, reports only what they brought, and returns the edited project. */
export async function checkEdited(
  project: Project,
  { before, after, locksAreFinal }: { before: Files; after: Files; locksAreFinal: boolean },
  context: Context,
): Promise<Project> {
  const { settings } = context;
  const edited = await rereadProject(project, after);
  const key = ({ file, rule }: FileProblem): string => `${rule} ${file}`;
  const known = new Set((await findProblems(project, before, settings)).map(key));
  const fresh = (await findProblems(edited, after, settings)).filter(
    (each) => !known.has(key(each)),
  );
  if (locksAreFinal && !fresh.some(({ rule }) => rule.endsWith('-syntax'))) {
    await checkLocks(edited, before, after);
  }
  const isMeant = ({ rule }: FileProblem): boolean =>
    settings.constraints === 'pin' && rule === 'constraint-exact';
  const due = fresh.filter((each) => !isMeant(each) && (locksAreFinal || each.kind !== 'lock'));
  await gate(due, after, context, lacksName(edited));
  return edited;
}
