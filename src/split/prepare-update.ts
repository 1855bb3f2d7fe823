import { describeRemoved } from '../git/history/standing.js';
import { branchRef, tagRef, tipOf } from '../git/refs.js';
import type { RefUpdate } from '../git/remote/remote.js';
import type { SplitMode } from '../settings/choices.js';
import {
  checkPackageName,
  checkTag,
  findRestriction,
  warnOfMirrorOnlyFiles,
  warnOfStaleDefault,
  workflowsAdvice,
} from './checks.js';
import { isUpToDate, placeHistory, placeWholeHistory } from './history/build-history.js';
import type { HistoryJob } from './history/history-job.js';
import { findForkedFrom, holdsHistory, type MirrorBranch } from './history/mirror-branch.js';
import type { MirrorJob, MirrorUpdate, Placement } from './mirror-job.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';
import { MirrorGraph } from './mirror/mirror-graph.js';
import type { MirrorRemote } from './mirror/mirror-remote.js';
import { SameCommits } from './mirror/same-commit.js';
import { placeSnapshot } from './snapshot/build-snapshot.js';
import { FolderHistory } from './source/folder-history.js';
import type { SplitFolder } from './source/folder-trees.js';
import type { SplitSource } from './source/source.js';

type Placed = Placement & { mode: SplitMode };

/** How far back a tip's source is sought only to say which mode an unchanged mirror is in. */
const MOST_COMMITS_FOR_A_REPORT = 400;

function historyJobFor(job: MirrorJob, { branch, tip }: MirrorBranch): HistoryJob {
  const mirrorGraph = new MirrorGraph(job.mirror, tip.id);
  const folderHistory = new FolderHistory(job.source, job.folder);
  const sameCommits = new SameCommits(job, mirrorGraph, folderHistory);
  return { ...job, mirrorBranch: branch, nearestTip: tip, mirrorGraph, folderHistory, sameCommits };
}

async function modeOfUpToDate(job: HistoryJob): Promise<SplitMode> {
  const { mirror, nearestTip, folderHistory, sameCommits } = job;
  if (mirror.target.mode !== 'auto') return mirror.target.mode;
  const original = await sameCommits.findNearby(nearestTip, undefined, MOST_COMMITS_FOR_A_REPORT);
  const isCopy = original && (await folderHistory.holdsMoreThan(nearestTip.tree, original));
  return isCopy ? 'history' : 'auto';
}

/** The job to continue as history, if there is one. Under `auto`, every branch in question must hold history. */
async function chooseHistory(
  job: MirrorJob,
  own: HistoryJob | undefined,
  shown: MirrorBranch | undefined,
): Promise<HistoryJob | undefined> {
  const { source, mirror } = job;
  if (mirror.target.mode === 'snapshot' || !shown) return undefined;
  const forkedFrom = own ? [] : await findForkedFrom(source, mirror);
  const candidates = forkedFrom.map((mirrorBranch) => historyJobFor(job, mirrorBranch));
  if (candidates.length === 0) candidates.push(own ?? historyJobFor(job, shown));
  for (const each of candidates) {
    if (await holdsHistory(each)) continue;
    return mirror.target.mode === 'history' ? each : undefined;
  }
  return candidates[0];
}

/** Whether all of the tip's files came from the source, so that an update deletes none of the mirror's own. */
async function isFromSource(job: HistoryJob): Promise<boolean> {
  const { nearestTip: tip, sameCommits, folderHistory, mirrorBranch, mirror } = job;
  if (tip.mark || tip.source !== undefined) return true;
  if (mirror.target.mode === 'snapshot') return false;
  const { kind, original } = await sameCommits.provenanceOf(tip, mirrorBranch);
  if (!original) return false;
  return kind === 'amended' || [tip.tree, undefined].includes(folderHistory.treeOf(original));
}

/** Chooses between history and a snapshot, checks the package, and builds the commits. `shown` is the branch, or else the default one. */
async function place(job: MirrorJob, shown: MirrorBranch | undefined): Promise<Placed> {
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

/** For a mirror that has the folder's tree and is due no tag. Its mode is told only where that is free. */
function idleUpdate(
  { target }: MirrorRemote,
  tip: MirrorCommit,
  tagged?: MirrorCommit,
): MirrorUpdate {
  const mode = target.mode === 'auto' && tip.mark ? 'snapshot' : target.mode;
  return { commit: (tagged ?? tip).id, how: 'no new commit', mode, refs: [] };
}

/** Checks a mirror and builds what it lacks. Nothing is pushed. */
export async function prepareUpdate(
  source: SplitSource,
  folder: SplitFolder,
  mirror: MirrorRemote,
  tag: string | undefined,
): Promise<MirrorUpdate> {
  const { publication, tools } = source;
  const tree = await source.tree(folder);
  const branch = publication.branch && (mirror.target.branch ?? publication.branch);
  const spelled = mirror.findTag(tag);
  const existing = spelled === undefined ? undefined : mirror.refs.tags.get(spelled)?.object;
  const needsTag = tag !== undefined && existing === undefined;
  const hasBranch = tipOf(mirror.refs, branch) !== undefined;
  const shownBranch = hasBranch ? branch : await mirror.defaultBranch();
  const shownId = tipOf(mirror.refs, shownBranch);
  const wanted = [shownId, existing].filter((id) => id !== undefined);
  await mirror.fetchForUpdate(wanted, { mayBeIdle: hasBranch && !needsTag });

  const shownTip = shownId === undefined ? undefined : await mirror.commit(shownId);
  const tip = hasBranch ? shownTip : undefined;
  const tagged = existing === undefined ? undefined : await mirror.commit(existing);
  if (tag !== undefined) checkTag(mirror, tag, { tagged, tree });
  if (tip?.tree === tree && !needsTag) return idleUpdate(mirror, tip, tagged);
  if ((await source.origin.standing()) === 'removed') {
    const heldBack = describeRemoved(publication.builtOn ?? publication.commit);
    return {
      commit: tip?.id,
      how: '',
      mode: mirror.target.mode,
      refs: [],
      heldBack,
      isRemoved: true,
    };
  }

  const job: MirrorJob = {
    source,
    folder,
    mirror,
    tree,
    tip,
    tagged,
    title: tag ?? publication.tag,
    needsTag,
    restriction: await findRestriction(source, mirror),
  };
  // Its trees tell the push which files the mirror has.
  if (shownTip) await mirror.treeAt(shownTip);
  const shown = shownTip && shownBranch ? { branch: shownBranch, tip: shownTip } : undefined;
  const placement = await place(job, shown);

  const { commit, heldBack } = placement;
  const refs: RefUpdate[] = [];
  if (commit && branch && heldBack === undefined && commit !== tip?.id) {
    refs.push({ ref: branchRef(branch), id: commit });
  }
  if (commit && needsTag) {
    const written = { name: tag, commit, message: `Release ${tag}\n`, time: await source.time() };
    refs.push({ ref: tagRef(tag), id: await tools.author.tag(tools.objects, written) });
  }
  const advice = refs.length > 0 ? await workflowsAdvice(job, shownTip) : undefined;
  const isCreated = !hasBranch && refs.some(({ ref }) => ref === branchRef(branch ?? ''));
  const staleDefault = isCreated && shown ? await warnOfStaleDefault(job, shown.branch) : undefined;
  return { ...placement, commit: tagged?.id ?? commit, refs, advice, staleDefault };
}
