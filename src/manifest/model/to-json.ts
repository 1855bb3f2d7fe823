import { types } from 'node:util';
import { checkValue, DATE, describeValue, expecting, OBJECT } from '../../check-input.js';
import { quote, UserError } from '../../errors.js';
import { MAX_DEPTH } from '../json-error.js';
import { pathName, valueAt, type Loose } from '../json-values.js';
import { isJsonObject, type JsonObject, type JsonPath, type JsonValue } from '../json.js';

const FIELDS = expecting(
  'an object, or pass text to parse()',
  (value) => OBJECT.fits(value) || types.isMap(value),
);

/** A value as JSON holds it: a `Map` becomes an object. Throws on what JSON would lose. */
export function toJson(value: unknown, path: JsonPath): Loose {
  if (value === undefined || value === null) return value;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof value !== 'object' || ArrayBuffer.isView(value)) throw notJson(value, path);
  if (types.isDate(value) && !DATE.fits(value)) throw notJson(value, path);
  if (path.length > MAX_DEPTH) {
    throw new UserError(
      `The value of ${quote(pathName(path.slice(0, 1)))} contains itself or is nested too deeply. Give a flatter one.`,
    );
  }
  if (hasToJson(value)) return toJson(value.toJSON(), path);
  if (Array.isArray(value) || types.isSet(value)) {
    const items = Array.from(value, (item, index) => toJson(item, [...path, index]));
    const written = items.filter((item) => item !== undefined);
    return withoutInherited(value, written);
  }
  if (!FIELDS.fits(value)) throw notJson(value, path);
  const members = membersOf(value).map(
    ([key, item]) => [key, toJson(item, [...path, key])] as const,
  );
  return withoutInherited(value, objectOf(members));
}

/** The members of an argument that holds a file's fields. */
export function fieldsOf(fields: object, place: string): [string, unknown][] {
  checkValue(`The first argument of ${place}`, fields, FIELDS);
  if ('fields' in fields && 'kind' in fields && 'text' in fields) {
    throw new UserError(
      `${place} got a manifest or lock that was spread, which leaves out its getters. Spread its toJSON() instead.`,
    );
  }
  return membersOf(fields);
}

/** An object of the members that have a value. */
export function objectOf(members: readonly (readonly [string, Loose])[]): JsonObject {
  return Object.fromEntries(
    members.flatMap(([key, item]) => (item === undefined ? [] : [[key, item]])),
  );
}

export function membersOf(value: object): [string, unknown][] {
  if (!types.isMap(value)) return Object.entries(value);
  return [...value].map(([key, item]) => [String(key), item]);
}

export function hasToJson(value: unknown): value is { toJSON: () => unknown } {
  return typeof (value as { toJSON?: unknown } | null | undefined)?.toJSON === 'function';
}

/** Formats a file as Composer does. */
export function formatJson(fields: unknown): string {
  return `${JSON.stringify(fields, null, 4)}\n`;
}

function notJson(value: unknown, path: JsonPath): UserError {
  return new UserError(
    `The value of ${quote(pathName(path))} is ${describeValue(value)}, which JSON cannot hold. ` +
      'Give a string, number, boolean, null, array, object, Map or valid Date.',
  );
}

// Some getters mix in Composer's global config, which holds credentials. What they give is
// remembered here, so that handing it back writes only the manifest's own part.

interface Provider {
  shown: JsonValue;
  own: Loose;
  /** Whether its members stand alone, as settings do and a repository's fields do not. */
  isDivisible: boolean;
}

const origins = new WeakMap<object, Provider>();

/** Notes what the manifest itself holds of a value that a getter gives, and returns the value. */
export function remember<Value extends object>(shown: Value, own: Loose): Value {
  origins.set(shown, { shown: structuredClone(shown) as JsonValue, own, isDivisible: false });
  return shown;
}

/** The same for settings and the maps among them, of which a caller may change a part. */
export function rememberSettings(shown: JsonObject, own: Loose): JsonObject {
  origins.set(shown, { shown: structuredClone(shown), own, isDivisible: true });
  for (const [key, value] of Object.entries(shown)) {
    if (isJsonObject(value)) rememberSettings(value, valueAt(own, [key]));
    else if (Array.isArray(value)) remember(value, valueAt(own, [key]));
  }
  return shown;
}

/** What to write for an object whose content is `json`; undefined if all of it is inherited. */
function withoutInherited(value: object, json: JsonValue): Loose {
  const origin = origins.get(value);
  if (!origin) return json;
  const { shown, own, isDivisible } = origin;
  if (JSON.stringify(value) === JSON.stringify(shown)) return own;
  if (!isDivisible || !isJsonObject(json)) return json;
  const members = Object.entries(json).flatMap(([key, member]) => {
    const kept = member === valueAt(shown, [key]) ? valueAt(own, [key]) : member;
    return kept === undefined ? [] : [[key, kept] as const];
  });
  return Object.fromEntries(members);
}
