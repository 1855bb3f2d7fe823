import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../errors.js';
import { listSome } from '../text.js';
import type { Repository } from './repository.js';

export interface Status {
  changed: string[];
  untracked: string[];
}

export async function readStatus({ git }: Repository): Promise<Status> {
  const listing = await git
    .with({ GIT_OPTIONAL_LOCKS: '0' })
    .run('status', '--porcelain', '--branch', '-z', '--no-renames', '--untracked-files=all');
  const lines = listing.split('\0').filter((line) => line !== '' && !line.startsWith('##'));
  const files = (isUntracked: boolean): string[] =>
    lines.filter((line) => line.startsWith('??') === isUntracked).map((line) => line.slice(3));
  return { changed: files(false), untracked: files(true) };
}

export function requireClean({ root }: Repository, changed: readonly string[]): void {
  if (changed.length === 0) return;
  throw new UserError(
    `The working copy at ${root} is not clean: ${listSome(changed)} ${changed.length === 1 ? 'has' : 'have'} uncommitted changes. Commit or stash them.`,
  );
}

/** What is at a path of the working copy, without following a link. */
export function statIn({ root }: Repository, file: string): fs.Stats | undefined {
  try {
    return fs.lstatSync(path.join(root, file));
  } catch {
    return undefined;
  }
}

/** The files that `tree` adds to HEAD and that exist on disk already, each with its index entry. */
export async function findInTheWay(
  repository: Repository,
  tree: string,
): Promise<{ file: string; entry: string }[]> {
  const args = ['diff-tree', '-r', '-z', '--no-renames', '--diff-filter=A', repository.head, tree];
  const listing = (await repository.git.pipe(args)).toString();
  return [...listing.matchAll(/:\d+ (\d+) \w+ (\w+) A\0([^\0]+)\0/g)]
    .map(([, mode, id, file = '']) => ({ file, entry: `${mode} ${id}\t${file}\0` }))
    .filter(({ file }) => statIn(repository, file) !== undefined);
}

/** Changes the files from HEAD's to those of `tree`. It fails, untouched, rather than undo a local change. */
export async function switchFiles({ git, head }: Repository, tree: string): Promise<void> {
  await git.attempt(['update-index', '-q', '--refresh']);
  await git.pipe(['read-tree', '-m', '-u', head, tree]);
}

/** Moves the checked-out branch on to `commit`, and keeps whatever a person has done meanwhile. */
export async function fastForward(repository: Repository, commit: string): Promise<void> {
  const { git, head, headRef } = repository;
  const moved = new UserError('Its HEAD has moved since the run started.');
  if (await repository.hasMoved()) throw moved;
  // git would overwrite these if they are ignored. Once they are in the index, it leaves them be.
  const present = await findInTheWay(repository, commit);
  if (present.length > 0) {
    await git.pipe(
      ['update-index', '-z', '--index-info'],
      present.map(({ entry }) => entry).join(''),
    );
  }
  await switchFiles(repository, commit);
  if (!(await repository.moveRef(headRef, commit, head))) throw moved;
}
