import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../errors.js';
import type { Clone } from '../clone.js';
import type { TreeEntry } from '../objects/formats.js';
import type { GitRepository } from '../repository.js';
import type { FileChange } from '../tree/tree.js';
import { listBuilt, readStatus } from './status.js';

/** A file that a tree adds or changes. */
export type WrittenFile = FileChange & { after: TreeEntry };

/** What is at a path of the working copy, without following a link. */
export function statIn({ root }: GitRepository, file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path.join(root, file));
  } catch {
    return undefined;
  }
}

/** The files that `tree` adds to `base` or changes. */
export async function listChanges(
  clone: Clone,
  base: string,
  tree: string,
): Promise<WrittenFile[]> {
  const changes = await (await clone.treeAt(tree)).changesFrom(await clone.treeAt(base));
  return changes.filter((change): change is WrittenFile => change.after !== undefined);
}

/** Whether the change adds a file where there is one on disk already. */
export function isInTheWay(repository: GitRepository, { path, before }: WrittenFile): boolean {
  return !before && statIn(repository, path) !== undefined;
}

/** Puts the changes into the index alone, after which git leaves those files on disk as they are. */
async function stage({ git }: GitRepository, changes: readonly WrittenFile[]): Promise<void> {
  const entries = changes.map(({ path, after }) => `${after.mode} ${after.id}\t${path}\0`);
  if (entries.length > 0) await git.pipe(['update-index', '-z', '--index-info'], entries.join(''));
}

/** Writes files as the index has them. */
export async function checkOut({ git }: GitRepository, files: readonly string[]): Promise<void> {
  if (files.length > 0)
    await git.pipe(['checkout-index', '--force', '--index', '-z', '--stdin'], files.join('\0'));
}

/** Changes the files from HEAD's to those of `tree`. It fails, untouched, rather than undo a local change. */
export async function switchFiles(
  repository: GitRepository,
  tree: string,
  changes: readonly WrittenFile[],
): Promise<void> {
  const { git, head } = repository;
  const args = ['read-tree', '-m', '-u', head, tree];
  await git.attempt(['update-index', '-q', '--refresh']);
  if ((await git.attempt(args)).exitCode === 0) return;
  // git also refuses over a file that it wrongly takes for changed.
  const { misjudged, changed } = await readStatus(repository);
  const isBlocked = changes.some(({ path }) => changed.includes(path));
  const replaceable = isBlocked ? [] : changes.filter(({ path }) => misjudged.includes(path));
  await stage(repository, replaceable);
  await git.pipe(args);
  await checkOut(
    repository,
    replaceable.map(({ path }) => path),
  );
}

/**
 * Moves the checked-out branch on to `commit`, and keeps whatever a person has done meanwhile. What
 * the `built` pathspecs match went into the commit from disk, and stays there as it is.
 */
export async function fastForward(
  clone: Clone,
  commit: string,
  built: readonly string[] = [],
): Promise<void> {
  const { repository } = clone;
  const { head, headRef } = repository;
  const moved = new UserError('Its HEAD has moved since the run started.');
  if (await repository.hasMoved()) throw moved;
  const changes = await listChanges(clone, head, commit);
  const onDisk = new Set(await listBuilt(repository, built));
  // git would overwrite a file in the way if it is ignored.
  const isKept = (change: WrittenFile): boolean =>
    onDisk.has(change.path) || isInTheWay(repository, change);
  await stage(repository, changes.filter(isKept));
  await switchFiles(
    repository,
    commit,
    changes.filter((change) => !isKept(change)),
  );
  if (!(await repository.moveRef(headRef, commit, head))) throw moved;
}
