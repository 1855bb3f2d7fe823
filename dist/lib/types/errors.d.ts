interface Particulars extends ErrorOptions {
    /** What it is about, such as a remote's label or a file. */
    subject?: string;
    remedy?: string;
    /** What git or a server said, a line each. */
    details?: readonly string[];
}
/** A failure that the user can mend. Its message names the value, the place and the remedy. */
export declare class UserError extends Error {
    name: string;
    readonly subject: string | undefined;
    readonly remedy: string | undefined;
    readonly details: readonly string[];
    /** What is wrong, without the remedy. */
    readonly problem: string;
    /** The message without the details. */
    readonly summary: string;
    constructor(problem: string, { subject, remedy, details, ...options }?: Particulars);
    /** The single failures that it stands for. */
    get parts(): readonly UserError[];
}
/** The first thing that a failure says, without the words of git or a server. */
export declare function summaryOf(error: unknown): string;
export declare function messageOf(error: unknown): string;
/** Shows a user's value inside a message, on one line and unambiguously. */
export declare function quote(value: string): string;
/** The failures as one error, so that a single run shows everything there is to mend. */
export declare function combined(failures: readonly unknown[]): Error | undefined;
export declare function throwTogether(failures: readonly unknown[]): void;
/** The result of some work, or the refusal that ended it. */
export declare function unlessRefused<T>(work: () => Promise<T>): Promise<T | UserError>;
export {};
