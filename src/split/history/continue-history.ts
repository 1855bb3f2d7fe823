import type { DatedBase, MirrorCommit } from '../mirror/mirror-commit.js';
import { NewCommits, type Split } from './new-commits.js';
import { ruleSetOf, type RuleSet } from './detect-rule-set.js';
import { legacyMessage, reusableParent, sameAndOther } from '../splitsh-rules.js';
import type { SourceCommit } from '../source/source-graph.js';
import { findUnpublished } from './unpublished.js';
import type { HistoryJob } from '../mirror-job.js';

/** Applies a mirror's rule set to the commits that it lacks. */
class Continuation {
  readonly made: NewCommits;
  private readonly rules: RuleSet;

  constructor(
    private readonly job: HistoryJob,
    private readonly base: DatedBase | undefined,
  ) {
    this.made = new NewCommits(job, base);
    this.rules = ruleSetOf(job);
  }

  /** The split commit of the head. No merge drops `kept`, where that is given. */
  async split(kept?: MirrorCommit): Promise<Split | undefined> {
    const { job, base } = this;
    const { commits, known } = await findUnpublished(job, base, {
      followsAllParents: kept !== undefined,
    });
    const splits = new Map<string, Split>(known);
    for (const commit of commits) {
      const parents = commit.parents.flatMap((id) => splits.get(id) ?? []);
      splits.set(commit.id, await this.splitOne(commit, parents, kept));
    }
    return splits.get(job.source.publication.commit);
  }

  private async splitOne(
    commit: SourceCommit,
    parents: Split[],
    kept?: MirrorCommit,
  ): Promise<Split> {
    const tree = this.job.recogniser.treeOf(commit) ?? '';
    const ids = [...new Set(parents.map(({ id }) => id))];
    const [first] = parents;
    if (first && ids.length === 1) {
      if (first.tree === tree || (await this.leavesFolderAlone(commit, tree))) return first;
    } else {
      const reused = await this.reusable(tree, parents, kept);
      if (reused) return reused;
    }
    const { authorship } = commit;
    const rewritten = legacyMessage(authorship.message);
    const isRewritten = rewritten !== authorship.message && (await this.rules.rewritesMessages());
    const message = isRewritten ? rewritten : authorship.message;
    return this.made.add({ tree, parents: ids, original: commit.id }, { ...authorship, message });
  }

  /** Whether the folder is as in all of the source commit's parents, whose stand-ins may have other trees. */
  private async leavesFolderAlone(commit: SourceCommit, tree: string): Promise<boolean> {
    const { source, recogniser } = this.job;
    return (await source.graph.parentsOf(commit)).every((each) => recogniser.treeOf(each) === tree);
  }

  /** The parent that can stand for a merge, so that no new commit is needed. */
  private async reusable(
    tree: string,
    parents: Split[],
    kept?: MirrorCommit,
  ): Promise<Split | undefined> {
    const { made, rules } = this;
    const { same, other } = sameAndOther(tree, parents);
    if (!same) return undefined;
    const isAncestor = other !== undefined && (await made.isAncestor(other.id, same.id));
    const isReusable = (dropsMerges: boolean): boolean =>
      reusableParent(tree, parents, { dropsMerges, isAncestor: () => isAncestor }) !== undefined;
    // The mirror's rule set is costly to detect, so it is asked only where it decides.
    if (!isReusable(false) && !isReusable(await rules.dropsMerges())) return undefined;
    if (!kept || (await made.isAncestor(kept.id, same.id))) return same;
    const holders: Split[] = [];
    for (const parent of parents)
      if (await made.isAncestor(kept.id, parent.id)) holders.push(parent);
    return holders.length === 0 ? same : sameAndOther(tree, holders).same;
  }

  /** A commit with the head's tree on top of both the tip and `split`, the head's own split commit. */
  async join(tip: MirrorCommit, split: Split | undefined): Promise<Split> {
    const { made, job } = this;
    const { tree, source } = job;
    if (tip.tree === tree) return tip;
    const fresh = split?.tree === tree ? made.get(split.id) : undefined;
    const parents = [tip.id];
    for (const id of fresh?.parents ?? (split ? [split.id] : [])) {
      if (!(await made.isAncestor(id, tip.id))) parents.push(id);
    }
    if (fresh) return made.add({ ...fresh, parents }, fresh.authorship);
    // The head's own message may be about something else, and private.
    const {
      id,
      authorship: { committer },
    } = await source.head();
    const authorship = { author: committer, committer, message: 'Update from the source\n' };
    return made.add({ tree, parents, original: id }, authorship, { source: id });
  }

  /** A descendant of the tip with the head's tree, as close to what splitsh-lite gives as can be. */
  async onTopOf(tip: MirrorCommit): Promise<Split> {
    let split: Split | undefined;
    for (const kept of [undefined, tip]) {
      split = await this.split(kept);
      if (split?.tree === this.job.tree && (await this.made.isAncestor(tip.id, split.id)))
        return split;
    }
    return this.join(tip, split);
  }
}

/**
 * Builds the commits that the mirror lacks, and returns the one for the head with the source of each
 * new one. With `onto` it is a fast-forward from there. Undefined if the head is older than a base.
 */
export async function continueHistory(
  job: HistoryJob,
  { onto, base }: { onto?: MirrorCommit; base?: DatedBase },
): Promise<{ commit: string; originals: string[] } | undefined> {
  const continuation = new Continuation(job, base);
  const split = await (onto ? continuation.onTopOf(onto) : continuation.split());
  if (split?.tree !== job.tree) return undefined;
  return { commit: split.id, originals: continuation.made.store(split.id) };
}
