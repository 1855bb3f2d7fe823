import type { StopSignal } from '../composer/types.js';
import type { Environment } from '../git/environment.js';
import type { Reporter } from '../reporter.js';
import type { Result } from '../result.js';
import type { WrittenSettings } from '../settings/settings.js';
export interface RunControls {
    /** Ends the run early. The promise settles once everything is put back. */
    signal?: StopSignal;
    /** For git, Composer and the secrets; the process's own by default. */
    env?: Environment;
    /** Gets what the CLI would print. */
    reporter?: Partial<Reporter>;
}
/** A command that failed. Its `result` says how far it got. */
export declare class CommandError extends Error {
    readonly result: Result;
    name: string;
    constructor(result: Result);
}
/** Validates, bumps, commits, tags, pushes, and updates the mirrors. */
export declare function release(settings?: WrittenSettings, controls?: RunControls): Promise<Result>;
/** Updates the mirrors for the checked-out branch, or for a tag. */
export declare function split(settings?: WrittenSettings, controls?: RunControls): Promise<Result>;
/** Reports the packages, the current version and the next one. */
export declare function inspect(settings?: WrittenSettings, controls?: RunControls): Promise<Result>;
/** Checks the manifests. Problems resolve with `valid: false`. */
export declare function validate(settings?: WrittenSettings, controls?: RunControls): Promise<Result>;
