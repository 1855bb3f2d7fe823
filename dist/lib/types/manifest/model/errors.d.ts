import { UserError } from '../../errors.js';
import { JsonSyntaxError, type JsonObject } from '../json.js';
/** The file is missing, is a folder, or may not be read. */
export declare class UnreadableFileError extends UserError {
    readonly file: string;
    name: string;
    constructor(file: string, explanation: string, options?: {
        cause: unknown;
    });
}
/** The content is not a JSON object in UTF-8. */
export declare class InvalidManifestError extends UserError {
    readonly file?: string | undefined;
    name: string;
    readonly line: number;
    readonly column: number;
    constructor(cause: JsonSyntaxError, file?: string | undefined);
}
/** Runs a step of reading, and adds the file's name and the position to its syntax error. */
export declare function whileReading<Result>(file: string | undefined, read: () => Result): Result;
export declare function readObject(text: string, file?: string): JsonObject;
