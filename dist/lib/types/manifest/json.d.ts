import { type Position } from './json-error.js';
import { type JsonMember, type JsonNode, type JsonOptions, type ObjectNode } from './json-parser.js';
export { JsonSyntaxError, type Position } from './json-error.js';
export { parseJson, type JsonNode } from './json-parser.js';
export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;
export type JsonObject = {
    [key: string]: JsonValue;
};
export type JsonPath = readonly (string | number)[];
export declare function isJsonObject(value: unknown): value is JsonObject;
/** The plain value of a JSON text, with the errors of `parseJson`. */
export declare function readJson(text: string, options?: JsonOptions): JsonValue;
/** For callers that only glance at a manifest; undefined when it is not a JSON object. */
export declare function tryReadObject(bytes: Uint8Array): JsonObject | undefined;
/** Where the key or item at `path` starts, or else its nearest ancestor that exists. */
export declare function locate(text: string, path: JsonPath): Position;
/** `locate` for many paths in one text, which is parsed at most once. */
export declare function locator(text: string, root?: JsonNode): (path: JsonPath) => Position;
/** As in PHP and JavaScript, a repeated key keeps its first place and its last value. */
export declare function membersByKey(node: ObjectNode): Map<string, JsonMember>;
