import { UNLIMITED_DEPTH } from '../../git/remote/partial-fetch.js';
import { fingerprintOf, type DatedBase, type MirrorCommit } from './mirror-commit.js';
import type { MirrorRemote } from './mirror-remote.js';
import type { SourceCommit } from '../source/source-graph.js';

export const FIRST_DEPTH = 32;
/** The depths that are read in turn. They are fixed, so that every clone sees the same commits. */
const DEPTHS = [FIRST_DEPTH, 256, 2048, UNLIMITED_DEPTH];

/** The newest commits of a mirror's branches. The view grows as older ones are asked about. */
export class MirrorGraph {
  /** Those behind `tip` come first, nearest first. */
  readonly commits = new Map<string, MirrorCommit>();
  readonly bases: DatedBase[] = [];
  private readonly copies = new Map<string, MirrorCommit>();
  private readonly byTree = new Map<string, MirrorCommit[]>();
  private level = 0;
  /** The time of the newest commit whose parents are out of view. */
  private horizon = Infinity;

  constructor(
    private readonly remote: MirrorRemote,
    private readonly tip: string,
  ) {}

  /** Brings more into view. False if there is no more. */
  async deepen(): Promise<boolean> {
    const depth = DEPTHS[this.level];
    if (depth === undefined || this.horizon === -Infinity) return false;
    this.level++;
    const others = [...this.remote.refs.branches.values()].filter((id) => id !== this.tip);
    for (const tips of [[this.tip], others]) {
      for (const commit of await this.remote.walk(tips, { depth })) this.add(commit);
    }
    this.horizon = [...this.commits.values()]
      .filter(({ parents }) => parents.some((id) => !this.commits.has(id)))
      .reduce((newest, { time }) => Math.max(newest, time), -Infinity);
    return true;
  }

  /** Brings every commit from that time on into view. */
  async reach(time: number): Promise<void> {
    while (this.horizon >= time && (await this.deepen()));
  }

  async get(id: string): Promise<MirrorCommit | undefined> {
    while (!this.commits.has(id) && (await this.deepen()));
    return this.commits.get(id);
  }

  /** The tip and its ancestors, nearest first. */
  async *ancestors(): AsyncGenerator<MirrorCommit> {
    const reached = new Set([this.tip]);
    for (const id of reached) {
      const commit = await this.get(id);
      if (commit) yield commit;
      for (const parent of commit?.parents ?? []) reached.add(parent);
    }
  }

  /** The commit that was made from this one, whose folder has `tree`. A copy keeps its source's time. */
  async copyOf(source: SourceCommit, tree: string): Promise<MirrorCommit | undefined> {
    const fingerprint = fingerprintOf(tree, source.authorship);
    const find = (): MirrorCommit | undefined =>
      this.copies.get(fingerprint) ?? this.copies.get(source.id);
    if (!find()) await this.reach(source.time);
    return find();
  }

  /** The commit in view that has this tree, if just one has. */
  onlyWith(tree: string): MirrorCommit | undefined {
    const commits = this.byTree.get(tree);
    return commits?.length === 1 ? commits[0] : undefined;
  }

  private add(commit: MirrorCommit): void {
    const { id, tree, time, mark, base, source, authorship } = commit;
    if (this.commits.has(id)) return;
    this.commits.set(id, commit);
    this.byTree.set(tree, [...(this.byTree.get(tree) ?? []), commit]);
    const key = source ?? fingerprintOf(tree, authorship);
    if (!this.copies.has(key)) this.copies.set(key, commit);
    if (base) this.bases.push({ ...base, time });
    if (mark) this.bases.push({ source: mark.source, commit: id, time });
  }
}
