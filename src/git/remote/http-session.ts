import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { watch, type Git, type ProcessOptions, type ProcessResult } from '../process/git.js';

/** The reasons that `git push` words otherwise. */
const REASONS = new Map([
  ['non-fast forward', 'non-fast-forward'],
  ['expecting report', 'failure'],
]);

/** The refusals of these refs, worded as by `git push`, whose words the causes are told from. */
function refusalsIn(answer: string, refs: readonly string[]): string {
  return [...answer.matchAll(/^error (\S+) ?(.*)/gm)]
    .filter(([, ref = '']) => refs.includes(ref))
    .map(([, ref, reason = '']) => `[remote rejected] ${ref} (${REASONS.get(reason) ?? reason})`)
    .join('\n');
}

/**
 * git's own HTTP transport for one remote, spoken to as gitremote-helpers(7) describes. Kept open,
 * it lists the refs, pushes on top of them and lists them again, in one process and three requests.
 */
export class HttpSession {
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly ended: Promise<number | null>;

  constructor(git: Git, url: string, detached: boolean | undefined) {
    const helper = `remote-${new URL(url).protocol.slice(0, -1)}`;
    this.child = git.start([helper, url, url], detached);
    this.ended = new Promise((resolve) =>
      this.child.on('close', resolve).on('error', () => resolve(null)),
    );
  }

  /** Lists the refs, as only someone who may push can. Until a push, the answer stays the same. */
  list(options: ProcessOptions): Promise<ProcessResult> {
    return this.ask('list for-push\n', options);
  }

  /** Pushes atomically and without force, provided that the refs still are as listed. */
  async push(refspecs: readonly string[], options: ProcessOptions): Promise<ProcessResult> {
    const commands = [
      'option atomic true',
      'option progress true',
      ...refspecs.map((each) => `push ${each}`),
    ];
    const refs = refspecs.map((each) => each.slice(each.indexOf(':') + 1));
    const isAccepted = (answer: string): boolean =>
      refs.every((ref) => answer.split('\n').some((line) => `${line} `.startsWith(`ok ${ref} `)));
    const result = await this.ask(`${commands.join('\n')}\n\n`, options, isAccepted);
    return { ...result, stdout: Buffer.from(refusalsIn(result.stdout.toString(), refs)) };
  }

  async close(): Promise<void> {
    this.child.stdin.end();
    this.child.stdout.resume();
    this.child.stderr.resume();
    await this.ended;
  }

  /** Sends commands, and reads the answer up to its empty line. One that is not good ends the session. */
  private async ask(
    commands: string,
    options: ProcessOptions,
    isGood: (answer: string) => boolean = () => true,
  ): Promise<ProcessResult> {
    const { stdin, stdout } = this.child;
    const finish = watch(this.child, options);
    let answer = Buffer.from('\n');
    let onData: (chunk: Buffer) => void = () => undefined;
    const answered = new Promise<void>((resolve) => {
      onData = (chunk) => {
        answer = Buffer.concat([answer, chunk]);
        if (answer.subarray(-2).toString() !== '\n\n') return;
        // The reasons for a refusal come on the other pipe, and are complete only once that closes.
        if (isGood(answer.toString())) resolve();
        else stdin.end();
      };
    });
    stdout.on('data', onData);
    stdin.write(commands);
    const isAnswered = await Promise.race([
      answered.then(() => true),
      this.ended.then(() => false),
    ]);
    stdout.off('data', onData);
    return finish(isAnswered ? 0 : (await this.ended) || null);
  }
}
