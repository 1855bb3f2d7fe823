import { UserError } from '../errors.js';
import type { ComposerResult } from './types.js';
/** Composer, or the PHP that it needs, is not installed where it was looked for. */
export declare class ComposerNotFoundError extends UserError {
    name: string;
}
/** Composer was ended before it had finished. `result` holds what it wrote until then. */
export declare class ComposerStoppedError extends UserError {
    readonly reason: 'timeout' | 'abort';
    readonly result: ComposerResult;
    name: string;
    constructor(message: string, reason: 'timeout' | 'abort', result: ComposerResult);
}
