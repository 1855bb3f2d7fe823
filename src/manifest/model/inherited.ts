import { valueAt, type Loose } from '../json-values.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../json.js';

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
export function withoutInherited(value: object, json: JsonValue): Loose {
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
