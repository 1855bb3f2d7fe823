import fs from 'node:fs';
import path from 'node:path';
import type { Edits } from '../files.js';
import type { CommitFiles } from './commit-files.js';
import { FILE_MODE } from './formats.js';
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

/** Writes the tree of `commit` with the edits applied. The working copy is not involved. */
export async function writeEditedTree(
  { git, objects, scratch }: Repository,
  commit: string,
  files: CommitFiles,
  edits: Edits,
): Promise<string> {
  if (edits.size === 0) return objects.treeOf(commit);
  const entries = [...edits].map(([edited, content]) => {
    const file = files.resolve(edited);
    const mode = files.entries.get(file)?.mode ?? FILE_MODE;
    return `${mode} ${objects.write('blob', content)}\t${file}\0`;
  });
  const indexed = git.with({ GIT_INDEX_FILE: scratch.newPath() });
  await Promise.all([objects.flush(), indexed.pipe(['read-tree', commit])]);
  await indexed.pipe(['update-index', '-z', '--index-info'], entries.join(''));
  return indexed.run('write-tree');
}

/** A clean working copy that is lent to Composer, and afterwards put back or moved forward. */
export class BorrowedWorkingCopy {
  private readonly indexCopy: string;

  private constructor(
    private readonly repository: Repository,
    private readonly untrackedBefore: ReadonlySet<string>,
  ) {
    this.indexCopy = repository.scratch.newPath();
  }

  static async of(repository: Repository): Promise<BorrowedWorkingCopy> {
    return new BorrowedWorkingCopy(repository, new Set((await readStatus(repository)).untracked));
  }

  async checkOut(tree: string): Promise<void> {
    const { git, head, indexPath } = this.repository;
    await git.attempt(['update-index', '-q', '--refresh']);
    await git.pipe(['read-tree', '-m', '-u', head, tree]);
    // Taken now, so that what a script stages does not slip into the release.
    fs.cpSync(indexPath, this.indexCopy, { preserveTimestamps: true });
  }

  /** The tree of the tracked files as they are now, plus those that `pathspecs` match. */
  async collect(pathspecs: readonly string[]): Promise<string> {
    const git = this.repository.git.with({ GIT_INDEX_FILE: this.indexCopy });
    await git.pipe(['add', '--update']);
    if (pathspecs.length > 0) await git.pipe(['add', '--force', '--', ...pathspecs]);
    return git.run('write-tree');
  }

  async keep(commit: string): Promise<void> {
    await this.repository.git.pipe(['reset', '--quiet', '--mixed', commit]);
  }

  async restore(): Promise<void> {
    const { git, head, root } = this.repository;
    // Unstaged first: a hard reset would delete a user's own file that a script has staged.
    await this.keep(head);
    await git.pipe(['reset', '--quiet', '--hard', head]);
    for (const file of (await readStatus(this.repository)).untracked) {
      if (this.untrackedBefore.has(file)) continue;
      fs.rmSync(path.join(root, file), { recursive: true, force: true });
      removeEmptyParents(root, file);
    }
  }
}

function removeEmptyParents(root: string, file: string): void {
  for (let folder = path.dirname(file); folder !== '.'; folder = path.dirname(folder)) {
    if (fs.readdirSync(path.join(root, folder)).length > 0) return;
    fs.rmdirSync(path.join(root, folder));
  }
}
