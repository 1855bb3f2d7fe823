import path from 'node:path';
import picomatch from 'picomatch';
import { editableFiles } from '../../context/editable.js';
import { filesAt, type Repositories } from '../../context/repositories.js';
import type { Clone } from '../../git/clone.js';
import type { LoggedCommit } from '../../git/history/commit-log.js';
import { tryReadObject } from '../../manifest/json.js';
import { joinPath } from '../../paths.js';
import { descendsFrom } from '../../plan/changes/commit-graph.js';
import { commitTypesWith } from '../../plan/changes/commit-messages.js';
import { groupFinder, type FormerFolder } from '../../plan/changes/ownership.js';
import { MANIFEST_FILES, type Package, type Project } from '../../project/project.js';
import { USUAL_CHANGELOG } from '../../settings/choices.js';
import { formerFolders } from '../former-folder.js';
import { hasScripts } from '../../settings/settings.js';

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
async function findFormerFolders(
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

/** Gives a test for the files that a release edits or builds. */
async function releaseEditFinder(
  repositories: Repositories,
  project: Project,
): Promise<(file: string) => boolean> {
  const { settings } = repositories;
  const edited = new Set(editableFiles(repositories, project, await filesAt(repositories)));
  const changelogs = [USUAL_CHANGELOG, settings.changelog].map((file) =>
    path.posix.basename(file).toLowerCase(),
  );
  const built = picomatch(
    settings.commitPaths
      .map((each) => joinPath(project.directory, each))
      .flatMap((each) => [each, `${each}/**`]),
    { dot: true },
  );
  return (file) =>
    edited.has(file) || changelogs.includes(path.posix.basename(file).toLowerCase()) || built(file);
}

/** Gives the groups that each of a repository's commits is a change in, going by its files. */
export async function readOwners(
  repositories: Repositories,
  clone: Clone,
  project: Project,
  commits: readonly LoggedCommit[],
): Promise<(commit: LoggedCommit) => (string | undefined)[]> {
  const groupsOf = groupFinder({
    project,
    former:
      clone === repositories.main ? await findFormerFolders(repositories, project, commits) : [],
    isEditedByRelease: await releaseEditFinder(repositories, project),
    types: commitTypesWith(repositories.settings.commitTypes),
    hasScripts: hasScripts(repositories.settings),
    tagged: new Set([...(await clone.refs()).tags.values()].map(({ commit }) => commit)),
  });
  return (commit) => {
    // An empty commit counts for the package at the root of its repository.
    const isEmpty = commit.files.length === 0 && commit.parents.length < 2;
    const files = (isEmpty ? ['.'] : commit.files).map((file) => joinPath(clone.path, file));
    return groupsOf({ ...commit, files });
  };
}
