import { count, shortId } from '../../text.js';
import { continueHistory } from './continue-history.js';
import { findBase, findStartingPoint, type StartingPoint } from './starting-point.js';
import { CoveredBySeal } from './seals.js';
import { placeSnapshot, placeSnapshotOffBranch } from '../snapshot/build-snapshot.js';
import type { HistoryJob } from './history-job.js';
import type { MirrorJob, Placement } from '../mirror-job.js';

/** About as many commits as one release brings at most. */
const COMMITS_OF_A_RELEASE = 500;

/**
 * Whether a tag can go on the tip: that has the folder's content, and no recent commit or merged
 * branch had any other. Then there is nothing to copy, however long ago the last change was.
 */
export async function isUpToDate({
  source,
  folderHistory,
  tip,
  tree,
}: HistoryJob): Promise<boolean> {
  if (tip?.tree !== tree || tip.mark) return false;
  let left = COMMITS_OF_A_RELEASE;
  for await (const commit of source.graph.firstParents(await source.head())) {
    if (await folderHistory.changesFolder(commit)) return false;
    if (--left === 0) return true;
  }
  return false;
}

/** Splits the whole history, for a mirror without a branch. */
export async function placeWholeHistory({ source, folder }: MirrorJob): Promise<Placement> {
  const { commit, size } = await source.history(folder);
  await source.completeFiles();
  return { commit, added: size, how: `${count(size, 'commit')}, from the beginning` };
}

/** The start of a branch that the mirror lacks: it grows from what the other branches hold. */
async function startOfNewBranch(job: HistoryJob): Promise<StartingPoint> {
  const { sameCommits, nearestTip, mirrorBranch } = job;
  const how = 'continued from its other branches';
  const { kind } = await sameCommits.provenanceOf(nearestTip, mirrorBranch);
  return { how, base: kind === 'snapshot' ? await findBase(job, nearestTip) : undefined };
}

/** Builds the commits that a mirror lacks, on top of what it holds. */
export async function placeHistory(job: HistoryJob): Promise<Placement & { mode?: 'snapshot' }> {
  const { source, folder, tip, tagged, needsTag, restriction } = job;
  const isMovable = tip !== undefined && restriction === undefined;
  const start = isMovable ? await findStartingPoint(job, tip) : await startOfNewBranch(job);
  const heldBack = restriction ?? start.heldBack;
  const current = tagged ?? tip;
  if (heldBack !== undefined && !needsTag) return { commit: current?.id, heldBack, how: '' };

  const onto = heldBack === undefined ? tip : undefined;
  let continued;
  try {
    continued = await continueHistory(job, { onto, base: start.base });
  } catch (error) {
    if (!(error instanceof CoveredBySeal) || job.mirror.target.mode !== 'auto') throw error;
    const snapshot = await (onto ? placeSnapshot(job) : placeSnapshotOffBranch(job));
    return { heldBack, ...snapshot, mode: 'snapshot' };
  }
  // A commit in the sealed past gets its content, without its history.
  if (!continued) return { ...(await placeSnapshotOffBranch(job)), heldBack };
  const { commit, originals } = continued;
  await source.completeFolder(folder, originals);
  const how =
    originals.length === 0
      ? `no new commit, on ${shortId(commit)}`
      : `${count(originals.length, 'commit')}, ${start.how}`;
  return { commit, heldBack, added: originals.length, how };
}
