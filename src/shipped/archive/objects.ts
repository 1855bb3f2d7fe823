import pLimit from 'p-limit';
import { UserError } from '../../errors.js';
import { fromRaw, isFolderMode, parseTree, SYMLINK_MODE } from '../../git/objects/formats.js';
import type { GitObject } from '../../git/objects/object-reader.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import type { Download } from '../../git/remote/partial-fetch.js';

export interface TreeItem {
  mode: string;
  id: string;
}

/** The trees and files of one repository. */
export interface Objects {
  /** A tree's entries by name. */
  tree(id: string): Promise<ReadonlyMap<string, TreeItem>>;
  blob(id: string): Promise<Buffer>;
  /** The paths of all symbolic links below a tree. */
  links(tree: string): Promise<string[]>;
}

/** What a tree holds at a path. */
export async function itemAt(
  objects: Objects,
  tree: string,
  path: string,
): Promise<TreeItem | undefined> {
  let item: TreeItem | undefined = { mode: '40000', id: tree };
  for (const name of path === '.' ? [] : path.split('/')) {
    if (!item || !isFolderMode(item.mode)) return undefined;
    item = (await objects.tree(item.id)).get(name);
  }
  return item;
}

export async function fileAt(
  objects: Objects,
  tree: string,
  path: string,
): Promise<Buffer | undefined> {
  const item = await itemAt(objects, tree, path);
  return item?.mode.startsWith('100') ? objects.blob(item.id) : undefined;
}

type Wanted = 'commit' | 'object';

/** Reads from a throw-away store, and fetches into it just the trees and files that it lacks. */
export class FetchedObjects implements Objects {
  private readonly trees = new Map<string, Promise<Map<string, TreeItem>>>();
  /** The fetches that have not started yet, and that further ids can join. */
  private readonly batches = new Map<Wanted, { ids: string[]; done: Promise<void> }>();
  private readonly requested = new Map<string, Promise<void>>();
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly store: ObjectStore,
    private readonly download: Download,
  ) {}

  /** The tree of a commit or tag. One that is not here is fetched without its files and history. */
  async treeOf(id: string): Promise<string> {
    return (await this.read(id, 'commit')).id;
  }

  tree(id: string): Promise<Map<string, TreeItem>> {
    const entries =
      this.trees.get(id) ??
      this.read(id).then(({ content }) => {
        const items = parseTree(content, this.store.algorithm);
        return new Map(items.map((item) => [fromRaw(item.rawName), item]));
      });
    this.trees.set(id, entries);
    return entries;
  }

  async blob(id: string): Promise<Buffer> {
    return (await this.read(id)).content;
  }

  async links(tree: string): Promise<string[]> {
    const listing = await this.store.privateGit().pipe(['ls-tree', '-r', '-z', tree]);
    const link = new RegExp(`\0${SYMLINK_MODE} [^\t]+\t([^\0]+)`, 'g');
    return [...`\0${listing.toString()}`.matchAll(link)].map(([, path = '']) => path);
  }

  /** Reads an object; for a commit, its tree. */
  private async read(id: string, wanted: Wanted = 'object'): Promise<GitObject> {
    const name = wanted === 'commit' ? `${id}^{tree}` : id;
    const read = (): Promise<GitObject | undefined> => this.store.reader.read(name);
    const object = (await read()) ?? (await this.request(id, wanted).then(read));
    if (object) return object;
    throw new UserError(`The remote did not send ${id}.`);
  }

  /** Fetches an object in one request with all others that are being looked for. */
  private request(id: string, wanted: Wanted): Promise<void> {
    const known = this.requested.get(id);
    if (known) return known;
    const batch = this.batches.get(wanted) ?? { ids: [], done: this.fetchBatch(id, wanted) };
    this.batches.set(wanted, batch);
    batch.ids.push(id);
    this.requested.set(id, batch.done);
    return batch.done;
  }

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
