import { posix } from 'node:path';
import type { Files } from '../../files.js';
import { isFolderMode } from '../../git/objects/formats.js';
import { fileAt, type Objects } from './objects.js';

/** A whole tree as `Files`. All its folders are read now, and a file only when it is asked for. */
export async function treeFiles(objects: Objects, tree: string): Promise<Files> {
  const folders = new Map<string, ReadonlyMap<string, unknown>>();
  const visit = async (folder: string, id: string): Promise<void> => {
    const items = await objects.tree(id);
    folders.set(folder, items);
    const inner = [...items].filter(([, { mode }]) => isFolderMode(mode));
    await Promise.all(inner.map(([name, item]) => visit(posix.join(folder, name), item.id)));
  };
  await visit('.', tree);
  return {
    kind(path) {
      if (folders.has(path)) return 'folder';
      return folders.get(posix.dirname(path))?.has(posix.basename(path)) ? 'file' : undefined;
    },
    list: (folder) => [...(folders.get(folder)?.keys() ?? [])],
    read: (file) => fileAt(objects, tree, file),
  };
}
