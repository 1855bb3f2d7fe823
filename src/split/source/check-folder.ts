import { quote, UserError } from '../../errors.js';
import { isFileMode, SUBMODULE_MODE } from '../../git/objects/formats.js';
import type { Tree, TreeFiles } from '../../git/tree/tree.js';
import type { Reporter } from '../../reporter.js';
import { listSome } from '../../text.js';

const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\noid /;

export function isLfsPointer(content: Buffer | undefined): boolean {
  return LFS_POINTER.test(content?.toString('latin1', 0, 100) ?? '');
}

export async function usesLfs(files: TreeFiles): Promise<boolean> {
  const attributes = [...files.entries.keys()].filter((file) =>
    /(^|\/)\.gitattributes$/.test(file),
  );
  const contents = await Promise.all(attributes.map((file) => files.read(file)));
  return contents.some((content) => Buffer.from(content ?? []).includes('filter=lfs'));
}

function describeAbsence(files: TreeFiles, folder: string): string {
  if (files.kind(folder) === 'submodule') {
    return 'is a submodule, whose content lives in another repository. Release it there, and remove it from split-targets.';
  }
  return files.kind(folder) === undefined
    ? 'is not in the commit. Commit it, or correct split-targets.'
    : 'is a file or a symbolic link. Name the real folder in split-targets.';
}

/** Refuses a folder whose mirror would be empty or silently broken, and returns its tree. */
export async function requireMirrorable(
  folder: string,
  tree: Tree | undefined,
  source: { files: TreeFiles; hasLfs: boolean; reporter: Reporter },
): Promise<string> {
  const { files, hasLfs, reporter } = source;
  const subject = `The split folder ${quote(folder)}`;
  if (tree === undefined) throw new UserError(`${subject} ${describeAbsence(files, folder)}`);
  if ((await tree.entries()).size === 0) {
    throw new UserError(`${subject} is empty once its excludes are applied. Narrow "exclude".`);
  }
  if (!hasLfs && files.kind('.gitmodules') === undefined) return tree.id;

  const entries = (await tree.walk()).map(([path, entry]) => ({ ...entry, path }));
  const submodules = entries.filter(({ mode }) => mode === SUBMODULE_MODE).map(({ path }) => path);
  if (submodules.length > 0 && !entries.some(({ path }) => path === '.gitmodules')) {
    reporter.warning(
      `${subject} holds submodules (${listSome(submodules)}) but no .gitmodules, so they will be empty on the mirror. Add that file to the folder, or list them in "exclude".`,
    );
  }
  const blobs = hasLfs ? entries.filter(({ mode }) => isFileMode(mode)) : [];
  const contents = await Promise.all(blobs.map((blob) => tree.contentOf(blob)));
  const pointers = blobs.filter((_, index) => isLfsPointer(contents[index]));
  if (pointers.length === 0) return tree.id;
  throw new UserError(
    `${subject} holds Git LFS files (${listSome(pointers.map(({ path }) => path))}), of which a mirror would get only pointers. List them in "exclude", or commit them without LFS.`,
  );
}
