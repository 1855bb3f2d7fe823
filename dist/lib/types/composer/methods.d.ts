import type { CommandName, CommandOptions } from './commands.js';
import type { AuditReport, LicenseReport, ListedPackage, PackageDetails, PackageList, PackageTree, PlatformCheck } from './json-output.js';
import type { ComposerResult, ComposerStream } from './types.js';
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
export {};
