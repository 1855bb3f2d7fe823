import { type JsonObject, type JsonPath, type JsonValue } from './json.js';
/** A value of any shape, or none. The readers below turn a wrong shape into an empty default. */
export type Loose = JsonValue | undefined;
/** Follows own keys only, so that a key named `constructor` is as absent as any other. */
export declare function valueAt(root: Loose, path: JsonPath): Loose;
export declare function asString(value: Loose, fallback?: string): string;
export declare function asObject(value: Loose): JsonObject;
export declare function asArray(value: Loose): JsonValue[];
export declare function asObjects(value: Loose): JsonObject[];
/** The strings of a list; a single string counts as a list of one. */
export declare function asStrings(value: Loose): string[];
/** The members of an object whose values are strings. */
export declare function stringEntries(value: Loose): [string, string][];
/** The members of an object or the items of a list, which PHP does not tell apart. */
export declare function entriesOf(value: Loose): [string | number, JsonValue][];
/** Each string of a string or a list of strings, with its path. */
export declare function stringsWithPaths(value: Loose, path: JsonPath): [string, JsonPath][];
/** A path as messages show it: `authors[0].name`. */
export declare function pathName(path: JsonPath): string;
