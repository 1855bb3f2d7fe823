import { types } from 'node:util';
import { OBJECT } from '../../check-input.js';
import { readPhpDate } from '../date/read.js';
import { asArray, asObject, valueAt, type Loose } from '../json-values.js';
import { isJsonObject, type JsonPath, type JsonValue } from '../json.js';
import { AUTOLOAD_KEYS, underKeys } from './keys.js';
import { objectOf, toJson } from './to-json.js';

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

export function isEmpty(value: Loose): boolean {
  return typeof value === 'object' && value !== null && Object.keys(value).length === 0;
}
