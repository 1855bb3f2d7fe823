import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { UserError } from '../../../errors.js';
import { Git, GitError } from '../../../git/process/git.js';
import type { Scratch } from '../../../git/process/temporary-folder.js';

export const ATTRIBUTES_FILE = '.gitattributes';
const ARGS = ['check-attr', '--stdin', '-z', 'export-ignore'];

/** The attributes of one repository. A folder's file must be added before its entries are asked about. */
export interface Attributes {
  add(folder: string, content: Buffer): void;
  /** Which of the paths are export-ignored. A folder's path ends in a slash. */
  areIgnored(paths: readonly string[]): Promise<boolean[]>;
}

interface Question {
  count: number;
  resolve: (answers: boolean[]) => void;
  reject: (error: Error) => void;
}

/** One long-lived `git check-attr` in a temporary folder that holds only `.gitattributes` files. */
class AttributeChecker {
  readonly folder: string;
  private child: ChildProcessWithoutNullStreams | undefined;
  private readonly questions: Question[] = [];
  /** Three to an answer: path, attribute and value. */
  private fields: string[] = [];
  private unfinished = '';

  constructor(
    private readonly git: Git,
    private readonly scratch: Scratch,
  ) {
    this.folder = scratch.newFolder();
  }

  ask(paths: readonly string[]): Promise<boolean[]> {
    if (paths.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => {
      this.questions.push({ count: paths.length, resolve, reject });
      this.child ??= this.start();
      this.child.stdin.write(paths.map((each) => `${each}\0`).join(''));
    });
  }

  private start(): ChildProcessWithoutNullStreams {
    // A server that builds an archive knows nothing of this machine's attributes.
    const { env } = this.git.with(
      { GIT_WORK_TREE: this.folder, GIT_ATTR_NOSYSTEM: '1', GIT_FLUSH: '1' },
      [
        ['core.attributesFile', os.devNull],
        ['core.ignoreCase', 'false'],
      ],
    );
    const child = new Git(this.folder, env).start(ARGS);
    let complaint = '';
    child.stdout.setEncoding('latin1').on('data', (text: string) => this.receive(text));
    child.stderr.on('data', (chunk: Buffer) => (complaint = chunk.toString()));
    child.on('error', (error) => (complaint = error.message));
    const closed = new Promise((resolve) => child.on('close', resolve)).then(() => {
      [this.child, this.fields, this.unfinished] = [undefined, [], ''];
      for (const { reject } of this.questions.splice(0)) reject(new GitError(ARGS, complaint));
    });
    this.scratch.beforeRemoval(() => {
      child.stdin.end();
      return closed;
    });
    return child;
  }

  private receive(text: string): void {
    const fields = (this.unfinished + text).split('\0');
    this.unfinished = fields.pop() ?? '';
    for (const field of fields) {
      const [question] = this.questions;
      if (!question || this.fields.push(field) < question.count * 3) continue;
      const values = this.fields.splice(0).filter((_, index) => index % 3 === 2);
      this.questions.shift();
      question.resolve(values.map((value) => value === 'set'));
    }
  }
}

/** Gives git's own answer on `export-ignore`, for any number of repositories. */
export class ExportIgnore {
  private shared: AttributeChecker | undefined;
  private opened = 0;

  /** `git` has a git directory of its own, without `info/attributes`. */
  constructor(
    private readonly git: Git,
    private readonly scratch: Scratch,
  ) {}

  /** Starts on a repository, given the `.gitattributes` at its top. */
  open(topFile: Buffer | undefined): Attributes {
    // Repositories share a process, each as a folder. Only a top-level file can define macros.
    const hasMacros = topFile?.includes('[attr]');
    const create = (): AttributeChecker => new AttributeChecker(this.git, this.scratch);
    const checker = hasMacros ? create() : (this.shared ??= create());
    const prefix = hasMacros ? '' : `${this.opened++}/`;
    return {
      add(folder, content) {
        const target = path.join(checker.folder, prefix, folder);
        if (folder.split(/[/\\]/).includes('..')) throw new UserError('A folder is named "..".');
        fs.mkdirSync(target, { recursive: true });
        // git skips a byte-order mark at the start of a file on disk, but not in a commit.
        fs.writeFileSync(
          path.join(target, ATTRIBUTES_FILE),
          Buffer.concat([Buffer.from('\n'), content]),
        );
      },
      areIgnored: (paths) => checker.ask(paths.map((each) => prefix + each)),
    };
  }
}
