import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { ObjectType } from './formats.js';
import { GitError, type Git } from '../process/git.js';

export interface GitObject {
  id: string;
  type: ObjectType;
  content: Buffer;
}

interface PendingRead {
  names: readonly string[];
  answers: (GitObject | undefined)[];
  resolve: (answers: (GitObject | undefined)[]) => void;
  reject: (error: Error) => void;
}

const ARGS = ['cat-file', '--batch'];
/** From git 2.36 on: the answers to a request are written together, and not one by one. */
const BUFFERED_ARGS = ['cat-file', '--batch-command', '--buffer'];
const UNKNOWN_OPTION = 129;
const HEADER = /^([0-9a-f]+) (commit|tree|blob|tag) (\d+)$/;

/** Reads any number of objects through one long-lived `git cat-file`. */
export class ObjectReader {
  private child: ChildProcessWithoutNullStreams | undefined;
  private readonly requests: PendingRead[] = [];
  private chunks: Buffer[] = [];
  private missingBytes = 0;
  private isBuffered = true;

  constructor(private readonly git: Git) {}

  /** A name is an id or an expression such as `<commit>:<path>`; a missing one gives undefined. */
  readAll(names: readonly string[]): Promise<(GitObject | undefined)[]> {
    if (names.length === 0) return Promise.resolve([]);
    return new Promise((resolve, reject) => this.send({ names, answers: [], resolve, reject }));
  }

  async read(name: string): Promise<GitObject | undefined> {
    return (await this.readAll([name]))[0];
  }

  async requireAll(names: readonly string[]): Promise<GitObject[]> {
    return (await this.readAll(names)).map((object, index) => {
      if (object) return object;
      throw new GitError(ARGS, `${names[index]} is missing. Check the clone with "git fsck".`);
    });
  }

  async require(name: string): Promise<GitObject> {
    return (await this.requireAll([name]))[0] as GitObject;
  }

  async close(): Promise<void> {
    const child = this.child;
    if (!child) return;
    await new Promise((resolve) => child.on('close', resolve).stdin.end());
  }

  private send(request: PendingRead): void {
    this.requests.push(request);
    this.child ??= this.start();
    const [verb, end] = this.isBuffered ? ['contents ', 'flush\n'] : ['', ''];
    // A line feed inside a name would put the answers out of step.
    const lines = request.names.map((name) => `${verb}${name.replaceAll('\n', '?')}\n`);
    this.child.stdin.write(lines.join('') + end);
  }

  private start(): ChildProcessWithoutNullStreams {
    const child = this.git.start(this.isBuffered ? BUFFERED_ARGS : ARGS);
    let complaint = '';
    child.stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    child.stderr.on('data', (chunk: Buffer) => (complaint += chunk.toString()));
    child.on('error', (error) => (complaint += error.message));
    child.on('close', (exitCode) => {
      this.child = undefined;
      this.chunks = [];
      this.missingBytes = 0;
      const isTooOld = this.isBuffered && exitCode === UNKNOWN_OPTION;
      if (isTooOld) this.isBuffered = false;
      for (const request of this.requests.splice(0)) {
        if (isTooOld) this.send(request);
        else request.reject(new GitError(ARGS, complaint));
      }
    });
    return child;
  }

  private receive(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.missingBytes -= chunk.length;
    if (this.missingBytes > 0) return;
    const data = this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks);
    this.missingBytes = 0;
    let offset = 0;
    for (let lineEnd; (lineEnd = data.indexOf(0x0a, offset)) >= 0;) {
      const [, id, type, size] = HEADER.exec(data.toString('latin1', offset, lineEnd)) ?? [];
      const end = id === undefined ? lineEnd : lineEnd + 1 + Number(size);
      if (end >= data.length) {
        this.missingBytes = end + 1 - data.length;
        break;
      }
      const content = data.subarray(lineEnd + 1, end);
      this.answer(id === undefined ? undefined : { id, type: type as ObjectType, content });
      offset = end + 1;
    }
    this.chunks = offset < data.length ? [data.subarray(offset)] : [];
  }

  private answer(object: GitObject | undefined): void {
    const request = this.requests[0];
    if (!request || request.answers.push(object) < request.names.length) return;
    this.requests.shift();
    request.resolve(request.answers);
  }
}
