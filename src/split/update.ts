import type { RefUpdate } from '../git/remote.js';
import type { MirrorCommit, MirrorRemote } from './mirror-remote.js';
import type { SplitSource } from './source.js';
import type { SplitFolder } from './folder-trees.js';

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
}

/** The commit that stands for the source on a mirror. */
export interface Placement {
  commit: string;
  /** Why the branch must stay where it is. */
  heldBack?: string;
  warning?: string;
}

export interface MirrorUpdate extends Placement {
  mode: 'history' | 'snapshot';
  refs: RefUpdate[];
}
