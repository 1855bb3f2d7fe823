import fs from 'node:fs';
import type { ObjectStore } from '../objects/object-store.js';
import type { Repository } from '../repository.js';
import { readStatus } from './status.js';

/** Installed packages, and repositories inside this one, which git lists as folders. */
const NOT_THE_PROJECTS = /(^|\/)(vendor|node_modules)\/|\/$/;

/** The tree that committing the whole working copy would give. New objects go to `store`, not the clone. */
export async function writeWorkingTree(
  repository: Repository,
  store: ObjectStore,
): Promise<string> {
  const { changed, untracked } = await readStatus(repository);
  const files = [...changed, ...untracked.filter((file) => !NOT_THE_PROJECTS.test(file))];
  if (files.length === 0) return repository.head;
  const index = repository.scratch.newPath();
  if (fs.existsSync(repository.indexPath)) fs.copyFileSync(repository.indexPath, index);
  const git = repository.git.with({ ...store.location, GIT_INDEX_FILE: index }, [
    ['core.splitIndex', 'false'],
    ['core.safecrlf', 'false'],
  ]);
  const update = ['update-index', '--add', '--remove', '--replace', '-z', '--stdin'];
  await git.pipe(update, files.join('\0'));
  return (await git.pipe(['write-tree', '--missing-ok'])).toString().trim();
}
