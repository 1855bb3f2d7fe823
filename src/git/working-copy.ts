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
  private checkedOut: string | undefined;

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
    this.checkedOut = tree;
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

  /**
   * Puts everything back. A person may have worked here meanwhile, so what is undone is saved
   * first; the result is that tree, or undefined if it holds nothing but the release's own edits.
   */
  async restore(): Promise<string | undefined> {
    const { git, head, root } = this.repository;
    await this.keep(head);
    const { changed, untracked } = await readStatus(this.repository);
    const created = untracked.filter((file) => !this.untrackedBefore.has(file));
    const saved = await this.save(created);
    await git.pipe(['checkout-index', '--force', '--index', '-z', '--stdin'], changed.join('\0'));
    for (const file of created) {
      fs.rmSync(path.join(root, file), { recursive: true, force: true });
      removeEmptyParents(root, file);
    }
    return saved === this.checkedOut ? undefined : saved;
  }

  private async save(created: readonly string[]): Promise<string | undefined> {
    if (this.checkedOut === undefined) return undefined;
    const git = this.repository.git.with({ GIT_INDEX_FILE: this.indexCopy });
    // A nested repository, listed with a slash, cannot be added.
    const files = created.filter((file) => !file.endsWith('/'));
    await git.pipe(['update-index', '--add', '-z', '--stdin'], files.join('\0'));
    return this.collect([]);
  }
}

function removeEmptyParents(root: string, file: string): void {
  for (let folder = path.dirname(file); folder !== '.'; folder = path.dirname(folder)) {
    if (fs.readdirSync(path.join(root, folder)).length > 0) return;
    fs.rmdirSync(path.join(root, folder));
  }
}
