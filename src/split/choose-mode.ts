import type { SplitMode } from '../settings/choices.js';
import { checkPackageName } from './check-package-name.js';
import { isUpToDate, placeHistory, placeWholeHistory } from './history/build-history.js';
import { findForkedFrom, holdsHistory, type Line } from './history/line.js';
import type { HistoryJob } from './history/history-job.js';
import type { MirrorJob, Placement } from './mirror-job.js';
import { warnOfMirrorOnlyFiles } from './mirror-only-files.js';
import { Recogniser } from './mirror/find-source-commit.js';
import { MirrorGraph } from './mirror/mirror-graph.js';
import { SameCommits } from './mirror/same-commit.js';
import { placeSnapshot } from './snapshot/build-snapshot.js';

type Placed = Placement & { mode: SplitMode };

/** How far back a tip's source is sought only to say which mode an unchanged mirror is in. */
const MOST_COMMITS_FOR_A_REPORT = 400;

function historyJobFor(job: MirrorJob, { branch, tip }: Line): HistoryJob {
  const held = new MirrorGraph(job.mirror, tip.id);
  const recogniser = new Recogniser(job.source, job.folder);
  const sameCommits = new SameCommits(job, held, recogniser);
  return { ...job, line: branch, nearestTip: tip, held, recogniser, sameCommits };
}

async function modeOfUpToDate(job: HistoryJob): Promise<SplitMode> {
  const { mirror, nearestTip, recogniser, sameCommits } = job;
  if (mirror.target.mode !== 'auto') return mirror.target.mode;
  const original = await sameCommits.findNearby(nearestTip, undefined, MOST_COMMITS_FOR_A_REPORT);
  const isCopy = original && (await recogniser.holdsMoreThan(nearestTip.tree, original));
  return isCopy ? 'history' : 'auto';
}

/** The job to continue as history, if there is one. Under `auto`, every line in question must hold history. */
async function chooseHistory(
  job: MirrorJob,
  own: HistoryJob | undefined,
  shown: Line | undefined,
): Promise<HistoryJob | undefined> {
  const { source, mirror } = job;
  if (mirror.target.mode === 'snapshot' || !shown) return undefined;
  const forkedFrom = own ? [] : await findForkedFrom(source, mirror);
  const candidates = forkedFrom.map((line) => historyJobFor(job, line));
  if (candidates.length === 0) candidates.push(own ?? historyJobFor(job, shown));
  for (const each of candidates) {
    if (await holdsHistory(each)) continue;
    return mirror.target.mode === 'history' ? each : undefined;
  }
  return candidates[0];
}

/** Whether all of the tip's files came from the source, so that an update deletes none of the mirror's own. */
async function isFromSource(job: HistoryJob): Promise<boolean> {
  const { nearestTip: tip, sameCommits, recogniser, line, mirror } = job;
  if (tip.mark || tip.source !== undefined) return true;
  if (mirror.target.mode === 'snapshot') return false;
  const { kind, original } = await sameCommits.provenanceOf(tip, line);
  if (!original) return false;
  return kind === 'amended' || [tip.tree, undefined].includes(recogniser.treeOf(original));
}

/** Chooses between history and a snapshot, checks the package, and builds the commits. `shown` is the branch, or else the default one. */
export async function place(job: MirrorJob, shown: Line | undefined): Promise<Placed> {
  const { mirror, tip, tagged, tree } = job;
  const { mode } = mirror.target;
  const own = tip && shown && historyJobFor(job, shown);
  if (own && mode !== 'snapshot' && (await isUpToDate(own)))
    return { commit: tip.id, how: 'no new commit', mode: await modeOfUpToDate(own) };

  // A tag with this very content shows the address to be right, whatever came after it.
  if (shown && tagged?.tree !== tree) await checkPackageName(job, shown.tip);
  if (mode === 'history' && !shown)
    return { ...(await placeWholeHistory(job)), heldBack: job.restriction, mode };

  const continued = mode === 'history' && own ? own : await chooseHistory(job, own, shown);
  const placed: Placed = continued
    ? { mode: 'history', ...(await placeHistory(continued)) }
    : { mode: 'snapshot', ...(await placeSnapshot(job)) };
  const replacesTip = tip && placed.heldBack === undefined && placed.commit !== tip.id;
  const mayLoseFiles = replacesTip && own && !(await isFromSource(own));
  const warning = mayLoseFiles && (await warnOfMirrorOnlyFiles(job, tip));
  return warning ? { ...placed, warnings: [...(placed.warnings ?? []), warning] } : placed;
}
