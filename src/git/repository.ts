import fs from 'node:fs';
import path from 'node:path';
import { once } from '../concurrency.js';
import { UserError } from '../errors.js';
import { GitConfig } from './process/config.js';
import { withSafeDirectory, type Environment } from './process/environment.js';
import { Git } from './process/git.js';
import { ObjectStore } from './objects/object-store.js';
import { branchRef } from './refs.js';
import { findRepositoryRoot } from '../files.js';
import type { Scratch } from './process/temporary-folder.js';

interface Opened {
  root: string;
  git: Git;
  config: GitConfig;
  head: string;
  branch: string | undefined;
  objectsPath: string;
  shallowPath: string;
  indexPath: string;
}

function whyUnreadable(root: string, complaint: string): string {
  if (/bad revision/.test(complaint)) {
    return `The repository at ${root} has no commits. Commit and push your files first.`;
  }
  if (/dubious ownership|unsafe repository/.test(complaint)) {
    return `The repository at ${root} belongs to another user, and git before 2.38 cannot be told through its environment to trust it. Install git 2.38 or newer, or first run: git config --global --add safe.directory "${root}"`;
  }
  return `git cannot read the repository at ${root}: ${complaint.trim()}`;
}

/** A local repository as it was when the run started. */
export class GitRepository {
  readonly root: string;
  readonly git: Git;
  readonly config: GitConfig;
  readonly head: string;
  /** Undefined when HEAD is detached. */
  readonly branch: string | undefined;
  readonly indexPath: string;
  /** The folder of the reflogs. */
  readonly logsPath: string;
  readonly objects: ObjectStore;
  private readonly ignoredCuts = new Set<string>();

  private constructor(
    private readonly opened: Opened,
    readonly scratch: Scratch,
  ) {
    this.root = opened.root;
    this.git = opened.git;
    this.config = opened.config;
    this.head = opened.head;
    this.branch = opened.branch;
    this.indexPath = opened.indexPath;
    this.logsPath = path.join(path.dirname(opened.shallowPath), 'logs');
    this.objects = this.newStore({ GIT_OBJECT_DIRECTORY: opened.objectsPath });
  }

  static async open(folder: string, env: Environment, scratch: Scratch): Promise<GitRepository> {
    const root = findRepositoryRoot(folder);
    if (root === undefined) {
      const remedy = env.GITHUB_ACTIONS
        ? 'Run actions/checkout first (it needs git on the runner), or correct working-directory.'
        : 'Run this in a clone of your project, or name one as the working directory.';
      throw new UserError(`${folder} is not inside a git repository. ${remedy}`);
    }
    const git = new Git(root, withSafeDirectory(env, root));
    const paths = ['objects', 'shallow', 'index'].flatMap((name) => ['--git-path', name]);
    const [config, answer] = await Promise.all([
      GitConfig.read(git),
      git.attempt(['rev-parse', ...paths, 'HEAD', '--symbolic-full-name', 'HEAD', '--']),
    ]);
    if (answer.exitCode !== 0) throw new UserError(whyUnreadable(root, answer.stderr));
    const [objects = '', shallow = '', index = '', head = '', ref = ''] = answer.stdout
      .toString()
      .split('\n');
    const opened = {
      root,
      git,
      config,
      head,
      branch: /^refs\/heads\/(.+)/.exec(ref)?.[1],
      objectsPath: path.resolve(root, objects),
      shallowPath: path.resolve(root, shallow),
      indexPath: path.resolve(root, index),
    };
    return new GitRepository(opened, scratch);
  }

  /** The commits whose parents a shallow clone lacks, less those that `ignoreCuts` was told of. */
  shallowCommits(): string[] {
    const { shallowPath } = this.opened;
    if (!fs.existsSync(shallowPath)) return [];
    return fs
      .readFileSync(shallowPath, 'utf8')
      .split('\n')
      .filter((id) => id && !this.ignoredCuts.has(id));
  }

  /** Stops counting shallow commits that are not in the project's history, such as a fork's. */
  ignoreCuts(ids: readonly string[]): void {
    for (const id of ids) this.ignoredCuts.add(id);
  }

  get isPartial(): boolean {
    return (
      this.config.isOn('remote.origin.promisor') ||
      this.config.get('extensions.partialclone') !== undefined
    );
  }

  /** A store that reads the objects here, but keeps new ones to itself. */
  newOverlayStore(): ObjectStore {
    const directory = this.scratch.newFolder();
    const location = {
      GIT_OBJECT_DIRECTORY: directory,
      // Quoted, since a path may hold the list's separator.
      GIT_ALTERNATE_OBJECT_DIRECTORIES: JSON.stringify(this.opened.objectsPath),
    };
    return this.newStore(location, directory);
  }

  /** Points the refs at these objects, wherever they point now. */
  async setRefs(refs: ReadonlyMap<string, string>): Promise<void> {
    const updates = [...refs].map(([ref, id]) => `update ${ref} ${id}\n`);
    await this.git.pipe(['update-ref', '--stdin'], updates.join(''));
  }

  /** Creates all of the refs, or none if one exists. True if it did. */
  async createRefs(refs: readonly { ref: string; id: string }[]): Promise<boolean> {
    const input = refs.map(({ ref, id }) => `create ${ref} ${id}\n`).join('');
    return (await this.git.attempt(['update-ref', '--stdin'], { input })).exitCode === 0;
  }

  /** Moves a ref only if it is at `expected`, or absent where that is undefined. True if it moved. */
  async moveRef(ref: string, id: string, expected: string | undefined): Promise<boolean> {
    const args = ['update-ref', '--no-deref', '-m', 'composer-release', ref, id, expected ?? ''];
    return (await this.git.attempt(args)).exitCode === 0;
  }

  /** Whether HEAD has left the branch or the commit that it was on when the run started. */
  async hasMoved(): Promise<boolean> {
    const args = ['rev-parse', 'HEAD', '--symbolic-full-name', 'HEAD', '--'];
    const [head, ref] = (await this.git.attempt(args)).stdout.toString().split('\n');
    return head !== this.head || ref !== this.headRef;
  }

  /** The ref that a commit here would move. */
  get headRef(): string {
    return this.branch === undefined ? 'HEAD' : branchRef(this.branch);
  }

  private newStore(location: Environment, throwAwayDirectory?: string): ObjectStore {
    const algorithm = this.head.length === 64 ? 'sha256' : 'sha1';
    const newGitDirectory = (): Git => {
      const directory = this.scratch.newPath();
      // Only on first use, since most mirrors are reached without git.
      const create = once(() => {
        fs.mkdirSync(directory, { mode: 0o700 });
        fs.mkdirSync(path.join(directory, 'refs'));
        fs.writeFileSync(path.join(directory, 'HEAD'), 'ref: refs/heads/unborn\n');
        fs.writeFileSync(
          path.join(directory, 'config'),
          `[core]\nbare = true\nrepositoryformatversion = 1\n[extensions]\nobjectformat = ${algorithm}\n`,
        );
      });
      const { cwd, env } = this.git.with({ GIT_DIR: directory }, this.config.portable());
      return new Git(cwd, env, create);
    };
    const store = new ObjectStore(algorithm, location, newGitDirectory, throwAwayDirectory);
    this.scratch.beforeRemoval(() => store.close());
    return store;
  }
}
