import path from 'node:path';
import type { Repositories } from '../../context/repositories.js';
import type { LoggedCommit } from '../../git/history/commit-log.js';
import { tryReadObject } from '../../manifest/lenient.js';
import { descendsFrom } from '../../plan/changes/commit-graph.js';
import type { FormerFolder } from '../../plan/changes/ownership.js';
import { MANIFEST_FILES, type Package, type Project } from '../../project/project.js';
import { formerFolders } from '../former-folder.js';

const MANIFESTS: readonly string[] = Object.values(MANIFEST_FILES);

/** The package whose manifest a commit has deleted, if that package lives on elsewhere. */
async function findMoved(
  repositories: Repositories,
  project: Project,
  commit: LoggedCommit,
  file: string,
): Promise<Package | undefined> {
  const { main } = repositories;
  const [parent = ''] = commit.parents;
  const bytes = await (await main.treeAt(parent)).read(file);
  const name = bytes && tryReadObject(bytes)?.name;
  const ofItsKind = project.packages.filter(
    ({ manifest }) => manifest && path.posix.basename(manifest.file) === path.posix.basename(file),
  );
  const named = ofItsKind.find((each) => each.name !== undefined && each.name === name);
  if (named) return named;

  // It may have been renamed along with its folder.
  for (const each of ofItsKind.filter(
    ({ manifest }) => manifest && commit.files.includes(manifest.file),
  )) {
    const times = {
      then: await main.filesAt(parent),
      now: await main.filesAt(commit.id),
    };
    const [old, other] = await formerFolders(each, times);
    if (old === path.posix.dirname(file) && other === undefined) return each;
  }
  return undefined;
}

/** The folders that packages have left during these commits of the project's own repository. */
export async function findFormerFolders(
  repositories: Repositories,
  project: Project,
  commits: readonly LoggedCommit[],
): Promise<FormerFolder[]> {
  const former: FormerFolder[] = [];
  for (const commit of commits) {
    for (const file of commit.deleted.filter((each) =>
      MANIFESTS.includes(path.posix.basename(each)),
    )) {
      const moved = await findMoved(repositories, project, commit, file);
      if (!moved) continue;
      const isLater = descendsFrom(commits, commit.id);
      former.push({
        folder: path.posix.dirname(file),
        group: moved.group,
        heldAt: (id) => id === commit.id || !isLater(id),
      });
    }
  }
  return former;
}
