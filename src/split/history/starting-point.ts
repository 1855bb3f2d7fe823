import { UserError } from '../../errors.js';
import { shortId } from '../../text.js';
import { LATER, reasonToKeepBranch } from '../snapshot/keep-branch.js';
import type { DatedBase, MirrorCommit } from '../mirror/mirror-commit.js';
import type { SourceCommit } from '../source/source-graph.js';
import type { HistoryJob } from '../mirror-job.js';

/** How a mirror's tip stands to the commit that is being published. */
export interface StartingPoint {
  /** For people, as in "continued from …". */
  how: string;
  /** Why the branch must stay where it is. */
  heldBack?: string;
  /** Set where the tip is no copy, and the history begins on it. */
  base?: DatedBase;
}

/** The base for a commit that is no copy: the newest first-parent commit with its tree, or else any. */
export async function findBase(
  { source, recogniser }: Pick<HistoryJob, 'source' | 'recogniser'>,
  { id, tree }: MirrorCommit,
): Promise<DatedBase | undefined> {
  const hasTree = (commit: SourceCommit): boolean => recogniser.treeOf(commit) === tree;
  const baseOn = ({ id: source, time }: SourceCommit): DatedBase => ({
    source,
    commit: id,
    time,
  });
  for await (const commit of source.graph.firstParents(await source.head())) {
    if (hasTree(commit)) return baseOn(commit);
  }
  const merged = await (await recogniser.own()).search(hasTree);
  return merged && baseOn(merged);
}

/** Whether a commit is what `tip` was copied from, amended or rebased since: both keep the author's date. */
function isRewriteOf({ authorship }: MirrorCommit): (commit: SourceCommit) => boolean {
  const subjectOf = (message: string): string | undefined => message.trim().split(/\r?\n/, 1)[0];
  return ({ authorship: { author, message } }) =>
    author === authorship.author && subjectOf(message) === subjectOf(authorship.message);
}

/** Whether it is in order for the mirror's branch to hold what this commit's line does not. */
async function mayDiffer({ source, mirror }: HistoryJob): Promise<boolean> {
  if (source.publication.isForeignTag || (await source.isOvertaken())) return true;
  return mirror.target.branch !== undefined && !(await source.isOnDefaultBranch());
}

async function startOnOtherLine(
  job: HistoryJob,
  original: SourceCommit,
  how: string,
): Promise<StartingPoint> {
  const { tools, publication } = job.source;
  if (await tools.clone.isAncestor(original.id, publication.commit)) return { how };
  if (await tools.clone.isAncestor(publication.commit, original.id))
    return { how, heldBack: LATER };
  return (await mayDiffer(job)) ? { how, heldBack: 'it follows another line' } : { how };
}

/** For a tip that is a snapshot, or whose source commit was rewritten. */
async function startByContent(job: HistoryJob, tip: MirrorCommit): Promise<StartingPoint> {
  const { source, recogniser, mirror, folder } = job;
  const how = `continued from ${shortId(tip.id)}`;
  const heldBack = await reasonToKeepBranch(job, tip, tip.mark);
  const base = await findBase(job, tip);
  if (heldBack !== undefined) return { how, heldBack, base };
  if (base) return { how: `${how}, which has the content of ${shortId(base.source)}`, base };
  const original = tip.mark ? undefined : await recogniser.sourceUnderOtherExcludes(job.held);
  if (original) {
    return {
      how: `${how}, which has ${shortId(original.id)} with other excludes`,
      base: { source: original.id, commit: tip.id, time: original.time },
    };
  }
  if (!tip.mark && (await (await recogniser.own()).search(isRewriteOf(tip)))) {
    return { how: `${how}, whose source commit was amended` };
  }
  const isOurs =
    (tip.mark ?? tip.source) !== undefined ||
    (await (await recogniser.everywhere()).search((each) => recogniser.treeOf(each) === tip.tree));
  if (!isOurs) {
    throw new UserError(
      `${mirror.remote.label} has diverged: its commit ${shortId(tip.id)} (${tip.subject}) has content that ${folder.folder} never had, and nothing is force-pushed. Make that change in ${folder.folder} to keep it. To undo it, run once with "split-mode: snapshot"; "split-mode: history" then continues from there.`,
    );
  }
  if (!tip.mark && (await mayDiffer(job))) return { how, heldBack: 'it follows another line' };
  // No commit of this line shows how much of it is published, so its history starts now.
  const { id, time } = await source.head();
  return { how, base: { source: id, commit: tip.id, time } };
}

/** Finds out how a mirror's branch can be continued, and refuses one with content of its own. */
export async function findStartingPoint(
  job: HistoryJob,
  tip: MirrorCommit,
): Promise<StartingPoint> {
  const { recogniser } = job;
  if (tip.mark) return startByContent(job, tip);
  const from = ({ id }: SourceCommit): string =>
    `continued from ${shortId(tip.id)}, the copy of ${shortId(id)}`;
  const own = await recogniser.sourceOf(tip);
  if (own) return { how: from(own) };
  const other =
    (await recogniser.laterSourceOf(tip)) ??
    (await (await recogniser.everywhere()).search(recogniser.isSourceOf(tip)));
  return other ? startOnOtherLine(job, other, from(other)) : startByContent(job, tip);
}
