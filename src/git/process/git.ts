import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { messageOf, UserError } from '../../errors.js';
import { killTree } from '../../process-tree.js';
import { withConfig, type ConfigEntry, type Environment } from './environment.js';

export interface ProcessOptions {
  input?: Uint8Array | string;
  signal?: AbortSignal;
  /** Ends the process when it has printed nothing for this long. */
  stallMs?: number;
  /** Gives it a process group of its own, so that ending it ends its transport helper too. */
  detached?: boolean;
}

export interface ProcessResult {
  exitCode: number | null;
  stdout: Buffer;
  stderr: string;
  stalled: boolean;
}

export class GitError extends UserError {
  constructor(args: readonly string[], detail: string) {
    super(
      /\bENOENT\b/.test(detail)
        ? 'git was not found. Install git 2.31 or newer and put it on the PATH.'
        : `git ${args[0]} failed: ${detail.trim()}`,
    );
  }
}

/** How long git may take to remove its lock files, once it is told to end. */
const GRACE_MS = 2000;

/** Collects what a process prints, and ends it on an abort or a stall. Returns the function that finishes this. */
export function watch(
  child: ChildProcessWithoutNullStreams,
  { signal, stallMs }: ProcessOptions,
): (exitCode: number | null) => ProcessResult {
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  let stalled = false;
  let grace: NodeJS.Timeout | undefined;
  const kill = (): void => {
    killTree(child.pid ?? 0);
    // A surviving helper would hold the pipes open for ever.
    child.stdout.destroy();
    child.stderr.destroy();
  };
  const stop = (): void => {
    killTree(child.pid ?? 0, 'SIGTERM');
    grace ??= setTimeout(kill, GRACE_MS);
  };
  const onStall = (): void => {
    stalled = true;
    stop();
  };
  const watchdog = stallMs === undefined ? undefined : setTimeout(onStall, stallMs);
  const collectInto = (chunks: Buffer[]) => (chunk: Buffer) => {
    chunks.push(chunk);
    watchdog?.refresh();
  };
  const [onStdout, onStderr] = [collectInto(stdout), collectInto(stderr)];
  signal?.addEventListener('abort', stop);
  child.stdout.on('data', onStdout);
  child.stderr.on('data', onStderr);
  return (exitCode) => {
    clearTimeout(watchdog);
    clearTimeout(grace);
    signal?.removeEventListener('abort', stop);
    child.stdout.off('data', onStdout);
    child.stderr.off('data', onStderr);
    return {
      exitCode,
      stdout: Buffer.concat(stdout),
      stderr: Buffer.concat(stderr).toString(),
      stalled,
    };
  };
}

/** git in one folder with one environment. */
export class Git {
  constructor(
    readonly cwd: string,
    private readonly variables: Environment,
    /** Creates what the environment names. It is called whenever that is about to be used. */
    private readonly prepare?: () => void,
  ) {}

  get env(): Environment {
    this.prepare?.();
    return this.variables;
  }

  with(variables: Environment, config: readonly ConfigEntry[] = []): Git {
    const env = withConfig({ ...this.variables, ...variables }, config);
    return new Git(this.cwd, env, this.prepare);
  }

  /** Runs an ordinary command and returns what it printed, less the final newline. */
  async run(...args: string[]): Promise<string> {
    const { simpleGit } = await import('simple-git');
    const client = simpleGit({
      baseDir: this.cwd,
      // The environment is ours or the user's own; none of it comes from a repository's content.
      allowEnvironment: Object.keys(this.env),
      allowConfig: ['*'],
      // simple-git takes a failure that prints nothing for a success.
      errors: (error, { exitCode, stdErr }) =>
        error ?? (exitCode === 0 ? undefined : Buffer.concat([...stdErr, Buffer.from(' ')])),
    });
    try {
      return (await client.env({ ...this.env }).raw(args)).replace(/\n$/, '');
    } catch (error) {
      throw new GitError(args, messageOf(error));
    }
  }

  /** Runs a command whose input or output is long or binary. */
  async pipe(args: readonly string[], input?: Uint8Array | string): Promise<Buffer> {
    const { exitCode, stdout, stderr } = await this.attempt(args, { input });
    if (exitCode !== 0) throw new GitError(args, stderr);
    return stdout;
  }

  async lines(args: readonly string[], input?: string): Promise<string[]> {
    return (await this.pipe(args, input)).toString().split('\n').filter(Boolean);
  }

  /** Runs a command whose failure is an answer. */
  attempt(args: readonly string[], options: ProcessOptions = {}): Promise<ProcessResult> {
    return new Promise((resolve, reject) => {
      const child = this.start(args, options.detached);
      const finish = watch(child, options);
      child.on('error', (error) => reject(new GitError(args, error.message)));
      child.on('close', (exitCode) => resolve(finish(exitCode)));
      child.stdin.end(options.input);
    });
  }

  start(args: readonly string[], detached = false): ChildProcessWithoutNullStreams {
    const child = spawn('git', args, {
      cwd: this.cwd,
      env: this.env,
      detached: detached && process.platform !== 'win32',
      windowsHide: true,
    });
    // When git ends before reading its input, its exit code says why; the broken pipe does not.
    child.stdin.on('error', () => undefined);
    return child;
  }
}
