import type { Commit } from '../../git/history/commit-log.js';
import { joinPath, within } from '../../paths.js';
import { ownerFinder } from '../../project/groups.js';
import { hasGroups, type GroupName, type Project } from '../../project/project.js';
import { OWN_VERSION_FILE } from '../versions/pull-request-versions.js';
import { kindOf, type CommitTypes } from './commit-messages.js';
import { hasReleaseMark } from './release-commits.js';

/** A commit with the files that it changes, from the root of the project's repository. */
export interface CommitWithFiles extends Commit {
  files: readonly string[];
}

/** A folder that a package has left. */
export interface FormerFolder {
  folder: string;
  group: GroupName;
  /** Whether the folder was still the package's in a commit. */
  heldAt: (commit: string) => boolean;
}

export interface Ownership {
  project: Project;
  former: readonly FormerFolder[];
  types: CommitTypes;
  /** Whether a release edits a file, or builds it. */
  isEditedByRelease: (file: string) => boolean;
  /** Composer lines and a build can change any file in a release's commit. */
  hasScripts: boolean;
  /** The commits that origin has tagged. */
  tagged: ReadonlySet<string>;
}

/** The files in which a commit holds work, and not only a release's own edits. */
function workIn({ id, message, files }: CommitWithFiles, ownership: Ownership): readonly string[] {
  const { project, isEditedByRelease, hasScripts, tagged } = ownership;
  // A squashed release pull request has lost its mark, but still changes this file.
  const isProposal =
    hasGroups(project) && files.includes(joinPath(project.directory, OWN_VERSION_FILE));
  if (!isProposal && !hasReleaseMark(message)) return files;
  const isTyped = kindOf(message, ownership.types) !== 'other';
  const work = files.filter((file) => !isEditedByRelease(file));
  if (work.length === 0) return isTyped && !tagged.has(id) ? files : [];
  return !isTyped && hasScripts ? [] : work;
}

/** Gives the groups that a commit is a change in: those that owned its files at the time. */
export function groupFinder(ownership: Ownership): (commit: CommitWithFiles) => GroupName[] {
  const ownerOf = ownerFinder(ownership.project);
  const depthOf = ({ folder }: { folder: string }): number => (folder === '.' ? 0 : folder.length);
  return (commit) => {
    const former = ownership.former.filter(({ heldAt }) => heldAt(commit.id));
    return workIn(commit, ownership).flatMap((file) => {
      const earlier = former.filter(({ folder }) => within(folder, file));
      const owners = [ownerOf(file) ?? [], earlier].flat();
      // The innermost folder wins, and of two equal ones the former.
      const owner = owners.sort((a, b) => depthOf(a) - depthOf(b)).at(-1);
      return owner ? [owner.group] : [];
    });
  };
}
