import { UserError } from '../errors.js';
import { shortId } from '../text.js';
import type { MirrorCommit } from './mirror-remote.js';
import { isAncestor, type SplitCommit } from './rules.js';
import type { MirrorJob, Placement } from './update.js';

/** `auto` publishes history only to a mirror that already has it. */
export async function holdsHistory(job: MirrorJob, sample: MirrorCommit): Promise<boolean> {
  if (sample.mark) return false;
  const { commits } = await job.source.history(job.folder);
  if (commits.has(sample.id)) return true;
  const isOurs = ({ id, mark }: MirrorCommit): boolean => mark !== undefined || commits.has(id);
  const nearest = (await job.mirror.walk([sample.id], isOurs)).find(isOurs);
  return nearest !== undefined && nearest.mark === undefined;
}

export async function placeHistory(job: MirrorJob): Promise<Placement> {
  const { source, folder, mirror, tip } = job;
  const own = await source.history(folder);
  // The folder is known to exist in the source commit.
  const head = own.head as SplitCommit;
  const known = tip && own.commits.get(tip.id);
  if (tip === undefined || (known && isAncestor(known, head))) return { commit: head.id };

  const everywhere = await source.historyOfOrigin(folder);
  const elsewhere = everywhere.commits.get(tip.id);
  if (elsewhere && isAncestor(everywhere.head as SplitCommit, elsewhere)) {
    return { commit: head.id, heldBack: 'it already holds later content' };
  }
  const mayDiffer =
    (mirror.target.branch !== undefined && !(await source.isOnDefaultBranch())) ||
    source.publication.isForeignTag === true ||
    (await source.isOvertaken());
  if (elsewhere && mayDiffer) return { commit: head.id, heldBack: 'it follows another line' };
  throw new UserError(
    `${mirror.remote.label} has diverged: its commit ${shortId(tip.id)} (${tip.subject}) is not part of the history of ${folder.folder}, and nothing is force-pushed. Choose one: set "split-mode: snapshot" to continue on top of it; give the package another "branch" or an empty repository; or reset the mirror's branch yourself to its last split commit.`,
  );
}
