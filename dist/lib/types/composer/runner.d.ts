import { type CommandName, type CommandOptions } from './commands.js';
import type { ComposerResult, ComposerSettings, ComposerStream, RunOptions } from './types.js';
export type { CommandName, CommandOptions } from './commands.js';
export { ComposerNotFoundError, ComposerStoppedError } from './errors.js';
export type { ComposerResult, ComposerSettings, ComposerStream, OutputLine, RunOptions, } from './types.js';
type Method<Name extends CommandName, Result> = (options?: CommandOptions<Name>) => Result;
/** Runs the real Composer: never interactively, without colours and without a shell. */
export declare class Composer {
    private readonly settings;
    readonly init: Method<"init", Promise<ComposerResult>>;
    readonly install: Method<"install", Promise<ComposerResult>>;
    readonly update: Method<"update", Promise<ComposerResult>>;
    readonly require: Method<"require", Promise<ComposerResult>>;
    readonly remove: Method<"remove", Promise<ComposerResult>>;
    readonly dumpAutoload: Method<"dumpAutoload", Promise<ComposerResult>>;
    readonly validate: Method<"validate", Promise<ComposerResult>>;
    readonly show: Method<"show", Promise<ComposerResult>>;
    readonly outdated: Method<"outdated", Promise<ComposerResult>>;
    readonly checkPlatformReqs: Method<"checkPlatformReqs", Promise<ComposerResult>>;
    readonly runScript: Method<"runScript", Promise<ComposerResult>>;
    readonly audit: Method<"audit", Promise<ComposerResult>>;
    readonly initStreaming: Method<"init", ComposerStream>;
    readonly installStreaming: Method<"install", ComposerStream>;
    readonly updateStreaming: Method<"update", ComposerStream>;
    readonly requireStreaming: Method<"require", ComposerStream>;
    readonly removeStreaming: Method<"remove", ComposerStream>;
    readonly dumpAutoloadStreaming: Method<"dumpAutoload", ComposerStream>;
    readonly validateStreaming: Method<"validate", ComposerStream>;
    readonly showStreaming: Method<"show", ComposerStream>;
    readonly outdatedStreaming: Method<"outdated", ComposerStream>;
    readonly checkPlatformReqsStreaming: Method<"checkPlatformReqs", ComposerStream>;
    readonly runScriptStreaming: Method<"runScript", ComposerStream>;
    readonly auditStreaming: Method<"audit", ComposerStream>;
    constructor(settings?: ComposerSettings);
    /** Resolves whatever the exit code. Rejects when Composer cannot start or is stopped. */
    run(args: readonly string[], options?: RunOptions): Promise<ComposerResult>;
    /** Starts Composer at once. Leaving the loop early does not stop it; `signal` does. */
    stream(args: readonly string[], { signal, timeout }?: RunOptions): ComposerStream;
    private blocking;
    private streaming;
}
