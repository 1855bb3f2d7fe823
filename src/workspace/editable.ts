import { quote, UserError } from '../errors.js';
import type { Files } from '../files.js';
import { joinPath } from '../paths.js';
import { FOREIGN_LOCKS } from '../plan/edits/check-installable.js';
import { OWN_VERSION_FILE } from '../plan/versions/pull-request-versions.js';
import { filesAbove, locksOf, type Editable } from '../plan/edits/apply-edits.js';
import { listVersionFiles } from '../plan/edits/version-files.js';
import { versionedManifests, type Project } from '../project/project.js';
import type { Context } from './context.js';

/** Reads everything that a release may edit, or has to warn of. */
export async function readEditable(
  { settings }: Context,
  project: Project,
  files: Files,
): Promise<Editable> {
  const manifests = versionedManifests(project);
  const versionFiles = project.groups
    .flatMap((group) => listVersionFiles(files, project, group, settings.versionFiles))
    .map(({ file }) => file);
  const wanted = [
    ...manifests.flatMap(locksOf),
    ...manifests.flatMap((each) =>
      each.type === 'npm' ? filesAbove(each, [...FOREIGN_LOCKS.keys()]) : [],
    ),
    ...versionFiles,
    joinPath(project.directory, OWN_VERSION_FILE),
  ];
  const contents = new Map<string, Uint8Array>();
  for (const file of new Set(wanted)) {
    const bytes = await files.read(file);
    if (bytes) contents.set(file, bytes);
  }
  const missing = versionFiles.find((file) => !contents.has(file));
  if (missing === undefined) return { manifests, contents };
  throw new UserError(
    `${quote(missing)} in version-files is not a committed file. Commit it or correct the path, which is relative to working-directory.`,
  );
}
