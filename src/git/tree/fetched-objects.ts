import pLimit from 'p-limit';
import { memoize } from '../../concurrency.js';
import { UserError } from '../../errors.js';
import { parseTree, type ObjectType, type TreeEntry } from '../objects/formats.js';
import type { GitObject } from '../objects/object-reader.js';
import type { ObjectStore } from '../objects/object-store.js';
import type { Download } from '../remote/partial-fetch.js';
import { Tree, type TreeObjects } from './tree.js';

type Wanted = 'commit' | 'object';

/** Reads from a throw-away store, and fetches into it just the trees and files that it lacks. */
export class FetchedObjects implements TreeObjects {
  /** The fetches that have not started yet, and that further ids can join. */
  private readonly batches = new Map<Wanted, { ids: string[]; done: Promise<void> }>();
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly store: ObjectStore,
    private readonly download: Download,
  ) {}

  readonly tree = memoize((id: string): Tree => new Tree(this, id));

  /** The tree of a commit or tag. One that is not here is fetched without its files and history. */
  async treeAt(id: string): Promise<Tree> {
    return this.tree((await this.read(id, 'commit')).id);
  }

  async entries(tree: string): Promise<TreeEntry[]> {
    return parseTree((await this.read(tree, 'object')).content, this.store.algorithm);
  }

  async blob(id: string): Promise<Buffer> {
    return (await this.read(id, 'object')).content;
  }

  write(type: ObjectType, content: Uint8Array): string {
    return this.store.write(type, content);
  }

  /** Reads an object; for a commit, its tree. */
  private async read(id: string, wanted: Wanted): Promise<GitObject> {
    await this.store.flush();
    const name = wanted === 'commit' ? `${id}^{tree}` : id;
    const read = (): Promise<GitObject | undefined> => this.store.reader.read(name);
    const object = (await read()) ?? (await this.request(id, wanted).then(read));
    if (object) return object;
    throw new UserError(`The remote did not send ${id}. Run again.`);
  }

  /** Fetches an object in one request with all others that are being looked for. */
  private readonly request = memoize((id: string, wanted: Wanted): Promise<void> => {
    const batch = this.batches.get(wanted) ?? { ids: [], done: this.fetchBatch(id, wanted) };
    this.batches.set(wanted, batch);
    batch.ids.push(id);
    return batch.done;
  });

  private fetchBatch(first: string, wanted: Wanted): Promise<void> {
    return this.inTurn(async () => {
      // The reader answers in order, so after this answer every earlier read has joined.
      await this.store.has(first);
      const ids = this.batches.get(wanted)?.ids ?? [];
      this.batches.delete(wanted);
      await this.download.named(ids, wanted === 'commit' ? 1 : undefined);
    });
  }
}
