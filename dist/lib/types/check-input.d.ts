export interface Expectation {
    /** Completes "Give …". */
    words: string;
    fits: (value: unknown) => boolean;
}
export declare const FLAG: Expectation;
export declare const TEXT: Expectation;
export declare const NUMBER: Expectation;
export declare const DATE: Expectation;
export declare const OBJECT: Expectation;
export declare const SIGNAL: Expectation;
export declare const LIST: Expectation;
export declare function expecting(words: string, fits: Expectation['fits']): Expectation;
export declare function oneOf(words: readonly string[]): Expectation;
/** Throws unless the value fits. `subject` starts the message: "The text of contentHash()". */
export declare function checkValue(subject: string, value: unknown, { words, fits }: Expectation): void;
/** The options without those that are null or undefined. Throws on an unknown or unfit one. */
export declare function checkOptions<Options extends object>(place: string, options: Options | undefined, known: Readonly<Record<keyof Options, Expectation>>): Options;
/** The message for an unknown option, without its last full stop. */
export declare function unknownOption(place: string, name: string, names: readonly string[]): string;
/** A value as a message shows it. Of an object only the kind is told, as it may hold secrets. */
export declare function describeValue(value: unknown): string;
