import { UserError } from '../errors.js';
/** Counted from 1, as editors do. */
export interface Position {
    line: number;
    column: number;
}
export declare const BOM = "\uFEFF";
export declare const MAX_BYTES: number;
export declare const MAX_DEPTH = 512;
/** What is wrong with a text and how to mend it. */
export interface Diagnosis {
    reason: string;
    remedy: string;
}
/** Text that is not JSON. The message leaves the file's name and the position to the caller. */
export declare class JsonSyntaxError extends UserError {
    name: string;
    readonly reason: string;
    readonly remedy: string;
    readonly line: number;
    readonly column: number;
    constructor({ reason, remedy }: Diagnosis, position?: Position);
}
export declare const TOO_LARGE: Diagnosis;
export declare const UTF_16: Diagnosis;
/** Turns offsets into positions; the lines are indexed once, on first use. */
export declare function positionFinder(text: string): (offset: number) => Position;
