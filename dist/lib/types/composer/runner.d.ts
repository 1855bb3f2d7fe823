import type { ComposerResult, ComposerSettings, ComposerStream, RunOptions } from './types.js';
export type { CommandName, CommandOptions } from './commands.js';
export { ComposerNotFoundError, ComposerStoppedError } from './errors.js';
export type { ComposerResult, ComposerSettings, ComposerStream, OutputLine, RunOptions, } from './types.js';
/** Runs the real Composer: never interactively, without colours and without a shell. */
export declare class Composer {
    readonly init: (options?: import("./commands.js").CommandOptions<"init"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly install: (options?: import("./commands.js").CommandOptions<"install"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly update: (options?: import("./commands.js").CommandOptions<"update"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly require: (options?: import("./commands.js").CommandOptions<"require"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly remove: (options?: import("./commands.js").CommandOptions<"remove"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly dumpAutoload: (options?: import("./commands.js").CommandOptions<"dumpAutoload"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly validate: (options?: import("./commands.js").CommandOptions<"validate"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly show: import("./methods.js").ShowMethod<"blocking">;
    readonly outdated: import("./methods.js").OutdatedMethod<"blocking">;
    readonly checkPlatformReqs: (options?: import("./commands.js").CommandOptions<"checkPlatformReqs"> | undefined) => Promise<ComposerResult<import("./json-output.js").PlatformCheck[]>>;
    readonly runScript: (options?: import("./commands.js").CommandOptions<"runScript"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly audit: (options?: import("./commands.js").CommandOptions<"audit"> | undefined) => Promise<ComposerResult<import("./json-output.js").AuditReport>>;
    readonly licenses: (options?: import("./commands.js").CommandOptions<"licenses"> | undefined) => Promise<ComposerResult<import("./json-output.js").LicenseReport>>;
    readonly initStreaming: (options?: import("./commands.js").CommandOptions<"init"> | undefined) => ComposerStream<unknown>;
    readonly installStreaming: (options?: import("./commands.js").CommandOptions<"install"> | undefined) => ComposerStream<unknown>;
    readonly updateStreaming: (options?: import("./commands.js").CommandOptions<"update"> | undefined) => ComposerStream<unknown>;
    readonly requireStreaming: (options?: import("./commands.js").CommandOptions<"require"> | undefined) => ComposerStream<unknown>;
    readonly removeStreaming: (options?: import("./commands.js").CommandOptions<"remove"> | undefined) => ComposerStream<unknown>;
    readonly dumpAutoloadStreaming: (options?: import("./commands.js").CommandOptions<"dumpAutoload"> | undefined) => ComposerStream<unknown>;
    readonly validateStreaming: (options?: import("./commands.js").CommandOptions<"validate"> | undefined) => ComposerStream<unknown>;
    readonly showStreaming: import("./methods.js").ShowMethod<"streaming">;
    readonly outdatedStreaming: import("./methods.js").OutdatedMethod<"streaming">;
    readonly checkPlatformReqsStreaming: (options?: import("./commands.js").CommandOptions<"checkPlatformReqs"> | undefined) => ComposerStream<import("./json-output.js").PlatformCheck[]>;
    readonly runScriptStreaming: (options?: import("./commands.js").CommandOptions<"runScript"> | undefined) => ComposerStream<unknown>;
    readonly auditStreaming: (options?: import("./commands.js").CommandOptions<"audit"> | undefined) => ComposerStream<import("./json-output.js").AuditReport>;
    readonly licensesStreaming: (options?: import("./commands.js").CommandOptions<"licenses"> | undefined) => ComposerStream<import("./json-output.js").LicenseReport>;
    private readonly settings;
    constructor(settings?: ComposerSettings);
    /** Resolves whatever the exit code. Rejects when Composer cannot start or is stopped. */
    run(args: readonly string[], options?: RunOptions): Promise<ComposerResult>;
    /** Starts Composer at once. Leaving the loop early does not stop it; `signal` does. */
    stream(args: readonly string[], options?: RunOptions): ComposerStream;
    private blocking;
    private streaming;
    private start;
}
