export type Stability = 'dev' | 'alpha' | 'beta' | 'RC' | 'stable';
/** What may follow a version's numbers, as in `-beta.2-dev`. For case-insensitive patterns. */
export declare const SUFFIX: string;
/** Composer's canonical form, such as `1.2.0.0-RC1` for `v1.2-rc.1`. */
export declare function normalizeVersion(version: string): string;
export declare function tryNormalizeVersion(version: string): string | undefined;
/** The version of a branch named like `2.1` or `v3.x`; undefined for any other name. */
export declare function numberedBranch(name: string): string | undefined;
export declare function parseStability(version: string): Stability;
export declare function isNamedBranch(normalized: string): boolean;
/** Orders two normalised versions as PHP's `version_compare` does: -1, 0 or 1. */
export declare function compareNormalized(a: string, b: string): number;
export declare function fourParts(parts: readonly string[], filler: string): string;
/** `dev-main as 1.0.0` stands for `dev-main`. */
export declare function withoutAlias(text: string): string;
/** Unlike `trim`, keeps a no-break space, which Composer rejects. */
export declare function trimAscii(text: string): string;
