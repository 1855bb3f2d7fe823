import path from 'node:path';
import picomatch from 'picomatch';
import type { Clone } from '../../git/clone.js';
import { joinPath } from '../../paths.js';
import { groupFinder } from '../../plan/changes/ownership.js';
import type { Project } from '../../project/project.js';
import { USUAL_CHANGELOG } from '../../settings/choices.js';
import { editableFiles } from '../../context/editable.js';
import { type Repositories, filesAt } from '../../context/repositories.js';
import type { LoggedCommit } from '../../git/history/commit-log.js';
import { findFormerFolders } from './former-folders.js';
import { commitTypesWith } from '../../plan/changes/commit-messages.js';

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
    hasComposerLines: repositories.settings.composer.length > 0,
    tagged: new Set([...(await clone.refs()).tags.values()].map(({ commit }) => commit)),
  });
  return (commit) => {
    // An empty commit counts for the package at the root of its repository.
    const isEmpty = commit.files.length === 0 && commit.parents.length < 2;
    const files = (isEmpty ? ['.'] : commit.files).map((file) => joinPath(clone.path, file));
    return groupsOf({ ...commit, files });
  };
}
