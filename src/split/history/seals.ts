import { UserError } from '../../errors.js';
import { tipOf } from '../../git/refs.js';
import { shortId } from '../../text.js';
import { contentOf, snapshotOnce } from '../mirror-job.js';
import { isRebased, type DatedBase, type MirrorCommit } from '../mirror/mirror-commit.js';
import type { SourceCommit } from '../source/source-graph.js';
import { authorTimeOf } from '../splitsh-rules.js';
import { findContent } from './find-content.js';
import type { HistoryJob } from './history-job.js';

/** An update would copy a commit that may lie behind a snapshot, and no content tells. */
export class CoveredBySeal extends UserError {
  constructor({ mirror, folder, source }: HistoryJob, seal: MirrorCommit, commit: SourceCommit) {
    super(
      `${mirror.remote.label} would get the history of ${shortId(commit.id)}, which may have been kept from it: its later commit ${shortId(seal.id)} (${seal.subject}) is no copy, and has content that ${folder.folder} never had.`,
      {
        subject: mirror.remote.label,
        remedy: `To publish only the files, ${snapshotOnce(mirror.target, source.publication.tag)}`,
      },
    );
  }
}

/** Picks the mirror's commits that are worth a look. `isNoted` says that one names its source. */
export type MayCover = (commit: MirrorCommit, facts: { isNoted: boolean }) => boolean;

/**
 * Decides which source commits a mirror must never get. Each branch's newest commit that is no copy
 * is a seal: it stands for the source commit with its content, and for all ancestors of that.
 */
export class Seals {
  /** The seal for each sealed source commit. */
  private readonly sealed = new Map<string, MirrorCommit>();
  /** The seals of the continued branch that cover all older commits, since ancestry cannot tell. */
  private readonly byDate: { seal: MirrorCommit; hasSource: boolean }[] = [];
  private readonly examined = new Set<string>();
  private hasSealOnBranch = false;

  constructor(
    private readonly job: HistoryJob,
    private readonly newBase: DatedBase | undefined,
  ) {}

  get bases(): DatedBase[] {
    return [...(this.newBase ? [this.newBase] : []), ...this.job.mirrorGraph.bases];
  }

  /** Finds the seals among the commits that `mayCover` picks, and what they seal. */
  async find(since: number, mayCover: MayCover): Promise<void> {
    const { mirrorGraph, mirror, sameCommits } = this.job;
    await mirrorGraph.reach(since);
    const noted = new Set(this.bases.map(({ commit }) => commit));
    for (const [branch, tip] of mirror.refs.branches) {
      const superseded = new Set<MirrorCommit>();
      for (const commit of mirrorGraph.behind(tip).sort((a, b) => b.time - a.time)) {
        if (superseded.has(commit)) continue;
        const isNoted = noted.has(commit.id);
        const isDue =
          mayCover(commit, { isNoted }) &&
          (isNoted || (await this.mayMatter(commit, branch, since)));
        const isSeal = isDue
          ? (await sameCommits.provenanceOf(commit, branch)).kind === 'snapshot'
          : commit.mark !== undefined;
        if (isSeal) for (const older of mirrorGraph.behind(commit.id)) superseded.add(older);
        if (isDue) await this.list(commit, branch, isSeal);
      }
    }
  }

  /** The seal that covers a commit, among those found so far. */
  async of(commit: SourceCommit): Promise<MirrorCommit | undefined> {
    const seal = this.sealed.get(commit.id) ?? (await this.ofTwin(commit));
    return seal ?? this.byDate.find((each) => each.hasSource && isOlder(commit, each.seal))?.seal;
  }

  /** Refuses to copy a commit that is older than a seal whose content the source never had. */
  requireUncovered(commit: SourceCommit): void {
    const covering = this.byDate.find((each) => !each.hasSource && isOlder(commit, each.seal));
    if (covering) throw new CoveredBySeal(this.job, covering.seal, commit);
  }

  /** The seal of the same commit as it was before or after a rewrite. */
  private async ofTwin({ authorship }: SourceCommit): Promise<MirrorCommit | undefined> {
    if (!this.hasSealOnBranch) return undefined;
    const { source } = this.job;
    for (const id of await source.origin.writtenAs(authorship.author)) {
      const seal = this.sealed.get(id);
      if (!seal || !this.job.mirrorGraph.isOnBranch(seal)) continue;
      const twin = await source.graph.get(id);
      if (isRebased(twin.authorship, authorship)) return seal;
    }
    return undefined;
  }

  /**
   * Rules out a commit on a branch that origin has deleted, unless a recent commit has its content.
   * Otherwise each squash merge of a mirrored branch would take the whole history.
   */
  private async mayMatter(commit: MirrorCommit, branch: string, since: number): Promise<boolean> {
    const { source, folderHistory, mirrorGraph, sameCommits } = this.job;
    const refs = await source.origin.refs();
    if (mirrorGraph.isOnBranch(commit) || tipOf(refs, branch) !== undefined) return true;
    if (await sameCommits.findNearby(commit)) return false;
    const content = await contentOf(this.job, commit);
    const isSource = (each: SourceCommit): boolean =>
      folderHistory.treeOf(each) === content && each.time <= commit.time;
    for (const tip of [source.publication.commit, ...refs.branches.values()]) {
      if (await (await source.ancestryOf(tip)).search(isSource, since)) return true;
    }
    return false;
  }

  /** Seals the source commits that a mirror's commit stands for. That is a snapshot, or a copy that became a base after a rebase. */
  private async list(commit: MirrorCommit, branch: string, isSeal: boolean): Promise<void> {
    const { source, mirrorGraph } = this.job;
    if (this.examined.has(commit.id)) return;
    this.examined.add(commit.id);
    const named = this.bases.filter((base) => base.commit === commit.id).map((base) => base.source);
    const sources = [...named];
    const isOnBranch = mirrorGraph.isOnBranch(commit);
    const isRewritten = isSeal && (await this.hasLost(commit.mark?.branch ?? branch, named));
    if (isSeal && (isRewritten || !commit.mark)) {
      const found = await findContent(this.job, commit, { branch, mayBeNewer: isOnBranch });
      if (found) sources.push(found.id);
    }
    if (isSeal && isOnBranch) {
      this.hasSealOnBranch = true;
      const hasSource = sources.length > 0;
      if (isRewritten || !hasSource) this.byDate.push({ seal: commit, hasSource });
    }
    for (const each of sources) {
      for (const id of await source.ancestorsOf(each)) {
        if (!this.sealed.has(id)) this.sealed.set(id, commit);
      }
    }
  }

  /** Whether a rewrite has taken one of these commits off the branch, or off origin if that is gone. */
  private async hasLost(branch: string, commits: readonly string[]): Promise<boolean> {
    const { origin, tools, publication } = this.job.source;
    for (const commit of commits) {
      if (await tools.clone.isAncestor(commit, publication.commit)) continue;
      if (!(await origin.holds(commit))) return true;
      const tip = await origin.tip(branch);
      if (tip !== undefined && !(await tools.clone.isAncestor(commit, tip))) return true;
    }
    return false;
  }
}

/** Whether a commit was made before a seal. The earlier of its two dates counts, since a rebase renews one. */
function isOlder({ time, authorship }: SourceCommit, seal: MirrorCommit): boolean {
  return Math.min(time, authorTimeOf(authorship)) <= seal.time;
}
