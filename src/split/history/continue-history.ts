import type { DatedBase, MirrorCommit } from '../mirror/mirror-commit.js';
import { NewCommits, type Split } from './new-commits.js';
import { ruleSetOf, type RuleSet } from './detect-rule-set.js';
import { legacyMessage, reusableParent, sameAndOther } from '../splitsh-rules.js';
import type { SourceCommit } from '../source/source-graph.js';
import { findUnpublished } from './unpublished.js';
import { Seals } from './seals.js';
import type { HistoryJob } from './history-job.js';

/** Applies a mirror's rule set to the commits that it lacks. */
class Continuation {
  readonly made: NewCommits;
  readonly seals: Seals;
  /** The mirror's commits that stand in for sealed ones. */
  standIns: ReadonlySet<string> = new Set();
  private readonly rules: RuleSet;
  /** Whether the result depends on a commit that is only known to be one of several. */
  private isInDoubt = false;

  constructor(
    private readonly job: HistoryJob,
    private readonly base: DatedBase | undefined,
    private readonly onto: MirrorCommit | undefined,
  ) {
    this.made = new NewCommits(job, base);
    this.seals = new Seals(job, base);
    this.rules = ruleSetOf(job);
  }

  /** The split commit of the head. No merge drops `kept`, where that is given. */
  async split(kept?: MirrorCommit): Promise<Split | undefined> {
    // To tell commits with one tree apart can take years of history, and it seldom matters.
    const quick = kept ? undefined : await this.walkAndSplit({ allowsSeveral: true });
    if (!kept && !this.isInDoubt && !quick?.oneOf) return quick;
    return this.walkAndSplit({ allowsSeveral: false, kept });
  }

  private async walkAndSplit(how: {
    allowsSeveral: boolean;
    kept?: MirrorCommit;
  }): Promise<Split | undefined> {
    const { job, base, onto, seals, rules } = this;
    const { allowsSeveral, kept } = how;
    this.isInDoubt = false;
    const options = { seals, rules, base, onto, allowsSeveral, followsAllParents: !!kept };
    const { commits, known, standIns } = await findUnpublished(job, options);
    this.standIns = standIns;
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
    const tree = this.job.folderHistory.treeOf(commit) ?? '';
    const ids = [...new Set(parents.map(({ id }) => id))];
    const last = parents.at(-1);
    if (last && ids.length === 1) {
      // The source is asked too, since a parent's stand-in may have another tree.
      if (last.tree === tree || !(await this.job.folderHistory.changesFolder(commit))) return last;
    } else {
      const reused = await this.reusable(tree, parents, kept);
      if (reused) return reused;
    }
    this.isInDoubt ||= parents.some(({ oneOf }) => oneOf);
    const { authorship } = commit;
    const rewritten = legacyMessage(authorship.message);
    const isRewritten = rewritten !== authorship.message && (await this.rules.rewritesMessages());
    const message = isRewritten ? rewritten : authorship.message;
    return this.made.add({ tree, parents: ids, original: commit.id }, { ...authorship, message });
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
    const isAncestor = other !== undefined && (await this.isAncestor(other, same));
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

  private async isAncestor(ancestor: Split, commit: Split): Promise<boolean> {
    const answers = new Set<boolean>();
    for (const older of ancestor.oneOf ?? [ancestor.id]) {
      for (const newer of commit.oneOf ?? [commit.id])
        answers.add(await this.made.isAncestor(older, newer));
    }
    this.isInDoubt ||= answers.size > 1;
    return answers.has(true);
  }

  /** A commit with the head's tree on top of both the tip and `split`, the head's own split commit. */
  async join(tip: Split, split: Split | undefined): Promise<Split> {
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
 * new one. With `onto` it is a fast-forward from there. Undefined if the head's content is sealed.
 */
export async function continueHistory(
  job: HistoryJob,
  { onto, base }: { onto?: MirrorCommit; base?: DatedBase },
): Promise<{ commit: string; originals: string[] } | undefined> {
  const continuation = new Continuation(job, base, onto);
  let split = await (onto ? continuation.onTopOf(onto) : continuation.split());
  if (split && split.tree !== job.tree && !continuation.standIns.has(split.id)) {
    // The commit for the head's last change was made under other excludes.
    split = await continuation.join(split, undefined);
  }
  if (split?.tree !== job.tree) return undefined;
  const made = continuation.made.behind(split.id);
  for (const { original, isCopy } of made) {
    if (isCopy) continuation.seals.requireUncovered(await job.source.graph.get(original));
  }
  for (const { content } of made) job.source.tools.objects.write('commit', content);
  return { commit: split.id, originals: made.map(({ original }) => original) };
}
