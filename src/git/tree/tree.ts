import { posix } from 'node:path';
import { once } from '../../concurrency.js';
import { editsIn, type Edits, type EntryKind, type Files } from '../../files.js';
import { joinPath } from '../../paths.js';
import {
  FOLDER_MODE,
  fromRaw,
  isFileMode,
  isFolderMode,
  serializeTree,
  SUBMODULE_MODE,
  SYMLINK_MODE,
  type TreeEntry,
} from '../objects/formats.js';
import type { ObjectStore } from '../objects/object-store.js';
import { Pruner } from './exclude.js';

/** The trees and files of one repository, by id. */
export interface TreeObjects extends Pick<ObjectStore, 'entries' | 'write'> {
  tree(id: string): Tree;
  blob(id: string): Promise<Buffer>;
}

/** A file that differs between two trees. A side that lacks it is undefined. */
export interface FileChange {
  path: string;
  before: TreeEntry | undefined;
  after: TreeEntry | undefined;
}

/** The files of a commit or folder. What the clone lacks is fetched, so undefined means "not in this tree". */
export class Tree {
  constructor(
    private readonly objects: TreeObjects,
    readonly id: string,
  ) {}

  /** What is at its top, by name. */
  readonly entries = once(async (): Promise<ReadonlyMap<string, TreeEntry>> => {
    const entries = await this.objects.entries(this.id);
    return new Map(entries.map((entry) => [fromRaw(entry.rawName), entry]));
  });

  /** All files and folders at any depth, by path. A folder comes before what it holds. */
  async walk(prefix = ''): Promise<[string, TreeEntry][]> {
    const entries = [...(await this.entries())];
    const below = await Promise.all(
      entries.flatMap(([name, entry]) => this.inner(entry)?.walk(`${prefix}${name}/`) ?? []),
    );
    return entries
      .map(([name, entry]): [string, TreeEntry] => [prefix + name, entry])
      .concat(...below);
  }

  /** The whole tree as a project's files, in which links are followed. */
  readonly files = once(() => TreeFiles.of(this));

  async entry(path: string): Promise<TreeEntry | undefined> {
    if (path === '.') return { mode: FOLDER_MODE, rawName: '', id: this.id };
    const parent = await this.folder(posix.dirname(path));
    return (await parent?.entries())?.get(posix.basename(path));
  }

  /** The content of an ordinary file. No link is followed. */
  async read(path: string): Promise<Buffer | undefined> {
    const entry = await this.entry(path);
    return entry && isFileMode(entry.mode) ? this.contentOf(entry) : undefined;
  }

  contentOf({ id }: Pick<TreeEntry, 'id'>): Promise<Buffer> {
    return this.objects.blob(id);
  }

  /** A folder, less the paths or globs in `exclude`. */
  async folder(path: string, exclude: readonly string[] = []): Promise<Tree | undefined> {
    const whole = path === '.' ? this : this.inner(await this.entry(path));
    if (!whole || exclude.length === 0) return whole;
    return this.objects.tree(await new Pruner(this.objects, exclude).prune(whole.id));
  }

  /** The same tree with new content for some of its files. */
  async withEdits(edits: Edits): Promise<Tree> {
    if (edits.size === 0) return this;
    const entries = [...(await this.entries())].map(async ([name, entry]) => {
      const content = isFileMode(entry.mode) ? edits.get(name) : undefined;
      if (content) return { ...entry, id: this.objects.write('blob', content) };
      const folder = await this.inner(entry)?.withEdits(editsIn(name, edits));
      return { ...entry, id: folder?.id ?? entry.id };
    });
    return this.objects.tree(this.objects.write('tree', serializeTree(await Promise.all(entries))));
  }

  /** The files that differ from an older tree's, at any depth. No file's content is read. */
  changesFrom(older: Tree | undefined): Promise<FileChange[]> {
    return Tree.changes(older, this, '');
  }

  private static async changes(
    older: Tree | undefined,
    newer: Tree | undefined,
    prefix: string,
  ): Promise<FileChange[]> {
    if (older?.id === newer?.id) return [];
    const [old, current] = await Promise.all([older?.entries(), newer?.entries()]);
    const fileOf = (entry?: TreeEntry): TreeEntry | undefined =>
      entry && isFolderMode(entry.mode) ? undefined : entry;
    const names = new Set([...(old?.keys() ?? []), ...(current?.keys() ?? [])]);
    const changes = [...names].map(async (name) => {
      const path = prefix + name;
      const [was, is] = [old?.get(name), current?.get(name)];
      const [before, after] = [fileOf(was), fileOf(is)];
      const below = await Tree.changes(older?.inner(was), newer?.inner(is), `${path}/`);
      const isSame = before?.id === after?.id && before?.mode === after?.mode;
      return isSame ? below : [{ path, before, after }, ...below];
    });
    return (await Promise.all(changes)).flat();
  }

  private inner(entry: TreeEntry | undefined): Tree | undefined {
    return entry && isFolderMode(entry.mode) ? this.objects.tree(entry.id) : undefined;
  }
}

export const MOST_LINKS = 16;

/** A whole tree as `Files`. All its folders are read at once, and a file only when it is asked for. */
export class TreeFiles implements Files {
  private readonly children = new Map<string, string[]>([['.', []]]);

  private constructor(
    readonly tree: Tree,
    readonly entries: ReadonlyMap<string, TreeEntry>,
    private readonly links: ReadonlyMap<string, string>,
  ) {
    for (const [file, { mode }] of entries) {
      if (isFolderMode(mode)) this.children.set(file, []);
      this.children.get(posix.dirname(file))?.push(posix.basename(file));
    }
  }

  static async of(tree: Tree): Promise<TreeFiles> {
    const entries = await tree.walk();
    const links = entries
      .filter(([, { mode }]) => mode === SYMLINK_MODE)
      .map(async ([file, link]) => {
        const target = (await tree.contentOf(link)).toString();
        return [file, joinPath(posix.dirname(file), target)] as const;
      });
    return new TreeFiles(tree, new Map(entries), new Map(await Promise.all(links)));
  }

  /** Follows symbolic links, so that an edit changes the file and leaves the link. */
  resolve(file: string): string {
    let resolved = '.';
    for (const name of file.split('/')) {
      resolved = posix.join(resolved, name);
      for (let step = 0; step < MOST_LINKS; step++) resolved = this.links.get(resolved) ?? resolved;
    }
    return resolved;
  }

  kind(file: string): EntryKind | undefined {
    const resolved = this.resolve(file);
    if (this.children.has(resolved)) return 'folder';
    const entry = this.entries.get(resolved);
    return entry && (entry.mode === SUBMODULE_MODE ? 'submodule' : 'file');
  }

  list(folder: string): string[] {
    return this.children.get(folder) ?? [];
  }

  async read(file: string): Promise<Uint8Array | undefined> {
    const entry = this.entries.get(this.resolve(file));
    return entry && isFileMode(entry.mode) ? this.tree.contentOf(entry) : undefined;
  }
}
