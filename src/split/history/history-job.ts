import type { MirrorJob } from '../mirror-job.js';
import type { FolderHistory } from '../source/folder-history.js';
import type { MirrorCommit } from '../mirror/mirror-commit.js';
import type { MirrorGraph } from '../mirror/mirror-graph.js';
import type { SameCommits } from '../mirror/same-commit.js';

/** A job for a mirror that has a branch, and so may hold history. */
export interface HistoryJob extends MirrorJob {
  /** The mirror's branch that is continued: its own, or the one that a new branch forked from. */
  mirrorBranch: string;
  /** The tip of that. */
  nearestTip: MirrorCommit;
  mirrorGraph: MirrorGraph;
  folderHistory: FolderHistory;
  sameCommits: SameCommits;
}
