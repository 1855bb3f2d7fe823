import { UserError } from '../../errors.js';
import { fromRaw, isFolderMode, parseTree, SYMLINK_MODE } from '../../git/objects/formats.js';
import type { GitObject } from '../../git/objects/object-reader.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import type { Git } from '../../git/process/git.js';
import type { Remote } from '../../git/remote/remote.js';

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

/** Reads from a throw-away store, and fetches into it just the trees and files that it lacks. */
export class FetchedObjects implements Objects {
  private readonly trees = new Map<string, Promise<Map<string, TreeItem>>>();
  /** The fetch that has not started yet, and that further ids can join. */
  private batch: { ids: string[]; done: Promise<void> } | undefined;

  constructor(
    private readonly store: ObjectStore,
    private readonly remoteFor: (git: Git) => Remote,
  ) {}

  /** The tree of a commit or tag. One that is not here is fetched without its files and history. */
  async treeOf(id: string): Promise<string> {
    const fetch = (): Promise<void> => this.fetch([id], ['--depth=1']);
    return (await this.read(`${id}^{tree}`, fetch)).id;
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

  private async read(name: string, fetch = () => this.fetchTogether(name)): Promise<GitObject> {
    const { reader } = this.store;
    const object = (await reader.read(name)) ?? (await fetch().then(() => reader.read(name)));
    if (object) return object;
    throw new UserError(`The remote did not send ${name}.`);
  }

  /** Fetches an object in one request with all others that are being looked for. */
  private fetchTogether(id: string): Promise<void> {
    if (!this.batch) {
      const ids: string[] = [];
      // The reader answers in order, so after this answer every earlier read has joined.
      const done = this.store.has(id).then(() => {
        this.batch = undefined;
        return this.fetch(ids, []);
      });
      this.batch = { ids, done };
    }
    this.batch.ids.push(id);
    return this.batch.done;
  }

  private fetch(ids: readonly string[], flags: readonly string[]): Promise<void> {
    // A git directory that sees the clone's commits would take their files for granted.
    const git = this.store.privateGit().with({ GIT_ALTERNATE_OBJECT_DIRECTORIES: undefined });
    return this.remoteFor(git).fetchFiltered(ids, flags, 'blob:none');
  }
}
