import { shortId } from '../../text.js';
import { isAbove, parseVersion } from '../../version/version.js';
import type { MirrorJob } from '../mirror-job.js';
import type { MirrorCommit, SnapshotMark } from '../mirror/mirror-commit.js';

export const LATER = 'it already holds later content';
export const OTHER_LINE = 'it follows another line';

/** Why the branch must not get this source, judged by the source that it last got. */
async function compareSources(job: MirrorJob, mark: SnapshotMark): Promise<string | undefined> {
  const { source, mirror } = job;
  const { clone } = source.tools;
  const { commit, branch } = source.publication;
  if (await clone.isAncestor(mark.source, commit)) return undefined;
  // The branch's own later snapshot is judged below, since the branch may have been reset.
  const isFromElsewhere = mark.branch !== branch || (await source.origin.tip()) === undefined;
  const isHeld = isFromElsewhere && (await source.origin.holds(mark.source));
  if (isHeld && (await clone.isAncestor(commit, mark.source))) return LATER;
  const isShared = mirror.target.branch !== undefined && mark.branch !== branch;
  if (isShared && !(await source.origin.isOnDefaultBranch())) {
    return `${OTHER_LINE} (${mark.branch ?? shortId(mark.source)})`;
  }
  // The branch was rewritten, or takes the mirror back. Only what is on it now may be mirrored.
  const tip = await source.origin.tip();
  if (tip === undefined) return undefined;
  const isCurrent = (await source.origin.isOvertaken()) || (await clone.isAncestor(tip, commit));
  return isCurrent && !(await clone.isAncestor(mark.source, tip)) ? undefined : LATER;
}

/** Whether the tip is tagged with a higher version, the only sign of age on another tool's commit. */
async function hasHigherTag({ mirror, title }: MirrorJob, tip: MirrorCommit): Promise<boolean> {
  const own = parseVersion(title ?? '');
  const [theirs] = own ? mirror.tagNames.versionTags(await mirror.tagsOn(tip.id)) : [];
  return theirs !== undefined && isAbove(theirs.version, own);
}

/** Why a branch whose tip is no copy must stay where it is. `mark` is its newest snapshot's. */
export async function reasonToKeepBranch(
  job: MirrorJob,
  tip: MirrorCommit,
  mark: SnapshotMark | undefined,
): Promise<string | undefined> {
  const { source, folder, tree } = job;
  // The usual case needs no history: the branch has simply gone on since its last snapshot.
  const hasAdvanced =
    mark?.branch === source.publication.branch && tip.time < (await source.time());
  if (mark && hasAdvanced && (await source.origin.isNewest())) return undefined;
  if (mark) {
    const reason = await compareSources(job, mark);
    if (reason !== undefined) return reason;
  }
  if (tip.tree === tree) return undefined;
  // An unchanged folder gets no snapshot, so the mark can be older than what the mirror stands for.
  if (await source.hasLater(folder, tip.tree)) return LATER;
  if (mark) return undefined;
  if (await hasHigherTag(job, tip)) return LATER;
  const isUnknown = source.publication.isForeignTag && (await source.origin.isOvertaken());
  return isUnknown ? 'it may hold later content than this tag' : undefined;
}
