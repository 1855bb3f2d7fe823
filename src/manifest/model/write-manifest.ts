import { checkValue, LIST, OBJECT, TEXT } from '../../check-input.js';
import { asArray, asObject, asStrings, valueAt, type Loose } from '../json-values.js';
import { isJsonObject, type JsonObject, type JsonPath, type JsonValue } from '../json.js';
import { AUTOLOAD_KEYS, MANIFEST_KEYS, underKeys } from './keys.js';
import { hasToJson, membersOf, objectOf, toJson } from './to-json.js';
import { isEmpty, valueToWrite } from './write-field.js';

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
