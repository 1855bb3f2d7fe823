import picomatch from 'picomatch';
import { memoize } from '../../concurrency.js';
import { fromRaw, isFolderMode, serializeTree, type TreeEntry } from '../objects/formats.js';
import type { ObjectStore } from '../objects/object-store.js';

/** Removes excluded paths from trees, remembering results since history repeats most subtrees. */
export class Pruner {
  private readonly isExcluded: (path: string) => boolean;
  private readonly scopes: { base: string; isGlob: boolean }[];

  constructor(
    private readonly objects: Pick<ObjectStore, 'entries' | 'write'>,
    private readonly patterns: readonly string[],
  ) {
    // These are git's paths, so a backslash is no separator and every system gets the same tree.
    this.isExcluded = picomatch([...patterns], { dot: true, nonegate: true, windows: false });
    this.scopes = patterns.map((pattern) => picomatch.scan(pattern, { nonegate: true }));
  }

  async prune(tree: string): Promise<string> {
    if (this.patterns.length === 0) return tree;
    return (await this.pruneAt('', tree)) ?? this.objects.write('tree', Buffer.alloc(0));
  }

  private pruneAt(prefix: string, tree: string): Promise<string | undefined> {
    return this.pruned(tree + prefix, prefix, tree);
  }

  private readonly pruned = memoize((_: string, prefix: string, tree: string) =>
    this.rewrite(prefix, tree),
  );

  /** Undefined when nothing is left, since git has no empty folders. */
  private async rewrite(prefix: string, tree: string): Promise<string | undefined> {
    const entries = await this.objects.entries(tree);
    const kept = await Promise.all(entries.map((entry) => this.rewriteEntry(prefix, entry)));
    if (kept.every((entry, index) => entry?.id === entries[index]?.id)) return tree;
    const left = kept.filter((entry) => entry !== undefined);
    return left.length === 0 ? undefined : this.objects.write('tree', serializeTree(left));
  }

  private async rewriteEntry(prefix: string, entry: TreeEntry): Promise<TreeEntry | undefined> {
    const path = prefix + fromRaw(entry.rawName);
    if (this.isExcluded(path)) return undefined;
    if (!isFolderMode(entry.mode) || !this.mayMatchBelow(`${path}/`)) return entry;
    const id = await this.pruneAt(`${path}/`, entry.id);
    return id === undefined ? undefined : { ...entry, id };
  }

  private mayMatchBelow(prefix: string): boolean {
    return this.scopes.some(
      ({ base, isGlob }) =>
        `${base}/`.startsWith(prefix) || (isGlob && (base === '' || prefix.startsWith(`${base}/`))),
    );
  }
}
