import { fromRaw, isFolderMode, type TreeEntry } from './formats.js';
import type { ObjectStore } from './object-store.js';

/** A file that differs between two trees. A side that lacks it is undefined. */
export interface FileChange {
  path: string;
  before: TreeEntry | undefined;
  after: TreeEntry | undefined;
}

function folderOf(entry: TreeEntry | undefined): string | undefined {
  return entry && isFolderMode(entry.mode) ? entry.id : undefined;
}

function fileOf(entry: TreeEntry | undefined): TreeEntry | undefined {
  return entry && !isFolderMode(entry.mode) ? entry : undefined;
}

/** The files that differ, at any depth. No file's content is read, and an undefined tree is empty. */
export async function diffTrees(
  objects: ObjectStore,
  beforeTree: string | undefined,
  afterTree: string | undefined,
  prefix = '',
): Promise<FileChange[]> {
  if (beforeTree === afterTree) return [];
  const byName = async (tree: string | undefined): Promise<Map<string, TreeEntry>> =>
    new Map((tree ? await objects.entries(tree) : []).map((entry) => [entry.rawName, entry]));
  const [old, next] = await Promise.all([byName(beforeTree), byName(afterTree)]);
  const changes = [...new Set([...old.keys(), ...next.keys()])].map(async (name) => {
    const path = prefix + fromRaw(name);
    const [before, after] = [fileOf(old.get(name)), fileOf(next.get(name))];
    const isSame = before?.id === after?.id && before?.mode === after?.mode;
    const folders = [folderOf(old.get(name)), folderOf(next.get(name))] as const;
    const below = await diffTrees(objects, ...folders, `${path}/`);
    return isSame ? below : [{ path, before, after }, ...below];
  });
  return (await Promise.all(changes)).flat();
}
