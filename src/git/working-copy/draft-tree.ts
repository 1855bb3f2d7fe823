import fs from 'node:fs';
import { messageOf, UserError } from '../../errors.js';
import type { Edits } from '../../files.js';
import { FILE_MODE } from '../objects/formats.js';
import type { ObjectStore } from '../objects/object-store.js';
import type { Git } from '../process/git.js';
import type { GitRepository } from '../repository.js';
import type { TreeFiles } from '../tree/tree.js';
import { readStatus } from './status.js';

/** A tree in the making. It has an index of its own, so the working copy is at most read. */
export class DraftTree {
  private constructor(
    private readonly repository: GitRepository,
    private readonly git: Git,
  ) {}

  static async ofCommit(repository: GitRepository, commit: string): Promise<DraftTree> {
    const git = repository.git.with({ GIT_INDEX_FILE: repository.scratch.newPath() });
    await git.pipe(['read-tree', commit]);
    return new DraftTree(repository, git);
  }

  /** Starts from the working copy's index, which knows the files that are not to be looked at. */
  static ofIndex(repository: GitRepository): DraftTree {
    const index = repository.scratch.newPath();
    fs.cpSync(repository.indexPath, index, { preserveTimestamps: true });
    return new DraftTree(repository, repository.git.with({ GIT_INDEX_FILE: index }));
  }

  /** `files` gives each edited file its mode, and resolves links. */
  async applyEdits(edits: Edits, files: TreeFiles): Promise<void> {
    const { objects } = this.repository;
    const entries = [...edits].map(([edited, content]) => {
      const file = files.resolve(edited);
      const mode = files.entries.get(file)?.mode ?? FILE_MODE;
      return `${mode} ${objects.write('blob', content)}\t${file}\0`;
    });
    await objects.flush();
    await this.git.pipe(['update-index', '-z', '--index-info'], entries.join(''));
  }

  /** Takes in the tracked files as they are on disk. */
  async addTracked(): Promise<void> {
    // git would rewrite a file that it wrongly takes for changed.
    const { misjudged } = await readStatus(this.repository);
    const pathspecs = ['.', ...misjudged.map((file) => `:(exclude,literal)${file}`)];
    await this.git.pipe(
      ['add', '--update', '--pathspec-from-file=-', '--pathspec-file-nul'],
      pathspecs.join('\0'),
    );
  }

  /** Takes in what the `commit-paths` match on disk, ignored or not. */
  async addCommitPaths(pathspecs: readonly string[]): Promise<void> {
    if (pathspecs.length === 0) return;
    try {
      await this.git.pipe(['add', '--force', '--', ...pathspecs]);
    } catch (error) {
      throw new UserError(
        `commit-paths could not be added. Correct it, or build the files first. ${messageOf(error)}`,
      );
    }
  }

  async addFiles(files: readonly string[]): Promise<void> {
    await this.git.pipe(['update-index', '--add', '--replace', '-z', '--stdin'], files.join('\0'));
  }

  /** Returns the id of the tree as it is now. */
  write(): Promise<string> {
    return this.git.run('write-tree');
  }
}

/** Installed packages, and repositories inside this one, which git lists as folders. */
const NOT_THE_PROJECTS = /(^|\/)(vendor|node_modules)\/|\/$/;

/** The tree that committing the whole working copy would give. New objects go to `store`, not the clone. */
export async function writeWorkingTree(
  repository: GitRepository,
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
