import { UserError } from '../errors.js';
import type { Clone } from '../git/clone.js';
import { SUBMODULE_MODE } from '../git/objects/formats.js';
import { listChanges } from '../git/working-copy/working-copy.js';
import { isLfsPointer } from '../split/source/check-folder.js';
import { listSome } from '../text.js';

/** Refuses what was taken from disk where the tag would get a mere reference, and not the content. */
export async function checkTakenFromDisk(
  clone: Clone,
  commit: string,
  tree: string,
): Promise<void> {
  const changes = await listChanges(clone, commit, tree);
  const nested = changes
    .filter(({ after }) => after.mode === SUBMODULE_MODE)
    .map(({ path }) => path);
  if (nested.length > 0) {
    throw new UserError(
      `The release commit would hold ${listSome(nested)} as a git repository of its own, which is an empty folder in the tag. Remove its .git folder (for Composer: --prefer-dist), or leave it out of commit-paths.`,
    );
  }
  const pointers: string[] = [];
  const files = await clone.treeAt(tree);
  for (const { path, after } of changes) {
    if (isLfsPointer(await files.contentOf(after))) pointers.push(path);
  }
  if (pointers.length === 0) return;
  throw new UserError(
    `The release commit would hold ${listSome(pointers)} as a Git LFS pointer, whose content is not uploaded. Take it out of the LFS rules in .gitattributes, or out of commit-paths.`,
  );
}
