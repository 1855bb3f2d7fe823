import { listSome, shortId } from '../text.js';
import { highest, isAbove, parseVersion } from '../version/version.js';
import type { MirrorCommit } from './mirror-remote.js';
import { snapshotMessage, type SnapshotMark } from './snapshot-mark.js';
import type { MirrorJob, Placement } from './update.js';

const LATER = 'it already holds later content';

/** Why the branch must not get this source, judged by the source that it last got. */
async function compareSources(job: MirrorJob, mark: SnapshotMark): Promise<string | undefined> {
  const { source, mirror } = job;
  const { clone } = source.tools;
  const { commit, branch } = source.publication;
  if (await clone.isAncestor(mark.source, commit)) return undefined;
  await source.fetchOriginBranches();
  const isKnown = await clone.objects.has(mark.source);
  if (isKnown && (await clone.isAncestor(commit, mark.source))) return LATER;
  const isShared = mirror.target.branch !== undefined && mark.branch !== branch;
  if (isShared && !(await source.isOnDefaultBranch())) {
    return `it follows another line (${mark.branch ?? shortId(mark.source)})`;
  }
  // The branch was rewritten, or takes the mirror back. Only what is on it now may be mirrored.
  const tip = await source.originTip();
  if (tip === undefined) return undefined;
  const isCurrent = (await source.isOvertaken()) || (await clone.isAncestor(tip, commit));
  return isCurrent && !(await clone.isAncestor(mark.source, tip)) ? undefined : LATER;
}

/** Another tool's commits name no source, but a version on the tip tells how far the mirror is. */
function hasHigherTag({ mirror, source }: MirrorJob, tip: MirrorCommit): boolean {
  const own = parseVersion(source.publication.tag ?? '');
  const onTip = [...mirror.refs.tags].filter(([, { commit }]) => commit === tip.id);
  const theirs = highest(onTip.map(([name]) => parseVersion(name)));
  return own !== undefined && theirs !== undefined && isAbove(theirs, own);
}

async function reasonToHold(
  job: MirrorJob,
  tip: MirrorCommit,
  mark: SnapshotMark | undefined,
): Promise<string | undefined> {
  const { source, folder, tree } = job;
  if (mark) {
    const reason = await compareSources(job, mark);
    if (reason !== undefined) return reason;
  }
  if (tip.tree === tree) return undefined;
  // An unchanged folder gets no snapshot, so the mark can be older than what the mirror stands for.
  if (await source.hasLater(folder, tip.tree)) return LATER;
  if (mark) return undefined;
  if (hasHigherTag(job, tip)) return LATER;
  const isUnknown = source.publication.isForeignTag && (await source.isOvertaken());
  return isUnknown ? 'it may hold later content than this tag' : undefined;
}

async function nearestAncestorSnapshot({
  source,
  mirror,
}: MirrorJob): Promise<MirrorCommit | undefined> {
  const snapshots = (await mirror.snapshots()).reverse();
  if (snapshots.length === 0) return undefined;
  const bySource = new Map(snapshots.map((commit) => [commit.mark?.source, commit]));
  return bySource.get((await source.ancestors()).find((commit) => bySource.has(commit)));
}

async function snapshotOn(job: MirrorJob, parent: MirrorCommit | undefined): Promise<string> {
  const { source, tree, tagged } = job;
  if (parent?.tree === tree) return parent.id;
  if (tagged && tagged.parents[0] === parent?.id) return tagged.id;
  return source.tools.author.commit(source.tools.objects, {
    tree,
    parents: parent ? [parent.id] : [],
    message: snapshotMessage(source.publication),
    time: await source.time(),
  });
}

function describeOverwritten(job: MirrorJob, commits: readonly MirrorCommit[]): string {
  const named = commits.map(({ id, subject }) => `${shortId(id)} (${subject})`);
  return `${job.mirror.remote.label} has commits that were made there directly: ${listSome(named, 10)}. The snapshot undoes their changes; make them in ${job.folder.folder} to keep them.`;
}

export async function placeSnapshot(job: MirrorJob, needsTag: boolean): Promise<Placement> {
  const { mirror, tip, tagged } = job;
  if (tip === undefined) {
    return { commit: tagged?.id ?? (await snapshotOn(job, await nearestAncestorSnapshot(job))) };
  }
  const recent = tip.mark ? [tip] : await mirror.walk([tip.id], ({ mark }) => mark !== undefined);
  const latest = recent.find(({ mark }) => mark);
  const heldBack = await reasonToHold(job, tip, latest?.mark);
  if (heldBack !== undefined) {
    if (!needsTag) return { commit: (tagged ?? tip).id, heldBack };
    return { commit: await snapshotOn(job, await nearestAncestorSnapshot(job)), heldBack };
  }
  const commit = await snapshotOn(job, tip);
  if (latest === undefined || latest === tip || commit === tip.id) return { commit };
  return {
    commit,
    warning: describeOverwritten(
      job,
      recent.filter(({ mark }) => !mark),
    ),
  };
}
