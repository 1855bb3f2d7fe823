import { type JsonObject } from './json.js';
export interface Requirement {
    name: string;
    constraint: string;
    dev: boolean;
}
/** Whether the lock was written for this manifest. A broken lock is not fresh. */
export declare function isLockFresh(manifestText: string, lockText: string): boolean;
export declare function hashMatches(manifestText: string, lock: JsonObject): boolean;
/** Rewrites the hash by which Composer judges the lock's freshness, and nothing else. */
export declare function refreshLock(newManifestText: string, lockText: string): string;
/** The requirements that the lock lacks, or holds at a version that the constraint excludes. */
export declare function unsatisfiedRequirements(manifestText: string, lockText: string): Requirement[];
interface Unsatisfied extends Requirement {
    /** What the lock holds instead, if it knows the name at all. */
    locked: string | undefined;
}
export declare function findUnsatisfied(manifest: JsonObject, lock: JsonObject): Unsatisfied[];
export declare function lockedVersion({ version }: JsonObject): string | undefined;
/** The normalised version that a development version also counts as. */
export declare function branchAliasOf(entry: JsonObject, version: string): string | undefined;
export {};
