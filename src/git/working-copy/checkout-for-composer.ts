import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../errors.js';
import { listSome } from '../../text.js';
import type { Clone } from '../clone.js';
import type { GitRepository } from '../repository.js';
import { DraftTree } from './draft-tree.js';
import { listBuilt, readStatus, requireClean } from './status.js';
import { checkOut, isInTheWay, listChanges, statIn, switchFiles } from './working-copy.js';

/** What a working copy held besides its tracked files. */
interface LocalFiles {
  /** Untracked and ignored paths. One that ends in a slash stands for a folder and all in it. */
  paths: ReadonlySet<string>;
  /** Tracked files of `commit-paths` that an earlier step has changed. */
  built: ReadonlySet<string>;
  /** When they were listed, by the file system's clock. */
  time: number;
}

async function listLocalFiles(
  repository: GitRepository,
  commitPaths: readonly string[],
): Promise<LocalFiles> {
  const { git, scratch } = repository;
  const listing = await git.pipe(['ls-files', '--others', '--directory', '-z']);
  return {
    paths: new Set(listing.toString().split('\0')),
    built: new Set(await listBuilt(repository, commitPaths)),
    time: fs.statSync(scratch.newFile('')).mtimeMs,
  };
}

function foldersAbove(file: string): string[] {
  const parent = path.posix.dirname(file);
  return parent === '.' ? [] : [parent, ...foldersAbove(parent)];
}

/**
 * A clean working copy with the release's edits checked out, for Composer to run in. Nothing that was there
 * before is ever deleted, and once a person has moved HEAD nothing is touched at all.
 */
export class ComposerCheckout {
  /** The untracked files that appeared while Composer ran. */
  private created: string[] = [];

  private constructor(
    readonly repository: GitRepository,
    private readonly tree: string,
    private readonly before: LocalFiles,
    /** Kept apart from the real index, so that what a script stages does not slip into the release. */
    private readonly seen: DraftTree,
  ) {}

  /** Checks `tree` out. */
  static async open(
    clone: Clone,
    tree: string,
    commitPaths: readonly string[],
  ): Promise<ComposerCheckout> {
    const { repository } = clone;
    await requireUnmoved(repository);
    requireClean(repository, (await readStatus(repository, commitPaths)).changed);
    const changes = await listChanges(clone, repository.head, tree);
    const inTheWay = changes
      .filter((each) => isInTheWay(repository, each))
      .map((each) => each.path);
    if (inTheWay.length > 0) {
      throw new UserError(
        `The release would overwrite ${listSome(inTheWay)} in ${repository.root}, which git does not track. Move that away, or commit it.`,
      );
    }
    const before = await listLocalFiles(repository, commitPaths);
    await switchFiles(repository, tree, changes);
    return new ComposerCheckout(repository, tree, before, DraftTree.ofIndex(repository));
  }

  /** The tree of the tracked files as they are now, and of what the `commit-paths` match. */
  async collect(commitPaths: readonly string[]): Promise<string> {
    await requireUnmoved(this.repository);
    await this.seen.addTracked();
    await this.seen.addCommitPaths(commitPaths);
    return this.seen.write();
  }

  /** Puts the tracked files and the index back, after saving them. False if HEAD has moved. */
  async restore(): Promise<boolean> {
    const { repository } = this;
    if (await repository.hasMoved()) return false;
    await this.seen.addTracked();
    await repository.git.pipe(['reset', '--quiet', '--', '.']);
    const { changed } = await readStatus(repository);
    // To make room for the file, git would delete a folder in its place with all that is in it.
    const files = changed.filter((file) => !statIn(repository, file)?.isDirectory());
    await checkOut(
      repository,
      files.filter((file) => !this.before.built.has(file)),
    );
    // Listed only now, when the project's own .gitignore files are back.
    this.created = (await readStatus(repository)).untracked.filter((file) => this.isNew(file));
    return true;
  }

  /**
   * Removes the files that appeared while Composer ran. A person may have written some, so they are
   * saved first. Returns a tree of all that was undone, unless that is just the release's edits.
   */
  async removeCreated(): Promise<string | undefined> {
    const { root } = this.repository;
    if (await this.repository.hasMoved()) return undefined;
    const untracked = new Set((await readStatus(this.repository)).untracked);
    const files = this.created.filter((file) => untracked.has(file));
    await this.seen.addFiles(files);
    const saved = await this.seen.write();
    for (const file of files) {
      fs.rmSync(path.join(root, file), { force: true });
      for (const folder of foldersAbove(file).map((each) => path.join(root, each))) {
        if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
      }
    }
    return saved === this.tree ? undefined : saved;
  }

  private isNew(file: string): boolean {
    const { paths, time } = this.before;
    if (paths.has(file) || foldersAbove(file).some((folder) => paths.has(`${folder}/`)))
      return false;
    // A nested repository is listed as a folder, and an older file was only moved here.
    const stat = statIn(this.repository, file);
    return stat !== undefined && !stat.isDirectory() && stat.mtimeMs >= time;
  }
}

async function requireUnmoved(repository: GitRepository): Promise<void> {
  if (!(await repository.hasMoved())) return;
  throw new UserError(
    `HEAD has moved in ${repository.root} since the run started, so the files there are no longer those of the release. Run again, and let no script or person commit or switch branches meanwhile.`,
  );
}
