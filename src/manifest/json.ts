import { memoize } from '../concurrency.js';
import { BOM, JsonSyntaxError, MAX_DEPTH, positionFinder, type Position } from './json-error.js';
import {
  parseJson,
  type JsonMember,
  type JsonNode,
  type JsonOptions,
  type ObjectNode,
} from './json-parser.js';

export { JsonSyntaxError, type Position } from './json-error.js';
export { parseJson, type JsonNode } from './json-parser.js';

export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;
export type JsonObject = { [key: string]: JsonValue };
export type JsonPath = readonly (string | number)[];

/** Beyond this length a text is checked for size and depth before any value is built from it. */
const QUICK_READ_LENGTH = 2_000_000;

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The plain value of a JSON text, with the errors of `parseJson`. */
export function readJson(text: string, options: JsonOptions = {}): JsonValue {
  const body = options.allowBom && text.startsWith(BOM) ? text.slice(1) : text;
  const value = readQuickly(body);
  if (value !== undefined) return value;
  parseJson(text, options);
  return JSON.parse(body) as JsonValue;
}

/** For callers that only glance at a manifest; undefined when it is not a JSON object. */
export function tryReadObject(bytes: Uint8Array): JsonObject | undefined {
  try {
    const value = readJson(new TextDecoder().decode(bytes));
    return isJsonObject(value) ? value : undefined;
  } catch (error) {
    if (error instanceof JsonSyntaxError) return undefined;
    throw error;
  }
}

/** The native parser is many times faster on a lock file, but more lenient than PHP's. */
function readQuickly(text: string): JsonValue | undefined {
  if (text.length > QUICK_READ_LENGTH || /\\ud[89a-f]/i.test(text)) return undefined;
  try {
    const value = JSON.parse(text) as JsonValue;
    return isDeeperThan(MAX_DEPTH, value) ? undefined : value;
  } catch {
    return undefined;
  }
}

function isDeeperThan(levels: number, value: JsonValue): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((child) => isDeeperThan(levels - 1, child));
}

/** Where the key or item at `path` starts, or else its nearest ancestor that exists. */
export function locate(text: string, path: JsonPath): Position {
  return locator(text)(path);
}

/** `locate` for many paths in one text, which is parsed at most once. */
export function locator(text: string, root?: JsonNode): (path: JsonPath) => Position {
  const positionOf = positionFinder(text);
  const membersOf = memoize(membersByKey);
  return (path) => {
    let node = (root ??= parseJson(text, { allowBom: true }));
    let offset = node.start;
    for (const step of path) {
      const member = node.kind === 'object' ? membersOf(node).get(String(step)) : undefined;
      const child = node.kind === 'array' ? node.items[Number(step)] : member?.value;
      if (!child) break;
      offset = (member?.key ?? child).start;
      node = child;
    }
    return positionOf(offset);
  };
}

/** As in PHP and JavaScript, a repeated key keeps its first place and its last value. */
export function membersByKey(node: ObjectNode): Map<string, JsonMember> {
  return new Map(node.members.map((member) => [member.key.value, member]));
}
