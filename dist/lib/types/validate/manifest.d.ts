import { type Document } from './document.js';
import { type CheckOptions } from './finding.js';
import { type Problem } from './problem.js';
export interface ValidateOptions extends CheckOptions {
    /** The text of composer.lock, if there is one. */
    lock?: string | null;
}
export interface Validation {
    /** Whether `composer validate` would succeed with the same switches. */
    valid: boolean;
    problems: Problem[];
}
/** Checks the text of a composer.json as `composer validate` does, and reports every problem. */
export declare function validateManifest(text: string, options?: ValidateOptions): Validation;
export declare function composerProblems(document: Document, readLock: (() => string) | undefined, options: CheckOptions): Problem[];
