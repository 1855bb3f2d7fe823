import { diffTrees } from '../git/objects/diff-trees.js';
import { joinPath } from '../paths.js';
import { listSome } from '../text.js';
import type { MirrorJob } from './mirror-job.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';

/** A warning that names the files which an update deletes from the tip, and which the folder never had. */
export async function warnOfMirrorOnlyFiles(
  { source, folder, mirror, tree }: MirrorJob,
  tip: MirrorCommit,
): Promise<string | undefined> {
  const { reader } = source.tools.objects;
  await mirror.fetchTrees(tip);
  const changes = await diffTrees(source.tools.objects, tip.tree, tree);
  const gone = changes.filter(({ after }) => !after);
  const excluded = await reader.readAll(
    gone.map(({ path }) => `${source.publication.commit}:${joinPath(folder.folder, path)}`),
  );
  const deleted = gone.filter((_, index) => excluded[index]?.type !== 'blob');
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
