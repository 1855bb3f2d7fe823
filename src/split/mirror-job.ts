import type { RefUpdate } from '../git/remote/remote.js';
import type { Tree } from '../git/tree/tree.js';
import type { Mirror } from '../project/project.js';
import type { SplitMode } from '../settings/choices.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';
import type { MirrorRemote } from './mirror/mirror-remote.js';
import type { SplitFolder } from './source/folder-trees.js';
import type { SplitSource } from './source/source.js';

/** One folder on its way to one mirror. */
export interface MirrorJob {
  source: SplitSource;
  folder: SplitFolder;
  mirror: MirrorRemote;
  /** The folder's tree, less its excludes. */
  tree: string;
  /** The tip of the mirror's branch, if that exists. */
  tip: MirrorCommit | undefined;
  /** The commit that already has the tag, with the right content. */
  tagged: MirrorCommit | undefined;
  /** The tag's name there, or else that of the release which the snapshot is named after. */
  title: string | undefined;
  needsTag: boolean;
  /** Why this source may not move the mirror's branch, whatever that holds. */
  restriction: string | undefined;
}

/** The commit that stands for the source on a mirror. */
export interface Placement {
  /** Undefined where the mirror is to get nothing, and holds nothing. */
  commit: string | undefined;
  /** How many new commits that takes. */
  added?: number;
  /** What they build on, for the debug log. */
  how: string;
  /** Why the branch must stay where it is. */
  heldBack?: string;
  /** What the mirror loses of its own. */
  warnings?: string[];
}

export interface MirrorUpdate extends Placement {
  /** `auto` where nothing was due, so that it did not have to be decided. */
  mode: SplitMode;
  refs: RefUpdate[];
  /** Origin no longer holds the source, so the mirror gets nothing. */
  isRemoved?: boolean;
  /** What the push needs that no check can ask the server for. */
  advice?: string;
  /** A warning that the new branch takes over from the mirror's default one. */
  staleDefault?: string;
}

/** The files of a mirror's commit, as today's excludes would have left them. */
export async function filesOf(
  { mirror, folder }: Pick<MirrorJob, 'mirror' | 'folder'>,
  commit: MirrorCommit,
): Promise<Tree> {
  const whole = await mirror.treeAt(commit);
  return (await whole.folder('.', folder.exclude)) ?? whole;
}

/** The id of a mirror's tree as today's excludes would have left it. Without any, nothing is fetched. */
export async function contentOf(
  job: Pick<MirrorJob, 'mirror' | 'folder'>,
  commit: MirrorCommit,
): Promise<string> {
  return job.folder.exclude.length === 0 ? commit.tree : (await filesOf(job, commit)).id;
}

/** The remedy that gives one mirror a snapshot, and leaves the mode of all others alone. */
export function snapshotOnce({ path, hasOwnMode }: Mirror, tag?: string): string {
  if (hasOwnMode)
    return `set "split-mode": "snapshot" in the entry of ${path} in packages, for one run.`;
  const version = tag === undefined ? '' : ` and, once origin has that tag, version ${tag}`;
  return `run the command "split" with only ${path}, split-mode snapshot${version}.`;
}
