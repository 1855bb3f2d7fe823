import { listSome, shortId } from '../../text.js';
import type { MirrorJob, Placement } from '../mirror-job.js';
import { snapshotMessage, type MirrorCommit } from '../mirror/mirror-commit.js';
import { reasonToKeepBranch } from './keep-branch.js';

async function nearestAncestorSnapshot({
  source,
  mirror,
}: MirrorJob): Promise<MirrorCommit | undefined> {
  const snapshots = (await mirror.snapshots()).reverse();
  if (snapshots.length === 0) return undefined;
  const bySource = new Map(snapshots.map((commit) => [commit.mark?.source, commit]));
  return bySource.get((await source.ancestors()).find((commit) => bySource.has(commit)));
}

async function snapshotOn(job: MirrorJob, parent: MirrorCommit | undefined): Promise<Placement> {
  const { source, tree, tagged } = job;
  const place = parent ? `on ${shortId(parent.id)}` : 'without a parent';
  if (parent?.tree === tree) return { commit: parent.id, how: `no new commit, ${place}` };
  if (tagged && tagged.parents[0] === parent?.id)
    return { commit: tagged.id, how: 'no new commit' };
  const commit = await source.tools.author.commit(source.tools.objects, {
    tree,
    parents: parent ? [parent.id] : [],
    message: snapshotMessage({ ...source.publication, tag: job.title }),
    time: await source.time(),
  });
  return { commit, added: 1, how: `1 commit, ${place}` };
}

function describeOverwritten(job: MirrorJob, commits: readonly MirrorCommit[]): string {
  const named = commits.map(({ id, subject }) => `${shortId(id)} (${subject})`);
  return `${job.mirror.remote.label} has commits that were made there directly: ${listSome(named, 10)}. The snapshot undoes their changes; make them in ${job.folder.folder} to keep them.`;
}

/** A snapshot that does not build on the branch's tip, but on that of the source's nearest ancestor. */
export async function placeSnapshotOffBranch(job: MirrorJob): Promise<Placement> {
  if (job.tagged) return { commit: job.tagged.id, how: 'no new commit' };
  return snapshotOn(job, await nearestAncestorSnapshot(job));
}

async function holdBack(job: MirrorJob, heldBack: string): Promise<Placement> {
  if (job.needsTag) return { ...(await placeSnapshotOffBranch(job)), heldBack };
  return { commit: (job.tagged ?? job.tip)?.id, how: '', heldBack };
}

export async function placeSnapshot(job: MirrorJob): Promise<Placement> {
  const { mirror, tip, restriction } = job;
  if (restriction !== undefined) return holdBack(job, restriction);
  if (tip === undefined) return placeSnapshotOffBranch(job);
  const recent = await mirror.walk([tip.id], { isEnd: ({ mark }) => mark !== undefined });
  const latest = recent.find(({ mark }) => mark);
  const heldBack = await reasonToKeepBranch(job, tip, latest?.mark);
  if (heldBack !== undefined) return holdBack(job, heldBack);
  const placement = await snapshotOn(job, tip);
  if (latest === undefined || placement.commit === tip.id) return placement;
  // Commits that follow a base header were copied by this tool, and not made by hand.
  const byHand = recent.some(({ base }) => base) ? [] : recent.filter(({ mark }) => !mark);
  return byHand.length > 0
    ? { ...placement, warnings: [describeOverwritten(job, byHand)] }
    : placement;
}
