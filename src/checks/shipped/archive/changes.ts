import { isFolder, type Archive, type ArchiveEntry } from './archive.js';

/** A file or link that differs between two archives. One side is missing where it was added or removed. */
export interface Change {
  before?: ArchiveEntry;
  after?: ArchiveEntry;
}

async function filesIn(
  archive: Archive | undefined,
  entry: ArchiveEntry | undefined,
): Promise<ArchiveEntry[]> {
  return archive && entry ? archive.filesIn(entry) : [];
}

/** Compares two archives, without looking into folders that are the same. Without `then`, all is new. */
export async function changesBetween(
  then: Archive | undefined,
  now: Archive,
  folder = '.',
): Promise<Change[]> {
  const [old, current] = await Promise.all([then?.list(folder), now.list(folder)]);
  const compare = async (name: string): Promise<Change[]> => {
    const [before, after] = [old?.entries.get(name), current.entries.get(name)];
    const isSame = before?.id === after?.id && before?.mode === after?.mode;
    if (before && after && isFolder(before) && isFolder(after)) {
      return isSame && old?.rules === current.rules ? [] : changesBetween(then, now, after.path);
    }
    if (isSame) return [];
    if (before && after && !isFolder(before) && !isFolder(after)) return [{ before, after }];
    const [removed, added] = await Promise.all([filesIn(then, before), filesIn(now, after)]);
    return [
      ...removed.map((each) => ({ before: each })),
      ...added.map((each) => ({ after: each })),
    ];
  };
  const names = new Set([...current.entries.keys(), ...(old?.entries.keys() ?? [])]);
  return (await Promise.all([...names].map(compare))).flat();
}
