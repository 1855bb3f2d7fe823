/** The maps from package names to constraints. */
export declare const LINK_TYPES: readonly ["require", "require-dev", "conflict", "replace", "provide"];
export type LinkType = (typeof LINK_TYPES)[number];
/** PHP itself, its extensions and libraries, and Composer: required, but never installed. */
export declare function isPlatformPackage(name: string): boolean;
