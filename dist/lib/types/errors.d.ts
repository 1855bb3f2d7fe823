/** A failure that the user can mend. Its message names the value, the place and the remedy. */
export declare class UserError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
/** Shows a user's value inside a message, on one line and unambiguously. */
export declare function quote(value: string): string;
/** Throws the failures as one error, so that a single run shows everything there is to mend. */
export declare function throwTogether(failures: readonly unknown[]): void;
