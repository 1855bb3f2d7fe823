import { types } from 'node:util';
import { checkValue, LIST, OBJECT, TEXT } from '../../check-input.js';
import { readPhpDate } from '../date/read.js';
import { asArray, asObject, asStrings, valueAt, type Loose } from '../json-values.js';
import { isJsonObject, type JsonObject, type JsonPath, type JsonValue } from '../json.js';
import { AUTOLOAD_KEYS, MANIFEST_KEYS, underKeys } from './keys.js';
import { hasToJson, membersOf, objectOf, toJson } from './to-json.js';

type FieldEntry = readonly [string, unknown];

/** Getters whose names could also be a key of the user's own, as a camelCase name is not. */
const PLAIN_NAMES = ['comments', 'licenses'];

/** The top-level keys to write for the given fields, in place of `current`; undefined removes. */
export function fieldsToWrite(
  given: readonly FieldEntry[],
  current: JsonObject,
): Map<string, Loose> {
  const values = new Map(given);
  // The hash follows from the other fields.
  values.delete('contentHash');
  // `license` tells only a part of what `licenses` does.
  if (values.get('licenses') !== undefined && !('licenses' in current)) {
    const licenses = [values.get('licenses')].flat();
    if (licenses.length === 1 && licenses[0] === values.get('license')) values.delete('license');
  }

  const keys = new Map([...MANIFEST_KEYS].filter(([name]) => !isOwnKey(name, current)));
  for (const name of PLAIN_NAMES) {
    if (![values.get(name) ?? []].flat().every(TEXT.fits)) keys.delete(name);
  }
  if (values.has('_comment')) keys.delete('comments');
  const whole = [...values].filter(([name]) => !PARTS.has(name));
  const written = new Map<string, Loose>();
  for (const [key, value] of underKeys(whole, keys, [])) {
    const json = valueToWrite([key], value, valueAt(current, [key]));
    const standsForNone = !values.has(key) && !(key in current) && isEmpty(json);
    written.set(key, standsForNone ? undefined : json);
  }
  for (const [name, { key, write }] of PARTS) {
    if (!values.has(name)) continue;
    written.set(key, write(written.has(key) ? written.get(key) : current[key], values.get(name)));
  }
  return written;
}

/** A package of a lock file, given as a package or by its fields. */
export function packageToWrite(given: unknown, path: JsonPath): Loose {
  if (hasToJson(given) || !OBJECT.fits(given)) return toJson(given, path);
  return objectOf([...fieldsToWrite(membersOf(given as object), {})]);
}

/** The path with Composer's keys in place of the getters' names. */
export function pathToWrite(path: JsonPath, current: JsonObject): JsonPath {
  const [first, second, ...rest] = path;
  if (typeof first !== 'string' || isOwnKey(first, current)) return path;
  if (first === 'firstAuthor') return ['authors', 0, ...path.slice(1)];
  const key = MANIFEST_KEYS.get(first) ?? first;
  if (typeof second !== 'string' || !/^autoload(-dev)?$/.test(key)) return path.with(0, key);
  return [key, AUTOLOAD_KEYS.get(second) ?? second, ...rest];
}

function isOwnKey(name: string, current: JsonObject): boolean {
  return PLAIN_NAMES.includes(name) && name in current;
}

/** The getters that give a part of a field, with how each is put into it. */
const PARTS = new Map([
  ['firstAuthor', { key: 'authors', write: withFirstAuthor }],
  ['disabledRepositories', { key: 'repositories', write: withDisabled }],
]);

function withFirstAuthor(authors: Loose, author: unknown): Loose {
  const [first, ...others] = asArray(authors);
  const written = valueToWrite(['authors', 0], author, first);
  if (written !== undefined) return [written, ...others];
  if (first === undefined) return authors;
  return others.length > 0 ? others : undefined;
}

function withDisabled(repositories: Loose, given: unknown): Loose {
  checkValue('The value of "disabledRepositories"', given ?? [], LIST);
  const names = asStrings(toJson(given, ['disabledRepositories']));
  const before = switchedOff(repositories);
  const added = names.filter((name) => !before.includes(name));
  const withoutEnabled = (map: JsonObject): JsonObject =>
    objectOf(
      Object.entries(map).filter(([name, entry]) => entry !== false || names.includes(name)),
    );

  if (added.length === 0 && before.every((name) => names.includes(name))) return repositories;
  if (isJsonObject(repositories)) {
    return { ...withoutEnabled(repositories), ...objectOf(added.map((name) => [name, false])) };
  }
  const kept = asArray(repositories).map((entry) =>
    isSwitch(entry) ? withoutEnabled(entry) : entry,
  );
  return [...kept.filter((entry) => !isEmpty(entry)), ...added.map((name) => ({ [name]: false }))];
}

