import { UserError } from '../errors.js';
import { type JsonObject, type JsonValue } from '../manifest/json.js';
/** Reads one kind of value, whether it comes as an input's text or as the config file's JSON. */
export interface ValueType<T, Written = string> {
    /** Its placeholder in `--help`; flags have none. */
    hint: string | undefined;
    isList?: boolean;
    schema: JsonObject;
    /** Never set: it gives the library the type in which the value is written. */
    written?: Written;
    parse(value: JsonValue, place: string): T;
}
export declare function invalid(value: JsonValue, place: string, remedy: string): UserError;
export declare const text: ValueType<string>;
/** Text that `read` turns into a value, or refuses with undefined. */
export declare function checked<T>(hint: string, read: (typed: string) => T | undefined, remedy: string): ValueType<T>;
export declare function choice<const T extends string>(values: readonly T[]): ValueType<T, T>;
export declare const flag: ValueType<boolean, boolean>;
export declare const seconds: ValueType<number, number>;
/** One item per line of an input, or per element of a JSON array. */
export declare function listOf<T, Written>(item: ValueType<T, Written>): ValueType<T[], string | readonly Written[]>;
/** Lines of `left => right`, which the config file may also give as an object. */
export declare function pairsOf<T>(hint: string, read: (left: string, right: string | undefined, place: string) => T): ValueType<T[], string | readonly string[] | Readonly<Record<string, string>>>;
export declare function unknownKey(key: string, place: string, known: readonly string[]): UserError;
