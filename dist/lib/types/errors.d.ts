/** A failure that the user can mend. Its message names the value, the place and the remedy. */
export declare class UserError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
/** Shows a user's value inside a message, on one line and unambiguously. */
export declare function quote(value: string): string;
/** The failures as one error, so that a single run shows everything there is to mend. */
export declare function combined(failures: readonly unknown[]): Error | undefined;
export declare function throwTogether(failures: readonly unknown[]): void;
