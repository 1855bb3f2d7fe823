import { addTo } from '../../collections.js';
import { UNLIMITED_DEPTH } from '../../git/remote/partial-fetch.js';
import type { SourceCommit } from '../source/source-graph.js';
import { fingerprintOf, type DatedBase, type MirrorCommit } from './mirror-commit.js';
import { FIRST_DEPTH, type MirrorRemote } from './mirror-remote.js';

/** The depths that are read in turn. They are fixed, so that every clone sees the same commits. */
const DEPTHS = [FIRST_DEPTH, 256, 2048, UNLIMITED_DEPTH];

/** The newest commits of a mirror's branches. The view grows as older ones are asked about. */
export class MirrorGraph {
  /** Those behind `tip` come first, nearest first. */
  readonly commits = new Map<string, MirrorCommit>();
  readonly bases: DatedBase[] = [];
  /** By their author line, or for a join by the source that it names. */
  private readonly bySource = new Map<string, MirrorCommit[]>();
  /** The tip and its ancestors in view. */
  private onBranch = new Set<string>();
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
    this.onBranch = new Set(this.behind(this.tip).map(({ id }) => id));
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

  /** A commit in view and its ancestors in view, nearest first. */
  behind(start: string): MirrorCommit[] {
    const reached = new Set([start]);
    for (const id of reached) {
      for (const parent of this.commits.get(id)?.parents ?? []) reached.add(parent);
    }
    return [...reached].flatMap((id) => this.commits.get(id) ?? []);
  }

  /** Whether a commit in view is the tip or one of its ancestors. */
  isOnBranch({ id }: MirrorCommit): boolean {
    return id === this.tip || this.onBranch.has(id);
  }

  /** Whether any branch points at it. */
  isTip({ id }: MirrorCommit): boolean {
    return [...this.remote.refs.branches.values()].includes(id);
  }

  /** The commits that may have been made from this one. A copy keeps its source's time. */
  async candidatesFor({ id, authorship, time }: SourceCommit): Promise<MirrorCommit[]> {
    const find = (): MirrorCommit[] =>
      [authorship.author, id].flatMap((key) => this.bySource.get(key) ?? []);
    const isCopy = (each: MirrorCommit): boolean =>
      each.source === id || fingerprintOf(each.authorship) === fingerprintOf(authorship);
    if (!find().some(isCopy)) await this.reach(time);
    return find();
  }

  /** The commits in view that have this tree. */
  withTree(tree: string | undefined): readonly MirrorCommit[] {
    return (tree === undefined ? undefined : this.byTree.get(tree)) ?? [];
  }

  private add(commit: MirrorCommit): void {
    const { id, tree, time, mark, base, source, authorship } = commit;
    if (this.commits.has(id)) return;
    this.commits.set(id, commit);
    addTo(this.byTree, tree, commit);
    addTo(this.bySource, source ?? authorship.author, commit);
    if (base) this.bases.push({ ...base, time });
    if (mark) this.bases.push({ source: mark.source, commit: id, time });
  }
}
