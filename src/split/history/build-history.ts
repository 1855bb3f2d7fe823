import { count, shortId } from '../../text.js';
import { continueHistory } from './continue-history.js';
import { findBase, findStartingPoint, type StartingPoint } from './starting-point.js';
import { placeSnapshotOffBranch } from '../snapshot/build-snapshot.js';
import type { HistoryJob, MirrorJob, Placement } from '../mirror-job.js';

/** About as many commits as one push brings at most. */
const RECENT_COMMITS = 30;
/** The same for one release, since a mirror may be updated only then. */
const COMMITS_OF_A_RELEASE = 500;

/**
 * Whether the folder has the tip's content, and no recent commit or merged branch had any other.
 * Then there is nothing to publish, however long ago its last change was.
 */
export async function isUpToDate({
  source,
  recogniser,
  tip,
  tree,
  needsTag,
}: HistoryJob): Promise<boolean> {
  if (tip?.tree !== tree) return false;
  if (tip.mark) return !needsTag;
  let left = needsTag ? COMMITS_OF_A_RELEASE : RECENT_COMMITS;
  for await (const commit of source.graph.firstParents(await source.head())) {
    const parents = await source.graph.parentsOf(commit);
    if (parents.some((parent) => recogniser.treeOf(parent) !== tree)) return false;
    if (--left === 0) return true;
  }
  return false;
}

/** Splits the whole history, for a mirror without a branch. */
export async function placeWholeHistory({ source, folder }: MirrorJob): Promise<Placement> {
  const { commit, size } = await source.history(folder);
  await source.completeFiles();
  return { commit, how: `${count(size, 'commit')}, from the beginning` };
}

/** A branch that the mirror lacks grows from what its other branches hold. */
async function startOfNewBranch(job: HistoryJob): Promise<StartingPoint> {
  const { recogniser, nearestTip, held } = job;
  const how = 'continued from its other branches';
  if (await recogniser.holdsHistory(held)) return { how };
  return { how, base: await findBase(job, nearestTip) };
}

/** Builds the commits that a mirror lacks, on top of what it holds. */
export async function placeHistory(job: HistoryJob): Promise<Placement> {
  const { source, folder, tip, tagged, needsTag, restriction } = job;
  const isMovable = tip !== undefined && restriction === undefined;
  const start = isMovable ? await findStartingPoint(job, tip) : await startOfNewBranch(job);
  const heldBack = restriction ?? start.heldBack;
  const current = tagged ?? tip;
  if (heldBack !== undefined && !needsTag) return { commit: current?.id, heldBack, how: '' };

  const onto = heldBack === undefined ? tip : undefined;
  const continued = await continueHistory(job, { onto, base: start.base });
  // What came before a base stays unpublished, so such a commit gets its content without its past.
  if (!continued) return { ...(await placeSnapshotOffBranch(job)), heldBack };
  const { commit, originals } = continued;
  await source.completeFolder(folder, originals);
  const how =
    originals.length === 0
      ? `no new commit, on ${shortId(commit)}`
      : `${count(originals.length, 'commit')}, ${start.how}`;
  return { commit, heldBack, how };
}
