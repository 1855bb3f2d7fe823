import type { RunOptions } from './types.js';
/** A switch, a value, a repeatable value, or one of the listed words. */
export type OptionKind = 'flag' | 'text' | 'number' | 'list' | readonly string[];
export interface Command {
    name: string;
    /** In the order in which Composer takes them. */
    positionals: Readonly<Record<string, 'text' | 'list'>>;
    /** `noDev` stands for `--no-dev`, and so on, except for those in `RENAMED`. */
    options: Readonly<Record<string, OptionKind>>;
}
/** The options that are the runner's own, and not Composer's. */
export declare const RUN_OPTIONS: {
    signal: import("../check-input.js").Expectation;
    timeout: import("../check-input.js").Expectation;
};
/** `timeout` itself is the runner's option, on every command. */
export declare const RENAMED: Readonly<Record<string, string>>;
export declare const GLOBAL_OPTIONS: {
    readonly help: "flag";
    readonly noCache: "flag";
    readonly noPlugins: "flag";
    readonly noScripts: "flag";
    readonly profile: "flag";
    readonly quiet: "flag";
    readonly verbose: "flag";
    readonly version: "flag";
    readonly workingDir: "text";
};
export declare const COMMANDS: {
    readonly init: {
        readonly name: "init";
        readonly positionals: {};
        readonly options: {
            readonly author: "text";
            readonly autoload: "text";
            readonly description: "text";
            readonly homepage: "text";
            readonly license: "text";
            readonly name: "text";
            readonly repository: "list";
            readonly require: "list";
            readonly requireDev: "list";
            readonly stability: readonly ["stable", "RC", "beta", "alpha", "dev"];
            readonly type: "text";
        };
    };
    readonly install: {
        readonly name: "install";
        readonly positionals: {};
        readonly options: {
            readonly audit: "flag";
            readonly downloadOnly: "flag";
            readonly noAutoloader: "flag";
            readonly noDev: "flag";
            readonly preferDist: "flag";
            readonly preferSource: "flag";
            readonly preferInstall: readonly ["dist", "source", "auto"];
            readonly apcuAutoloader: "flag";
            readonly apcuAutoloaderPrefix: "text";
            readonly auditFormat: readonly ["table", "plain", "json", "summary"];
            readonly classmapAuthoritative: "flag";
            readonly dryRun: "flag";
            readonly noProgress: "flag";
            readonly optimizeAutoloader: "flag";
            readonly ignorePlatformReq: "list";
            readonly ignorePlatformReqs: "flag";
        };
    };
    readonly update: {
        readonly name: "update";
        readonly positionals: {
            readonly packages: "list";
        };
        readonly options: {
            readonly lock: "flag";
            readonly noAutoloader: "flag";
            readonly noDev: "flag";
            readonly rootReqs: "flag";
            readonly with: "list";
            readonly withDependencies: "flag";
            readonly preferStable: "flag";
            readonly preferLowest: "flag";
            readonly preferDist: "flag";
            readonly preferSource: "flag";
            readonly preferInstall: readonly ["dist", "source", "auto"];
            readonly noAudit: "flag";
            readonly noInstall: "flag";
            readonly withAllDependencies: "flag";
            readonly apcuAutoloader: "flag";
            readonly apcuAutoloaderPrefix: "text";
            readonly auditFormat: readonly ["table", "plain", "json", "summary"];
            readonly classmapAuthoritative: "flag";
            readonly dryRun: "flag";
            readonly noProgress: "flag";
            readonly optimizeAutoloader: "flag";
            readonly ignorePlatformReq: "list";
            readonly ignorePlatformReqs: "flag";
        };
    };
    readonly require: {
        readonly name: "require";
        readonly positionals: {
            readonly packages: "list";
        };
        readonly options: {
            readonly fixed: "flag";
            readonly sortPackages: "flag";
            readonly withDependencies: "flag";
            readonly preferStable: "flag";
            readonly preferLowest: "flag";
            readonly preferDist: "flag";
            readonly preferSource: "flag";
            readonly preferInstall: readonly ["dist", "source", "auto"];
            readonly dev: "flag";
            readonly noUpdate: "flag";
            readonly updateNoDev: "flag";
            readonly noAudit: "flag";
            readonly noInstall: "flag";
            readonly withAllDependencies: "flag";
            readonly apcuAutoloader: "flag";
            readonly apcuAutoloaderPrefix: "text";
            readonly auditFormat: readonly ["table", "plain", "json", "summary"];
            readonly classmapAuthoritative: "flag";
            readonly dryRun: "flag";
            readonly noProgress: "flag";
            readonly optimizeAutoloader: "flag";
            readonly ignorePlatformReq: "list";
            readonly ignorePlatformReqs: "flag";
        };
    };
    readonly remove: {
        readonly name: "remove";
        readonly positionals: {
            readonly packages: "list";
        };
        readonly options: {
            readonly noUpdateWithDependencies: "flag";
            readonly unused: "flag";
            readonly dev: "flag";
            readonly noUpdate: "flag";
            readonly updateNoDev: "flag";
            readonly noAudit: "flag";
            readonly noInstall: "flag";
            readonly withAllDependencies: "flag";
            readonly apcuAutoloader: "flag";
            readonly apcuAutoloaderPrefix: "text";
            readonly auditFormat: readonly ["table", "plain", "json", "summary"];
            readonly classmapAuthoritative: "flag";
            readonly dryRun: "flag";
            readonly noProgress: "flag";
            readonly optimizeAutoloader: "flag";
            readonly ignorePlatformReq: "list";
            readonly ignorePlatformReqs: "flag";
        };
    };
    readonly dumpAutoload: {
        readonly name: "dump-autoload";
        readonly positionals: {};
        readonly options: {
            readonly apcu: "flag";
            readonly apcuPrefix: "text";
            readonly classmapAuthoritative: "flag";
            readonly dev: "flag";
            readonly noDev: "flag";
            readonly optimize: "flag";
            readonly strictPsr: "flag";
            readonly ignorePlatformReq: "list";
            readonly ignorePlatformReqs: "flag";
        };
    };
    readonly validate: {
        readonly name: "validate";
        readonly positionals: {
            readonly file: "text";
        };
        readonly options: {
            readonly checkLock: "flag";
            readonly noCheckAll: "flag";
            readonly noCheckLock: "flag";
            readonly noCheckPublish: "flag";
            readonly noCheckVersion: "flag";
            readonly strict: "flag";
            readonly withDependencies: "flag";
        };
    };
    readonly show: {
        readonly name: "show";
        readonly positionals: {
            readonly package: "text";
            readonly constraint: "text";
        };
        readonly options: {
            readonly available: "flag";
            readonly latest: "flag";
            readonly nameOnly: "flag";
            readonly outdated: "flag";
            readonly path: "flag";
            readonly platform: "flag";
            readonly self: "flag";
            readonly tree: "flag";
            readonly all: "flag";
            readonly direct: "flag";
            readonly format: readonly ["text", "json"];
            readonly ignore: "list";
            readonly locked: "flag";
            readonly majorOnly: "flag";
            readonly minorOnly: "flag";
            readonly noDev: "flag";
            readonly patchOnly: "flag";
            readonly strict: "flag";
            readonly ignorePlatformReq: "list";
            readonly ignorePlatformReqs: "flag";
        };
    };
    readonly outdated: {
        readonly name: "outdated";
        readonly positionals: {
            readonly package: "text";
        };
        readonly options: {
            readonly all: "flag";
            readonly direct: "flag";
            readonly format: readonly ["text", "json"];
            readonly ignore: "list";
            readonly locked: "flag";
            readonly majorOnly: "flag";
            readonly minorOnly: "flag";
            readonly noDev: "flag";
            readonly patchOnly: "flag";
            readonly strict: "flag";
            readonly ignorePlatformReq: "list";
            readonly ignorePlatformReqs: "flag";
        };
    };
    readonly checkPlatformReqs: {
        readonly name: "check-platform-reqs";
        readonly positionals: {};
        readonly options: {
            readonly format: readonly ["text", "json"];
            readonly lock: "flag";
            readonly noDev: "flag";
        };
    };
    readonly runScript: {
        readonly name: "run-script";
        readonly positionals: {
            readonly script: "text";
            readonly args: "list";
        };
        readonly options: {
            readonly dev: "flag";
            readonly list: "flag";
            readonly noDev: "flag";
            readonly processTimeout: "number";
        };
    };
    readonly audit: {
        readonly name: "audit";
        readonly positionals: {};
        readonly options: {
            readonly format: readonly ["table", "plain", "json", "summary"];
            readonly locked: "flag";
            readonly noDev: "flag";
        };
    };
    readonly licenses: {
        readonly name: "licenses";
        readonly positionals: {};
        readonly options: {
            readonly format: readonly ["text", "json", "summary"];
            readonly noDev: "flag";
        };
    };
};
export type CommandName = keyof typeof COMMANDS;
interface OptionValues {
    flag: boolean;
    text: string;
    number: number;
    list: readonly string[];
}
type Typed<Table> = {
    -readonly [Key in keyof Table]?: Table[Key] extends keyof OptionValues ? OptionValues[Table[Key]] : Table[Key] extends readonly (infer Word)[] ? Word : never;
};
/** For example `CommandOptions<'install'>`. */
export type CommandOptions<Name extends CommandName> = RunOptions & Typed<typeof GLOBAL_OPTIONS> & Typed<(typeof COMMANDS)[Name]['positionals']> & Typed<(typeof COMMANDS)[Name]['options']>;
export {};
