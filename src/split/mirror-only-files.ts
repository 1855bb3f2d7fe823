import { joinPath } from '../paths.js';
import { listSome } from '../text.js';
import type { MirrorJob } from './mirror-job.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';

/** A warning that names the files which an update deletes from the tip, and which the folder never had. */
export async function warnOfMirrorOnlyFiles(
  { source, folder, mirror, tree }: MirrorJob,
  tip: MirrorCommit,
): Promise<string | undefined> {
  const changes = await source.treeById(tree).changesFrom(await mirror.treeAt(tip));
  const files = await source.tools.clone.filesAt(source.publication.commit);
  // A file that the source has is merely excluded.
  const deleted = changes.filter(
    ({ path, after }) => !after && files.kind(joinPath(folder.folder, path)) !== 'file',
  );
  if (deleted.length === 0) return undefined;
  const versions = await source.versionsOf(
    folder,
    deleted.map(({ path }) => path),
  );
  const paths = deleted
    .filter(
      ({ path, before }) => !versions.some((each) => each.path === path && each.id === before?.id),
    )
    .map(({ path }) => path);
  if (paths.length === 0) return undefined;
  return `${mirror.remote.label} has files that are not from ${folder.folder}, and this update deletes them: ${listSome(paths, 20)}. Add them to ${folder.folder} to keep them.`;
}
