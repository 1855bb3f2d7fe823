import type { TreeEntry } from '../../git/objects/formats.js';
import type { ObjectStore } from '../../git/objects/object-store.js';
import { tryReadObject } from '../../manifest/lenient.js';
import type { MirrorCommit } from './mirror-commit.js';
import type { MirrorRemote } from './mirror-remote.js';

/** The files that a release's edit of `version` reaches, and the keys in them that it changes. */
const VERSIONED = new Map([
  ['composer.json', 'version'],
  ['composer.lock', 'content-hash'],
  ['package.json', 'version'],
  ['package-lock.json', 'version'],
  ['npm-shrinkwrap.json', 'version'],
]);

/** A file's content without its version; undefined if it cannot be read. */
function withoutVersion(name: string, bytes: Uint8Array | undefined): string | undefined {
  const data = bytes && tryReadObject(bytes);
  // An npm lock repeats the package's version under the path "".
  const withoutOwn = (key: string, value: unknown): unknown =>
    key === '' && typeof value === 'object'
      ? { ...value, [VERSIONED.get(name) ?? '']: undefined }
      : value;
  return data && JSON.stringify(data, withoutOwn);
}

/** Whether a folder's tree is what a mirror's commit holds, apart from the version in its manifests. */
export async function differsOnlyInVersion(
  objects: ObjectStore,
  tree: string,
  mirror: MirrorRemote,
  commit: MirrorCommit,
): Promise<boolean> {
  if (tree === commit.tree) return true;
  const names = [...VERSIONED.keys()];
  const [ourEntries, theirEntries] = [await objects.entries(tree), await mirror.entriesOf(commit)];
  const outline = (entries: readonly TreeEntry[]): string =>
    JSON.stringify(
      entries.map((entry) => (VERSIONED.has(entry.rawName) ? { ...entry, id: '' } : entry)),
    );
  if (outline(ourEntries) !== outline(theirEntries)) return false;

  const ours = await objects.reader.readAll(names.map((name) => `${tree}:${name}`));
  const theirs = await mirror.readFiles(commit, names);
  return names.every((name, index) => {
    const content = withoutVersion(name, ours[index]?.content);
    return (
      ours[index]?.id === theirs[index]?.id ||
      (content !== undefined && content === withoutVersion(name, theirs[index]?.content))
    );
  });
}
