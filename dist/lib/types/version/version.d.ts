export declare const STAGES: readonly ["alpha", "beta", "rc"];
export type Stage = (typeof STAGES)[number];
/** A version that can be released: numbered, and not skipped by Composer. */
export interface Version {
    /** As it is spelled, without a leading `v`. */
    text: string;
    normalized: string;
    core: readonly [major: number, minor: number, patch: number];
    stage: Stage | undefined;
}
/** At least two numbers, so that floating tags such as `v1` and dates do not count as releases. */
export declare function parseVersion(typed: string): Version | undefined;
export declare function requireVersion(typed: string, place: string): Version;
export declare function compareVersions(a: Version, b: Version): number;
/** Orders the stages; stable, which is `undefined`, is highest. */
export declare function stageRank(stage: Stage | undefined): number;
export declare function isAbove(version: Version, other: Version | undefined): boolean;
export declare function highest(versions: readonly (Version | undefined)[]): Version | undefined;
/** The leading numbers that a branch such as `3.4`, `13.x` or `v2` stands for. */
export declare function lineOfBranch(branch: string): number[] | undefined;
/** The line that a branch is bound to. Once it is in `branches`, `release/1.2` is bound as `1.2` is. */
export declare function boundLine(branch: string | undefined, branches: readonly string[]): number[] | undefined;
export declare function fitsLine(version: Version, line: readonly number[] | undefined): boolean;
/** The lines that a branch releases. With none listed, it releases any. */
export type Lines = readonly (readonly number[])[];
/** A default branch such as `1.x` also releases 0.x, until a tag has reached 1.0. */
export declare function linesOf(line: readonly number[] | undefined, tags: readonly {
    version: Version;
}[], { isDefault }: {
    isDefault: boolean;
}): Lines;
export declare function fitsLines(version: Version, lines: Lines): boolean;
