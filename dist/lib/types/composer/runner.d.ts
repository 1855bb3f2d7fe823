import { type CommandName, type CommandOptions } from './commands.js';
import type { AuditReport, LicenseReport, ListedPackage, PackageDetails, PackageList, PackageTree, PlatformCheck } from './json-output.js';
import type { ComposerResult, ComposerSettings, ComposerStream, RunOptions } from './types.js';
type Mode = 'blocking' | 'streaming';
type Run<How extends Mode, Json> = How extends 'streaming' ? ComposerStream<Json> : Promise<ComposerResult<Json>>;
type Show = CommandOptions<'show'>;
type Outdated = CommandOptions<'outdated'>;
/** No package, or a pattern, asks for a list. */
interface Several {
    package?: `${string}*${string}`;
}
/** The shape of the JSON follows from the options. */
export interface ShowMethod<How extends Mode> {
    (options: Show & {
        tree: true;
    }): Run<How, PackageTree>;
    (options: Show & Several & {
        platform: true;
        self?: false;
        tree?: false;
    }): Run<How, PackageList & {
        platform: ListedPackage[];
    }>;
    (options?: Show & Several & {
        self?: false;
        tree?: false;
    }): Run<How, PackageList>;
    (options: Show & ({
        package: string;
    } | {
        self: true;
    }) & {
        nameOnly?: false;
        tree?: false;
    }): Run<How, PackageDetails>;
    (options?: Show): Run<How, PackageList | PackageDetails | PackageTree>;
}
export interface OutdatedMethod<How extends Mode> {
    (options?: Outdated & Several): Run<How, PackageList>;
    (options: Outdated & {
        package: string;
    }): Run<How, PackageDetails>;
    (options?: Outdated): Run<How, PackageList | PackageDetails>;
}
interface Reports {
    audit: AuditReport;
    checkPlatformReqs: PlatformCheck[];
    licenses: LicenseReport;
}
type JsonOf<Name> = Name extends keyof Reports ? Reports[Name] : unknown;
/** The runner's method for a command. */
export type Method<Name extends CommandName, How extends Mode> = Name extends 'show' ? ShowMethod<How> : Name extends 'outdated' ? OutdatedMethod<How> : (options?: CommandOptions<Name>) => Run<How, JsonOf<Name>>;
/** Runs the real Composer: never interactively, without colours and without a shell. */
export declare class Composer {
    readonly init: (options?: CommandOptions<"init"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly install: (options?: CommandOptions<"install"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly update: (options?: CommandOptions<"update"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly require: (options?: CommandOptions<"require"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly remove: (options?: CommandOptions<"remove"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly dumpAutoload: (options?: CommandOptions<"dumpAutoload"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly validate: (options?: CommandOptions<"validate"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly show: ShowMethod<"blocking">;
    readonly outdated: OutdatedMethod<"blocking">;
    readonly checkPlatformReqs: (options?: CommandOptions<"checkPlatformReqs"> | undefined) => Promise<ComposerResult<PlatformCheck[]>>;
    readonly runScript: (options?: CommandOptions<"runScript"> | undefined) => Promise<ComposerResult<unknown>>;
    readonly audit: (options?: CommandOptions<"audit"> | undefined) => Promise<ComposerResult<AuditReport>>;
    readonly licenses: (options?: CommandOptions<"licenses"> | undefined) => Promise<ComposerResult<LicenseReport>>;
    readonly initStreaming: (options?: CommandOptions<"init"> | undefined) => ComposerStream<unknown>;
    readonly installStreaming: (options?: CommandOptions<"install"> | undefined) => ComposerStream<unknown>;
    readonly updateStreaming: (options?: CommandOptions<"update"> | undefined) => ComposerStream<unknown>;
    readonly requireStreaming: (options?: CommandOptions<"require"> | undefined) => ComposerStream<unknown>;
    readonly removeStreaming: (options?: CommandOptions<"remove"> | undefined) => ComposerStream<unknown>;
    readonly dumpAutoloadStreaming: (options?: CommandOptions<"dumpAutoload"> | undefined) => ComposerStream<unknown>;
    readonly validateStreaming: (options?: CommandOptions<"validate"> | undefined) => ComposerStream<unknown>;
    readonly showStreaming: ShowMethod<"streaming">;
    readonly outdatedStreaming: OutdatedMethod<"streaming">;
    readonly checkPlatformReqsStreaming: (options?: CommandOptions<"checkPlatformReqs"> | undefined) => ComposerStream<PlatformCheck[]>;
    readonly runScriptStreaming: (options?: CommandOptions<"runScript"> | undefined) => ComposerStream<unknown>;
    readonly auditStreaming: (options?: CommandOptions<"audit"> | undefined) => ComposerStream<AuditReport>;
    readonly licensesStreaming: (options?: CommandOptions<"licenses"> | undefined) => ComposerStream<LicenseReport>;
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
export {};
