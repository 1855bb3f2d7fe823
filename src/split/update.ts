import type { RefUpdate } from '../git/remote.js';
import type { Mirror, MirrorCommit } from './mirror.js';
import type { SplitSource } from './source.js';
import type { SplitFolder } from './target.js';

/** One folder on its way to one mirror. */
export interface MirrorJob {
  source: SplitSource;
  folder: SplitFolder;
  mirror: Mirror;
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
  /** Where the mirror's branch was when they were built. */
  tip: string | undefined;
}
