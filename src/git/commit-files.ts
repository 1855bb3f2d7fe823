import path from 'node:path';
import type { EntryKind, Files } from '../files.js';
import { joinPath } from '../paths.js';
import type { Clone } from './clone.js';
import { SUBMODULE_MODE, SYMLINK_MODE } from './objects/formats.js';
import type { ObjectStore } from './objects/object-store.js';

interface Entry {
  mode: string;
  type: string;
  id: string;
}

const MOST_LINKS = 16;
/** Caches each commit's listing, since several steps of a release read the same commit. */
const listed = new WeakMap<Clone, Map<string, Promise<CommitFiles>>>();

/** The files of one commit. A release reads these, since they are what gets tagged. */
export class CommitFiles implements Files {
  private readonly children = new Map<string, string[]>([['.', []]]);

  private constructor(
    private readonly objects: ObjectStore,
    readonly entries: ReadonlyMap<string, Entry>,
    private readonly links: ReadonlyMap<string, string>,
  ) {
    for (const [file, { type }] of entries) {
      if (type === 'tree') this.children.set(file, []);
      this.children.get(path.posix.dirname(file))?.push(path.posix.basename(file));
    }
  }

  static of(clone: Clone, commit: string): Promise<CommitFiles> {
    const known = listed.get(clone) ?? new Map<string, Promise<CommitFiles>>();
    const files = known.get(commit) ?? CommitFiles.read(clone, commit);
    listed.set(clone, known.set(commit, files));
    return files;
  }

  private static async read(clone: Clone, commit: string): Promise<CommitFiles> {
    await clone.completeObjects(['--no-walk', commit]);
    const listing = await clone.git.pipe(['ls-tree', '-r', '-t', '-z', commit]);
    const entries = new Map<string, Entry>();
    for (const match of listing.toString().matchAll(/(\d+) (\w+) (\w+)\t([^\0]+)\0/g)) {
      const [, mode = '', type = '', id = '', file = ''] = match;
      entries.set(file, { mode, type, id });
    }
    const symlinks = [...entries].filter(([, { mode }]) => mode === SYMLINK_MODE);
    const targets = await clone.objects.reader.requireAll(symlinks.map(([, { id }]) => id));
    const links = symlinks.map(([file], index): [string, string] => [
      file,
      joinPath(path.posix.dirname(file), targets[index]?.content.toString() ?? ''),
    ]);
    return new CommitFiles(clone.objects, entries, new Map(links));
  }

  /** Follows symbolic links, so that an edit changes the file and leaves the link. */
  resolve(file: string): string {
    let resolved = '.';
    for (const name of file.split('/')) {
      resolved = path.posix.join(resolved, name);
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
    if (entry?.type !== 'blob') return undefined;
    return (await this.objects.reader.require(entry.id)).content;
  }
}
