import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { joinPath } from '../paths.js';
import { FOREIGN_LOCKS } from '../plan/edits/edit-warnings.js';
import { OWN_VERSION_FILE } from '../plan/versions/pull-request-versions.js';
import { filesAbove, locksOf, type Editable } from '../plan/edits/apply-edits.js';
import { listVersionFiles } from '../plan/edits/version-files.js';
import { versionedManifests, type Project } from '../project/project.js';
import type { Context } from './context.js';

function versionFilesIn({ settings }: Context, project: Project, files: Files): string[] {
  return project.groups
    .flatMap((group) => listVersionFiles(files, project, group, settings.versionFiles))
    .map(({ file }) => file);
}

/** The files that a release may edit or has to warn of, changelogs aside. They need not exist. */
export function editableFiles(context: Context, project: Project, files: Files): string[] {
  const manifests = versionedManifests(project);
  return [
    ...manifests.flatMap((each) => [each.file, ...locksOf(each)]),
    ...manifests.flatMap((each) =>
      each.type === 'npm' ? filesAbove(each, [...FOREIGN_LOCKS.keys()]) : [],
    ),
    ...versionFilesIn(context, project, files),
    joinPath(project.directory, OWN_VERSION_FILE),
  ];
}

/** Reads everything that a release may edit, or has to warn of. */
export async function readEditable(
  context: Context,
  project: Project,
  files: Files,
): Promise<Editable> {
  const manifests = versionedManifests(project);
  const contents = new Map(manifests.map(({ file, bytes }) => [file, bytes]));
  for (const file of new Set(editableFiles(context, project, files))) {
    const bytes = contents.get(file) ?? (await files.read(file));
    if (bytes) contents.set(file, bytes);
  }
  const missing = versionFilesIn(context, project, files).find((file) => !contents.has(file));
  if (missing === undefined) return { manifests, contents };
  throw new UserError(
    `${quote(missing)} in version-files is not a committed file. Commit it or correct the path, which is relative to working-directory.`,
  );
}
