import type { Result } from '../result.js';
import type { WrittenSettings } from '../settings/settings.js';
import type { RunControls } from './controls.js';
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
/** Reports what is unreleased, and how each mirror stands. */
export declare function status(settings?: WrittenSettings, controls?: RunControls): Promise<Result>;
/** Reports the packages, the current version and the next one. */
export declare function inspect(settings?: WrittenSettings, controls?: RunControls): Promise<Result>;
/** Checks the manifests. Problems resolve with `valid: false`. */
export declare function validate(settings?: WrittenSettings, controls?: RunControls): Promise<Result>;
