import { once } from '../../concurrency.js';
import type { MirrorCommit } from '../mirror/mirror-commit.js';
import { splitHistory } from '../source/whole-history.js';
import { legacyMessage } from '../splitsh-rules.js';
import type { HistoryJob } from './history-job.js';

const RECENT_COMMITS = 400;
const MOST_UNASKED = 3;

/** The rules that a mirror was made by. Each is worked out only when a new commit depends on it. */
export interface RuleSet {
  /** Under splitsh-lite's `<1.8.2`, messages are rewritten. */
  rewritesMessages(): Promise<boolean>;
  /** Under `<2.8.0` too, a merge is left out whenever one parent has its tree. */
  dropsMerges(): Promise<boolean>;
}

/** Whether the mirror's messages were rewritten, going by the newest copy whose message the two kinds of rules would treat differently. */
async function hasRewrittenMessages({ mirrorGraph, sameCommits }: HistoryJob): Promise<boolean> {
  // Old copies whose source would tell. Reading that far back is put off while the mirror may tell.
  const unasked: MirrorCommit[] = [];
  for await (const commit of mirrorGraph.ancestors()) {
    const { message } = commit.authorship;
    if (commit.mark || commit.base) break;
    if (commit.source !== undefined) continue;
    if (legacyMessage(message) !== message) return false;
    // Only the old rules leave a blank line after a subject without a body, unless the source had one.
    if (!message.endsWith('\n\n')) continue;
    const original = await sameCommits.findNearby(commit, undefined, RECENT_COMMITS);
    if (original && original.authorship.message !== message) return true;
    if (!original && unasked.push(commit) === MOST_UNASKED) break;
  }
  for (const commit of unasked) {
    const original = await sameCommits.findNearby(commit);
    if (original?.authorship.message !== commit.authorship.message) return true;
  }
  return false;
}

/** Whether the mirror has a merge that only today's rules write: one with a parent's tree. */
async function hasKeptMerge({ mirrorGraph }: HistoryJob): Promise<boolean> {
  for await (const { tree, parents, mark, base } of mirrorGraph.ancestors()) {
    if (mark || base) return true;
    for (const id of parents.length > 1 ? parents : []) {
      if ((await mirrorGraph.get(id))?.tree === tree) return true;
    }
  }
  return false;
}

/** Whether today's rules would have written a merge that the mirror lacks, and the older ones give its tip. */
async function hasDroppedMerge(job: HistoryJob): Promise<boolean> {
  const { source, folder, sameCommits, nearestTip } = job;
  const original = await sameCommits.findNearby(nearestTip);
  if (!original) return false;
  await source.origin.tip();
  const gives = async (dropsMerges: boolean): Promise<boolean> => {
    const [split] = await splitHistory(source.tools, original.id, [folder], { dropsMerges });
    return split?.id === nearestTip.id;
  };
  return !(await gives(false)) && gives(true);
}

/** Recognises the rule set from the mirror's commits. */
export function ruleSetOf(job: HistoryJob): RuleSet {
  const rewritesMessages = once(() => hasRewrittenMessages(job));
  const dropsMerges = once(
    async () => (await rewritesMessages()) || (!(await hasKeptMerge(job)) && hasDroppedMerge(job)),
  );
  return { rewritesMessages, dropsMerges };
}
