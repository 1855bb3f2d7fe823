import { isJsonObject, type JsonObject, type JsonPath, type JsonValue } from './json.js';

/** A value of any shape, or none. The readers below turn a wrong shape into an empty default. */
export type Loose = JsonValue | undefined;

/** Follows own keys only, so that a key named `constructor` is as absent as any other. */
export function valueAt(root: Loose, path: JsonPath): Loose {
  let value = root;
  for (const step of path) {
    if (Array.isArray(value)) value = value[Number(step)];
    else if (isJsonObject(value) && Object.hasOwn(value, step)) value = value[step];
    else return undefined;
  }
  return value;
}

export function asString(value: Loose, fallback = ''): string {
  return typeof value === 'string' ? value : fallback;
}

export function asObject(value: Loose): JsonObject {
  return isJsonObject(value) ? value : {};
}

export function asArray(value: Loose): JsonValue[] {
  return Array.isArray(value) ? value : [];
}

export function asObjects(value: Loose): JsonObject[] {
  return asArray(value).filter(isJsonObject);
}

/** The strings of a list; a single string counts as a list of one. */
export function asStrings(value: Loose): string[] {
  return (Array.isArray(value) ? value : [value]).filter((item) => typeof item === 'string');
}

/** The members of an object whose values are strings. */
export function stringEntries(value: Loose): [string, string][] {
  return Object.entries(asObject(value)).filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
}

/** The members of an object or the items of a list, which PHP does not tell apart. */
export function entriesOf(value: Loose): [string | number, JsonValue][] {
  return Array.isArray(value) ? [...value.entries()] : Object.entries(asObject(value));
}

/** Each string of a string or a list of strings, with its path. */
export function stringsWithPaths(value: Loose, path: JsonPath): [string, JsonPath][] {
  if (typeof value === 'string') return [[value, path]];
  return asArray(value).flatMap((item, index): [string, JsonPath][] =>
    typeof item === 'string' ? [[item, [...path, index]]] : [],
  );
}

/** A path as messages show it: `authors[0].name`. */
export function pathName(path: JsonPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
  return steps.join('').replace(/^\./, '');
}
