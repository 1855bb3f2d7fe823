import { UserError } from '../errors.js';
import { branchRef, nameInTheWay, tagRef, tipOf } from '../git/refs.js';
import type { RefUpdate } from '../git/remote/remote.js';
import type { SplitMode } from '../settings/choices.js';
import type { SplitFolder } from './source/folder-trees.js';
import type { MirrorCommit } from './mirror/mirror-commit.js';
import { FIRST_DEPTH, MirrorGraph } from './mirror/mirror-graph.js';
import type { MirrorRemote } from './mirror/mirror-remote.js';
import { checkPackageName } from './check-package-name.js';
import { isUpToDate, placeHistory, placeWholeHistory } from './history/build-history.js';
import { placeSnapshot } from './snapshot/build-snapshot.js';
import { Recogniser } from './mirror/find-source-commit.js';
import type { SplitSource } from './source/source.js';
import type { HistoryJob, MirrorJob, MirrorUpdate, Placement } from './mirror-job.js';
import { workflowsAdvice } from './workflow-permission.js';

/** How far back a tip's source is sought only to say which mode an idle mirror is in. */
const MOST_COMMITS_FOR_A_REPORT = 400;

function branchRestriction(
  { publication }: SplitSource,
  { target }: MirrorRemote,
): string | undefined {
  const { branch, isReleaseBranch } = publication;
  const isRestricted = branch !== undefined && target.branch !== undefined && !isReleaseBranch;
  return isRestricted
    ? `${branch} is not among the branches that may move ${target.branch}`
    : undefined;
}

/** Why the mirror cannot have a branch of that name. */
function branchNameConflict(
  { refs }: MirrorRemote,
  branch: string | undefined,
): string | undefined {
  const other = branch && nameInTheWay(branch, refs.branches.keys());
  return other && `git cannot hold ${branch} beside the branch ${other} that is there`;
}

function checkTagName({ refs, remote }: MirrorRemote, tag: string): void {
  const other = nameInTheWay(tag, refs.tags.keys());
  if (other === undefined) return;
  throw new UserError(
    `${remote.label} has the tag ${other}, and git cannot hold ${tag} beside it. Set version to another one.`,
  );
}

/** Refuses a mirror of another package, and a tag on other content. */
async function checkMirror(
  job: MirrorJob,
  nearestTip: MirrorCommit | undefined,
  tag: string | undefined,
): Promise<void> {
  const { mirror, tagged, tree } = job;
  // A tag with this very content shows the address to be right, whatever came after it.
  if (nearestTip && tagged?.tree !== tree) await checkPackageName(job, nearestTip);
  if (!tagged || tagged.tree === tree) return;
  throw new UserError(
    `${mirror.remote.label} already has the tag ${mirror.findTag(tag)} on other content. A published tag never moves: set version to a higher one.`,
  );
}

async function modeOfUpToDate({ mirror, nearestTip, recogniser }: HistoryJob): Promise<SplitMode> {
  if (mirror.target.mode !== 'auto') return mirror.target.mode;
  const original = await recogniser.sourceOf(nearestTip, MOST_COMMITS_FOR_A_REPORT);
  return original && (await recogniser.holdsMoreThanFolder(original)) ? 'history' : 'auto';
}

/** Chooses between history and a snapshot, checks the mirror, and builds the commits. */
async function place(
  job: MirrorJob,
  past: Pick<HistoryJob, 'nearestTip' | 'held' | 'recogniser'> | undefined,
  tag: string | undefined,
): Promise<Placement & { mode: SplitMode }> {
  const { mode } = job.mirror.target;
  const mayBeHistory = mode === 'history' || (mode === 'auto' && past && !past.nearestTip.mark);
  const continued = mayBeHistory && past ? { ...job, ...past } : undefined;
  if (continued && (await isUpToDate(continued))) {
    await checkMirror(job, undefined, tag);
    return {
      commit: continued.nearestTip.id,
      how: 'no new commit',
      mode: await modeOfUpToDate(continued),
    };
  }
  // The source has the files of a tip that is a copy, and then the check need not fetch them.
  if (continued && !continued.nearestTip.mark)
    await continued.recogniser.sourceOf(continued.nearestTip);
  await checkMirror(job, past?.nearestTip, tag);

  if (mode === 'history' && !continued) {
    return { ...(await placeWholeHistory(job)), heldBack: job.restriction, mode };
  }
  if (
    continued &&
    (mode === 'history' || (await continued.recogniser.holdsHistory(continued.held)))
  ) {
    return { ...(await placeHistory(continued)), mode: 'history' };
  }
  return { ...(await placeSnapshot(job)), mode: 'snapshot' };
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
  const existing = spelled === undefined ? undefined : mirror.refs.tags.get(spelled);
  const nearestTipId = await mirror.tipOrOther(branch);
  const held = nearestTipId === undefined ? undefined : new MirrorGraph(mirror, nearestTipId);
  const wanted = [nearestTipId, existing?.object].filter((id) => id !== undefined);
  // Where there may be history, one fetch also brings what the first look at it needs.
  if (mirror.target.mode === 'snapshot') await mirror.fetch(wanted, 1);
  else await mirror.fetch([...wanted, ...mirror.refs.branches.values()], FIRST_DEPTH);

  const nearestTip = nearestTipId === undefined ? undefined : await mirror.commit(nearestTipId);
  const tip = tipOf(mirror.refs, branch) === undefined ? undefined : nearestTip;
  const tagged = existing && (await mirror.commit(existing.object));
  const needsTag = tag !== undefined && !tagged;
  if (needsTag) checkTagName(mirror, tag);
  const restriction = branchRestriction(source, mirror) ?? branchNameConflict(mirror, branch);
  const job: MirrorJob = {
    source,
    folder,
    mirror,
    tree,
    tip,
    tagged,
    title: tag ?? publication.tag,
    needsTag,
    restriction,
  };
  const past = nearestTip &&
    held && { nearestTip, held, recogniser: new Recogniser(source, folder) };
  const placement = await place(job, past, tag);

  const { commit, heldBack } = placement;
  const refs: RefUpdate[] = [];
  if (commit && branch && heldBack === undefined && commit !== tip?.id) {
    refs.push({ ref: branchRef(branch), id: commit });
  }
  if (commit && needsTag) {
    const written = { name: tag, commit, message: `Release ${tag}\n`, time: await source.time() };
    refs.push({ ref: tagRef(tag), id: await tools.author.tag(tools.objects, written) });
  }
  const advice = refs.length > 0 ? await workflowsAdvice(job, nearestTip) : undefined;
  return { ...placement, commit: tagged?.id ?? commit, refs, advice };
}
