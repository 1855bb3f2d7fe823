import { tipOf } from '../../git/refs.js';
import { contentOf } from '../mirror-job.js';
import { isRebased, type MirrorCommit } from '../mirror/mirror-commit.js';
import type { MirrorRemote } from '../mirror/mirror-remote.js';
import type { SplitSource } from '../source/source.js';
import type { SourceCommit } from '../source/source-graph.js';
import type { HistoryJob } from './history-job.js';

/** One of a mirror's branches. */
export interface MirrorBranch {
  branch: string;
  tip: MirrorCommit;
}

/**
 * The mirror's branches that a new one forked from: those whose source shares the newest commit with
 * it. Where several do, a branch that is still at that commit counts before those that have gone on.
 * There are none where origin has none of the mirror's branches.
 */
export async function findForkedFrom(
  source: SplitSource,
  mirror: MirrorRemote,
): Promise<MirrorBranch[]> {
  const { branches } = mirror.refs;
  await mirror.fetchTips([...branches.values()]);
  const candidates: MirrorBranch[] = [];
  for (const [branch, id] of branches) candidates.push({ branch, tip: await mirror.commit(id) });
  const isAlike = mirror.target.mode === 'auto' && candidates.every(({ tip }) => tip.mark);
  if (candidates.length < 2 || isAlike) return candidates;

  const refs = await source.origin.refs();
  if (candidates.every(({ branch, tip }) => tipOf(refs, branch) === undefined && !tip.mark))
    return [];
  await source.graph.fetchTips(candidates.flatMap(({ branch }) => tipOf(refs, branch) ?? []));
  const holds = async ({ branch, tip }: MirrorBranch, commit: SourceCommit): Promise<boolean> => {
    if ((tip.mark?.source ?? tip.source) === commit.id) return true;
    const ancestry = await source.ancestryOfBranch(branch);
    return (await ancestry?.findAt(commit.time, (each) => each === commit)) !== undefined;
  };
  for await (const commit of source.graph.firstParents(await source.head())) {
    const holders: MirrorBranch[] = [];
    for (const each of candidates) if (await holds(each, commit)) holders.push(each);
    const atFork = holders.filter(({ branch }) => tipOf(refs, branch) === commit.id);
    if (holders.length > 0) return atFork.length > 0 ? atFork : holders;
  }
  return [];
}

/** Whether `auto` means history for a branch: its newest recognised commit is a copy, and no snapshot. */
export async function holdsHistory(job: HistoryJob): Promise<boolean> {
  const { mirrorGraph, sameCommits, folderHistory, mirrorBranch } = job;
  for await (const commit of mirrorGraph.ancestors()) {
    if (commit.mark) return false;
    if (commit.source !== undefined || commit.base) return true;
    const { kind, original } = await sameCommits.provenanceOf(commit, mirrorBranch);
    if (!original || !(await folderHistory.holdsMoreThan(commit.tree, original))) continue;
    if (commit.parents.length > 0) {
      if (kind === 'copy' || isRebased(commit.authorship, original.authorship)) return true;
    } else if (kind === 'copy') {
      // A first commit alone is too little to publish history on, unless its files agree too.
      const tree = folderHistory.treeOf(original);
      return tree === undefined || tree === (await contentOf(job, commit));
    }
  }
  return false;
}
