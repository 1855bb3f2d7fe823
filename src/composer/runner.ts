import { argumentsOf } from './arguments.js';
import { COMMANDS, type CommandName, type CommandOptions } from './commands.js';
import { execute } from './execute.js';
import { Transcript } from './transcript.js';
import type { ComposerResult, ComposerSettings, ComposerStream, RunOptions } from './types.js';

export type { CommandName, CommandOptions } from './commands.js';
export { ComposerNotFoundError, ComposerStoppedError } from './errors.js';
export type {
  ComposerResult,
  ComposerSettings,
  ComposerStream,
  OutputLine,
  RunOptions,
} from './types.js';

type Method<Name extends CommandName, Result> = (options?: CommandOptions<Name>) => Result;

/** Runs the real Composer: never interactively, without colours and without a shell. */
export class Composer {
  readonly init = this.blocking('init');
  readonly install = this.blocking('install');
  readonly update = this.blocking('update');
  readonly require = this.blocking('require');
  readonly remove = this.blocking('remove');
  readonly dumpAutoload = this.blocking('dumpAutoload');
  readonly validate = this.blocking('validate');
  readonly show = this.blocking('show');
  readonly outdated = this.blocking('outdated');
  readonly checkPlatformReqs = this.blocking('checkPlatformReqs');
  readonly runScript = this.blocking('runScript');
  readonly audit = this.blocking('audit');

  readonly initStreaming = this.streaming('init');
  readonly installStreaming = this.streaming('install');
  readonly updateStreaming = this.streaming('update');
  readonly requireStreaming = this.streaming('require');
  readonly removeStreaming = this.streaming('remove');
  readonly dumpAutoloadStreaming = this.streaming('dumpAutoload');
  readonly validateStreaming = this.streaming('validate');
  readonly showStreaming = this.streaming('show');
  readonly outdatedStreaming = this.streaming('outdated');
  readonly checkPlatformReqsStreaming = this.streaming('checkPlatformReqs');
  readonly runScriptStreaming = this.streaming('runScript');
  readonly auditStreaming = this.streaming('audit');

  constructor(private readonly settings: ComposerSettings = {}) {}

  /** Resolves whatever the exit code. Rejects when Composer cannot start or is stopped. */
  run(args: readonly string[], options?: RunOptions): Promise<ComposerResult> {
    return this.stream(args, options).result;
  }

  /** Starts Composer at once. Leaving the loop early does not stop it; `signal` does. */
  stream(args: readonly string[], { signal, timeout }: RunOptions = {}): ComposerStream {
    const transcript = new Transcript();
    const result = execute(args, { ...this.settings, signal, timeout }, transcript);
    // The loop throws the failure too, so a caller who never looks at `result` has handled it.
    result.catch(() => transcript.end());
    return {
      result,
      async *[Symbol.asyncIterator]() {
        yield* transcript.read();
        await result;
      },
    };
  }

  private blocking<Name extends CommandName>(name: Name): Method<Name, Promise<ComposerResult>> {
    return async (options) => this.streaming(name)(options).result;
  }

  private streaming<Name extends CommandName>(name: Name): Method<Name, ComposerStream> {
    return (options) => {
      const { signal, timeout, ...own }: RunOptions = options ?? {};
      return this.stream(argumentsOf(COMMANDS[name], own), { signal, timeout });
    };
  }
}
