import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../errors.js';
import type { Repository } from '../repository.js';
import { listBuilt, readStatus } from './status.js';

/** A file that differs between two trees, as the second has it. */
export interface TreeChange {
  file: string;
  mode: string;
  id: string;
  isAdded: boolean;
}

/** What is at a path of the working copy, without following a link. */
export function statIn({ root }: Repository, file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path.join(root, file));
  } catch {
    return undefined;
  }
}

/** The files that `tree` adds to `base` or changes. */
export async function listChanges(
  { git }: Repository,
  base: string,
  tree: string,
): Promise<TreeChange[]> {
  const args = [
    'diff-tree',
    '-r',
    '-z',
    '--no-renames',
    '--diff-filter=d',
    '--ignore-submodules=none',
    base,
    tree,
  ];
  const entries = (await git.pipe(args))
    .toString()
    .matchAll(/:\d+ (\d+) \w+ (\w+) (\w)\0([^\0]+)\0/g);
  return [...entries].map(([, mode = '', id = '', kind, file = '']) => ({
    file,
    mode,
    id,
    isAdded: kind === 'A',
  }));
}

/** Whether the change adds a file where there is one on disk already. */
export function isInTheWay(repository: Repository, { file, isAdded }: TreeChange): boolean {
  return isAdded && statIn(repository, file) !== undefined;
}

/** Puts the changes into the index alone, after which git leaves those files on disk as they are. */
async function stage({ git }: Repository, changes: readonly TreeChange[]): Promise<void> {
  const entries = changes.map(({ mode, id, file }) => `${mode} ${id}\t${file}\0`);
  if (entries.length > 0) await git.pipe(['update-index', '-z', '--index-info'], entries.join(''));
}

/** Writes files as the index has them. */
export async function checkOut({ git }: Repository, files: readonly string[]): Promise<void> {
  if (files.length > 0)
    await git.pipe(['checkout-index', '--force', '--index', '-z', '--stdin'], files.join('\0'));
}

/** Changes the files from HEAD's to those of `tree`. It fails, untouched, rather than undo a local change. */
export async function switchFiles(
  repository: Repository,
  tree: string,
  changes: readonly TreeChange[],
): Promise<void> {
  const { git, head } = repository;
  const args = ['read-tree', '-m', '-u', head, tree];
  await git.attempt(['update-index', '-q', '--refresh']);
  if ((await git.attempt(args)).exitCode === 0) return;
  // git also refuses over a file that it wrongly takes for changed.
  const { misjudged, changed } = await readStatus(repository);
  const isBlocked = changes.some(({ file }) => changed.includes(file));
  const replaceable = isBlocked ? [] : changes.filter(({ file }) => misjudged.includes(file));
  await stage(repository, replaceable);
  await git.pipe(args);
  await checkOut(
    repository,
    replaceable.map(({ file }) => file),
  );
}

/**
 * Moves the checked-out branch on to `commit`, and keeps whatever a person has done meanwhile. What
 * the `built` pathspecs match went into the commit from disk, and stays there as it is.
 */
export async function fastForward(
  repository: Repository,
  commit: string,
  built: readonly string[] = [],
): Promise<void> {
  const { head, headRef } = repository;
  const moved = new UserError('Its HEAD has moved since the run started.');
  if (await repository.hasMoved()) throw moved;
  const changes = await listChanges(repository, head, commit);
  const onDisk = new Set(await listBuilt(repository, built));
  // git would overwrite a file in the way if it is ignored.
  const isKept = (change: TreeChange): boolean =>
    onDisk.has(change.file) || isInTheWay(repository, change);
  await stage(repository, changes.filter(isKept));
  await switchFiles(
    repository,
    commit,
    changes.filter((change) => !isKept(change)),
  );
  if (!(await repository.moveRef(headRef, commit, head))) throw moved;
}
