import path from 'node:path';
import { CommitFiles } from '../../git/commit-files.js';
import { tryReadObject } from '../../manifest/lenient.js';
import { descendsFrom } from '../../plan/changes/commit-graph.js';
import type { FormerFolder } from '../../plan/changes/ownership.js';
import { formerFolder } from '../../project/past.js';
import { MANIFEST_FILES, type Project, type Package } from '../../project/project.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { LoggedCommit } from '../facts/commit-log.js';

const MANIFESTS: readonly string[] = Object.values(MANIFEST_FILES);

/** The package whose manifest a commit has deleted, if that package lives on elsewhere. */
async function findMoved(
  workspace: Workspace,
  project: Project,
  commit: LoggedCommit,
  file: string,
): Promise<Package | undefined> {
  const { main } = workspace;
  const [parent = ''] = commit.parents;
  await main.completeObjects(['--no-walk', parent]);
  const bytes = (await main.objects.reader.read(`${parent}:${file}`))?.content;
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
      then: await CommitFiles.of(main, parent),
      now: await CommitFiles.of(main, commit.id),
    };
    const old = await formerFolder(each, times).catch(() => undefined);
    if (old === path.posix.dirname(file)) return each;
  }
  return undefined;
}

/** The folders that packages have left during these commits of the project's own repository. */
export async function findFormerFolders(
  workspace: Workspace,
  project: Project,
  commits: readonly LoggedCommit[],
): Promise<FormerFolder[]> {
  const former: FormerFolder[] = [];
  for (const commit of commits) {
    for (const file of commit.deleted.filter((each) =>
      MANIFESTS.includes(path.posix.basename(each)),
    )) {
      const moved = await findMoved(workspace, project, commit, file);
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
