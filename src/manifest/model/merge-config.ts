import { asArray, asObject, type Loose } from '../json-values.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../json.js';

const PER_HOST =
  /^(bearer|http-basic|client-certificate|(bitbucket|github|gitlab)-oauth|(gitlab|forgejo)-token)$/;

/** A project's setting wins, except for the maps and lists that Composer combines. */
export function mergeConfig(global: JsonObject, local: JsonObject): JsonObject {
  return mergeMembers(global, local, mergeSetting);
}

function mergeSetting(global: Loose, local: JsonValue, key: string): JsonValue {
  if (key === 'github-domains' || key === 'gitlab-domains') return combine(global, local);
  if (key === 'preferred-install') return mergePreferences(global, local);
  if (key === 'policy') return mergePolicy(global, local, mergePolicyList);
  if (!isJsonObject(global) || !isJsonObject(local)) return local;
  // The first pattern that matches a plugin decides, so the project's come first.
  if (key === 'allow-plugins') return { ...local, ...global, ...local };
  if (key === 'audit') return mergeMembers(global, local, combineWhere(/^ignore$/));
  return PER_HOST.test(key) ? { ...global, ...local } : local;
}

function mergePreferences(global: Loose, local: JsonValue): JsonValue {
  if (global === undefined || (!isJsonObject(global) && !isJsonObject(local))) return local;
  const byPattern = (value: JsonValue): JsonObject =>
    typeof value === 'string' ? { '*': value } : asObject(value);
  const { '*': fallback, ...patterns } = { ...byPattern(global), ...byPattern(local) };
  return fallback === undefined ? patterns : { ...patterns, '*': fallback };
}

type Merge = (global: Loose, local: JsonValue, key: string) => JsonValue;

/** `true` switches a policy on and keeps its global details. */
function mergePolicy(global: Loose, local: JsonValue, merge: Merge): JsonValue {
  if (!isJsonObject(global)) return local;
  if (local === true) return global;
  return isJsonObject(local) ? mergeMembers(global, local, merge) : local;
}

function mergePolicyList(global: Loose, local: JsonValue): JsonValue {
  return mergePolicy(global, local, combineWhere(/^ignore(-id|-severity|-source)?$/));
}

function mergeMembers(global: JsonObject, local: JsonObject, merge: Merge): JsonObject {
  const inherited = new Map(Object.entries(global));
  const own = Object.entries(local).map(
    ([key, value]) => [key, merge(inherited.get(key), value, key)] as const,
  );
  return { ...global, ...Object.fromEntries(own) };
}

function combineWhere(keys: RegExp): Merge {
  return (global, local, key) => (keys.test(key) ? combine(global, local) : local);
}

function combine(global: Loose, local: JsonValue): JsonValue {
  if (Array.isArray(local)) return [...new Set([...asArray(global), ...local])];
  return isJsonObject(local) ? { ...asObject(global), ...local } : local;
}
