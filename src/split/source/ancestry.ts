import type { SourceCommit, SourceGraph } from './source-graph.js';

/** Removes the newest commit from the list and returns it. Of equals, the first is taken. */
export function takeNewest(queue: SourceCommit[], since = -Infinity): SourceCommit | undefined {
  const newest = queue.reduce((time, commit) => Math.max(time, commit.time), since);
  const index = queue.findIndex(({ time }) => time === newest);
  return index < 0 ? undefined : queue.splice(index, 1)[0];
}

/** Some commits and their ancestors, read newest first and only as far back as a question needs. */
export class Ancestry {
  private readonly byTime = new Map<number, SourceCommit[]>();
  private readonly seen = new Set<SourceCommit>();
  private readonly queue: SourceCommit[] = [];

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
    const others = this.byTime.get(commit.time);
    if (others) others.push(commit);
    else this.byTime.set(commit.time, [commit]);
  }

  /**
   * Finds a commit that was made at `time`, among at most `limit` commits. A wrong clock can hide
   * one behind an older child, where only `search` finds it.
   */
  async findAt(
    time: number,
    isWanted: (commit: SourceCommit) => boolean,
    limit = Infinity,
  ): Promise<SourceCommit | undefined> {
    for (let checked = 0; ;) {
      const candidates = this.byTime.get(time) ?? [];
      const found = candidates.slice(checked).find(isWanted);
      checked = candidates.length;
      if (found || this.seen.size >= limit || !(await this.advance(time))) return found;
    }
  }

  /** Finds a commit however old it is, trying newer ones first. */
  async search(isWanted: (commit: SourceCommit) => boolean): Promise<SourceCommit | undefined> {
    let checked = 0;
    for (const commit of this.seen) {
      if (isWanted(commit)) return commit;
      checked++;
      while (checked === this.seen.size && (await this.advance(-Infinity)));
    }
    return undefined;
  }

  /** Reads the parents of the newest commit that still has unread ones. False if none is from `since` on. */
  private async advance(since: number): Promise<boolean> {
    const commit = takeNewest(this.queue, since);
    if (commit) for (const parent of await this.graph.parentsOf(commit)) this.add(parent);
    return commit !== undefined;
  }
}
