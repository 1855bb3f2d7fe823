import type { Tree } from '../../git/tree/tree.js';
import { tryReadObject } from '../../manifest/lenient.js';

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

/** Whether two trees are the same, apart from the version in their manifests. */
export async function differsOnlyInVersion(ours: Tree, theirs: Tree): Promise<boolean> {
  const changes = await ours.changesFrom(theirs);
  if (
    changes.some(({ path, before, after }) => !VERSIONED.has(path) || before?.mode !== after?.mode)
  )
    return false;
  const verdicts = changes.map(async ({ path }) => {
    const content = withoutVersion(path, await ours.read(path));
    return content !== undefined && content === withoutVersion(path, await theirs.read(path));
  });
  return (await Promise.all(verdicts)).every(Boolean);
}
