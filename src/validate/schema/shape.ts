import { closest, distance } from 'fastest-levenshtein';
import { quote } from '../../errors.js';
import {
  isJsonObject,
  type JsonObject,
  type JsonPath,
  type JsonValue,
} from '../../manifest/json.js';
import { field, finding, type Finding } from '../finding.js';
import type { RuleId } from '../rules.js';

type Check<Value> = (value: Value, path: JsonPath) => Finding[];

/** The JSON types that a field may have, each with its further checks. */
export interface Shape {
  string?: Check<string>;
  integer?: Check<number>;
  boolean?: Check<boolean>;
  null?: Check<null>;
  list?: Check<JsonValue[]>;
  object?: Check<JsonObject>;
}

export type Fields = Readonly<Record<string, Shape>>;

interface RecordOptions {
  required?: readonly string[];
  /** The shape of keys that are not listed; `none` forbids them. By default anything goes. */
  others?: Shape | 'none';
  /** Two keys of which only one may be present. */
  exclusive?: readonly [string, string];
}

const TYPE_NAMES: Readonly<Record<keyof Shape, string>> = {
  string: 'a string',
  integer: 'a whole number',
  boolean: 'true or false',
  null: 'null',
  list: 'a list',
  object: 'an object',
};

const accept = (): Finding[] => [];

export const text: Shape = { string: accept };
export const integer: Shape = { integer: accept };
export const flag: Shape = { boolean: accept };
export const nothing: Shape = { null: accept };
export const anyList: Shape = { list: accept };
export const anyObject: Shape = { object: accept };

export function checkShape(shape: Shape, value: JsonValue, path: JsonPath): Finding[] {
  const findings = checkByType(shape, value, path);
  if (findings) return findings;
  const expected = Object.keys(shape).map((type) => TYPE_NAMES[type as keyof Shape]);
  const isEmptyList = Array.isArray(value) && value.length === 0;
  const remedy = isEmptyList && shape.object ? 'Write {}.' : `Make it ${expected.join(' or ')}.`;
  return [finding('field-type', path, `${field(path)} cannot be ${describe(value)}.`, remedy)];
}

function checkByType(shape: Shape, value: JsonValue, path: JsonPath): Finding[] | undefined {
  if (typeof value === 'string') return shape.string?.(value, path);
  if (typeof value === 'boolean') return shape.boolean?.(value, path);
  if (value === null) return shape.null?.(value, path);
  if (Array.isArray(value)) return shape.list?.(value, path);
  if (isJsonObject(value)) return shape.object?.(value, path);
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 63
    ? shape.integer?.(value, path)
    : undefined;
}

function describe(value: JsonValue): string {
  if (typeof value === 'string') return `the string ${quote(value)}`;
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? TYPE_NAMES.list : TYPE_NAMES.object;
}

/** A choice between shapes of different JSON types. */
export function either(...shapes: Shape[]): Shape {
  return shapes.reduce((merged, shape) => ({ ...merged, ...shape }));
}

export function wrongValue(
  value: JsonValue,
  path: JsonPath,
  remedy: string,
  rule: RuleId = 'field-value',
): Finding {
  const shown = typeof value === 'string' ? quote(value) : describe(value);
  return finding(rule, path, `${field(path)} cannot be ${shown}.`, remedy);
}

export function textWhere(
  isValid: (value: string) => boolean,
  remedy: string,
  rule?: RuleId,
): Shape {
  return {
    string: (value, path) => (isValid(value) ? [] : [wrongValue(value, path, remedy, rule)]),
  };
}

/** Text that matches a pattern. As in PHP, its `$` also matches before a final line break. */
export function matching(pattern: RegExp, remedy: string): Shape {
  return textWhere((value) => pattern.test(value.replace(/\n$/, '')), remedy);
}

export function oneOf(...words: string[]): Shape {
  return textWhere((value) => words.includes(value), `Use one of: ${words.join(', ')}.`);
}

export function listOf(item: Shape, { allowEmpty = true } = {}): Shape {
  return {
    list: (items, path) =>
      items.length === 0 && !allowEmpty
        ? [finding('field-value', path, `${field(path)} is empty.`, 'Fill it, or delete it.')]
        : items.flatMap((value, index) => checkShape(item, value, [...path, index])),
  };
}

export function mapOf(value: Shape): Shape {
  return record({}, { others: value });
}

export function record(fields: Fields, options: RecordOptions = {}): Shape {
  const { required = [], others, exclusive } = options;
  const checkMember = (key: string, value: JsonValue, path: JsonPath): Finding[] => {
    const shape = Object.hasOwn(fields, key) ? fields[key] : others;
    if (shape !== 'none') return shape ? checkShape(shape, value, path) : [];
    return key === '$schema' ? [] : [unknownKey('field-unknown', path, Object.keys(fields))];
  };
  return {
    object: (object, path) => [
      ...required.filter((key) => !Object.hasOwn(object, key)).map((key) => missingKey(path, key)),
      ...(exclusive?.every((key) => Object.hasOwn(object, key)) ? [clash(path, exclusive)] : []),
      ...Object.entries(object).flatMap(([key, value]) => checkMember(key, value, [...path, key])),
    ],
  };
}

/** Gives several fields the same shape. */
export function each(shape: Shape, ...keys: string[]): Fields {
  return Object.fromEntries(keys.map((key) => [key, shape]));
}

export function missingKey(path: JsonPath, key: string): Finding {
  return finding('field-missing', path, `${field(path)} has no "${key}".`, `Add "${key}" to it.`);
}

function clash(path: JsonPath, [first, second]: readonly [string, string]): Finding {
  const message = `${field(path)} has both "${first}" and "${second}".`;
  return finding('field-conflict', [...path, second], message, 'Keep one of the two.');
}

export function unknownKey(rule: RuleId, path: JsonPath, known: readonly string[]): Finding {
  const key = String(path.at(-1)).slice(0, 100).toLowerCase();
  const guess = closest(key, known);
  const fallback =
    path.length === 1
      ? 'Delete it, or move it into "extra".'
      : `Delete it, or use one of: ${known.join(', ')}.`;
  const remedy = distance(key, guess) <= 2 ? `Rename it to "${guess}", or delete it.` : fallback;
  return finding(rule, path, `${field(path)} is not a key that Composer knows.`, remedy);
}