/** The names that a `repositories` section sets to `false`. */
export function switchedOff(section: Loose): string[] {
  const maps = Array.isArray(section) ? section.filter(isSwitch) : [asObject(section)];
  return maps.flatMap((map) => Object.keys(map).filter((name) => map[name] === false));
}

function isSwitch(entry: JsonValue): entry is JsonObject {
  return isJsonObject(entry) && !entry.type;
}

/** Their getters give '' for none, and Composer refuses or misreads an empty one. */
const NEVER_EMPTY =
  /^(name|version|type|homepage|readme|target-dir|archive\.name|authors\.\d+\.name)$/;
/** Here a string is short for a list of one, which is what the getters give. */
const STRING_OR_LIST = /^(license|bin|_comment|scripts\..+|autoload(-dev)?\.psr-[04]\..*)$/s;
/** Their getters give the keys in an order of their own. */
const HAS_NO_ORDER = /^(autoload(-dev)?|archive|source|dist|authors\.\d+)$/;

/**
 * What to write at a path of Composer's keys, in place of `current`; undefined for nothing.
 * Where the new value means the same as the current one, the file's spelling stays.
 */
export function valueToWrite(path: JsonPath, value: unknown, current: Loose): Loose {
  const json = toJson(value, path);
  if (types.isDate(value) && path.join('.') === 'time') return timeToWrite(value, current);
  // An inherited repository is not written, and must not remove the entry at its index either.
  if (json === undefined)
    return value !== undefined && typeof path.at(-1) === 'number' ? current : undefined;
  const written = respell(path, json, current);
  // An empty [] or {} is written when asked for; one that stands for a missing field is not.
  const isLiteral = (Array.isArray(value) || OBJECT.fits(value)) && isEmpty(json);
  return current === undefined && !isLiteral && isEmpty(written) ? undefined : written;
}

function timeToWrite(time: Date, current: Loose): string {
  const isSame = typeof current === 'string' && readPhpDate(current, new Date()) === time.getTime();
  return isSame ? current : time.toISOString().replace(/(\.000)?Z$/, '+00:00');
}

function respell(path: JsonPath, json: JsonValue, current: Loose): Loose {
  const place = path.join('.');
  if (json === '' && current !== '' && NEVER_EMPTY.test(place)) return undefined;
  if (Array.isArray(json)) {
    if (json.length === 1 && json[0] === current && STRING_OR_LIST.test(place)) return current;
    return json.map(
      (item, index) => respell([...path, index], item, asArray(current)[index]) ?? item,
    );
  }
  if (!isJsonObject(json)) return json;
  // PHP writes an empty map as [].
  if (isEmpty(json) && isEmpty(current)) return current;

  const isAutoload = /^autoload(-dev)?$/.test(place);
  const entries = Object.entries(json);
  const members = (isAutoload ? underKeys(entries, AUTOLOAD_KEYS, path) : entries).map(
    ([key, item]) => [key, respell([...path, key], item, valueAt(current, [key]))] as const,
  );
  const isFromGetter = isAutoload
    ? entries.some(([name]) => AUTOLOAD_KEYS.has(name))
    : place === 'archive' && 'name' in json && 'exclude' in json;
  const kept = members.filter(
    ([key, item]) => !isFromGetter || !isEmpty(item) || key in asObject(current),
  );
  return objectOf(HAS_NO_ORDER.test(place) ? inOrderOf(current, kept) : kept);
}

/** The members that the file has come first, in its order. */
function inOrderOf<Member extends readonly [string, Loose]>(
  current: Loose,
  members: Member[],
): Member[] {
  const order = [...Object.keys(asObject(current)), ...members.map(([key]) => key)];
  return members.toSorted(([a], [b]) => order.indexOf(a) - order.indexOf(b));
}

function isEmpty(value: Loose): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length === 0;
}
