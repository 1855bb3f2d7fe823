import pLimit from 'p-limit';
import { addTo } from '../../collections.js';
import type { SourceCommit, SourceGraph } from './source-graph.js';

/** Removes the newest commit from the list and returns it. Of equals, the first is taken. */
export function takeNewest(queue: SourceCommit[], since = -Infinity): SourceCommit | undefined {
  const newest = queue.reduce((time, commit) => Math.max(time, commit.time), since);
  const index = queue.findIndex(({ time }) => time === newest);
  return index < 0 ? undefined : queue.splice(index, 1)[0];
}

const MOST_STEPS_PAST_DATES = 8;

/** Some commits and their ancestors, read newest first and only as far back as a question needs. */
export class Ancestry {
  private readonly byTime = new Map<number, SourceCommit[]>();
  private readonly seen = new Set<SourceCommit>();
  private readonly queue: SourceCommit[] = [];
  private stepsPastDates = 0;
  /** Mirrors share an ancestry, and none may take it for exhausted while another is reading. */
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly graph: Pick<SourceGraph, 'parentsOf'>,
    heads: readonly SourceCommit[] = [],
  ) {
    for (const head of heads) this.add(head);
  }

  add(commit: SourceCommit): void {
    if (this.seen.has(commit)) return;
    this.seen.add(commit);
    this.queue.push(commit);
    addTo(this.byTime, commit.time, commit);
  }

  /** Whether a search has come across the commit. */
  hasSeen(commit: SourceCommit): boolean {
    return this.seen.has(commit);
  }

  /**
   * Finds a commit that was made at `time`, among at most `limit` commits. A wrong clock can hide one
   * behind older children: `looksFurther` gets past a few of those, and `search` past any number.
   */
  async findAt(
    time: number,
    isWanted: (commit: SourceCommit) => boolean,
    { limit = Infinity, looksFurther = false } = {},
  ): Promise<SourceCommit | undefined> {
    for (let checked = 0; ;) {
      const candidates = this.byTime.get(time) ?? [];
      const found = candidates.slice(checked).find(isWanted);
      checked = candidates.length;
      if (found || this.seen.size >= limit) return found;
      if (await this.advance(time)) continue;
      if (!looksFurther || this.stepsPastDates >= MOST_STEPS_PAST_DATES) return undefined;
      this.stepsPastDates++;
      await this.advance(-Infinity);
    }
  }

  /** Finds a commit, trying newer ones first. It reads no further back than `since`. */
  async search(
    isWanted: (commit: SourceCommit) => boolean,
    since = -Infinity,
  ): Promise<SourceCommit | undefined> {
    let checked = 0;
    for (const commit of this.seen) {
      if (isWanted(commit)) return commit;
      checked++;
      while (checked === this.seen.size && (await this.advance(since)));
    }
    return undefined;
  }

  /** Reads the parents of the newest commit that still has unread ones. False if none is from `since` on. */
  private advance(since: number): Promise<boolean> {
    const size = this.seen.size;
    return this.inTurn(async () => {
      if (this.seen.size > size) return true;
      const commit = takeNewest(this.queue, since);
      if (commit) for (const parent of await this.graph.parentsOf(commit)) this.add(parent);
      return commit !== undefined;
    });
  }
}
