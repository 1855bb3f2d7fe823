import { quote, UserError } from '../../errors.js';
import { pathName } from '../json-values.js';
import type { JsonPath } from '../json.js';

/** Composer's keys, by the names of the getters that are spelt differently. */
export type Keys = ReadonlyMap<string, string>;

export const MANIFEST_KEYS: Keys = new Map([
  ['autoloadDev', 'autoload-dev'],
  ['comments', '_comment'],
  ['includePath', 'include-path'],
  ['isDefaultBranch', 'default-branch'],
  ['licenses', 'license'],
  ['minimumStability', 'minimum-stability'],
  ['nonFeatureBranches', 'non-feature-branches'],
  ['phpExt', 'php-ext'],
  ['preferStable', 'prefer-stable'],
  ['requireDev', 'require-dev'],
  ['scriptAliases', 'scripts-aliases'],
  ['scriptDescriptions', 'scripts-descriptions'],
  ['targetDir', 'target-dir'],
]);

export const AUTOLOAD_KEYS: Keys = new Map([
  ['excludeFromClassmap', 'exclude-from-classmap'],
  ['psr0', 'psr-0'],
  ['psr4', 'psr-4'],
]);

export const LOCK_KEYS: Keys = new Map([
  ['contentHash', 'content-hash'],
  ['devPackages', 'packages-dev'],
  ['minimumStability', 'minimum-stability'],
  ['platformDev', 'platform-dev'],
  ['platformOverrides', 'platform-overrides'],
  ['pluginApiVersion', 'plugin-api-version'],
  ['preferLowest', 'prefer-lowest'],
  ['preferStable', 'prefer-stable'],
  ['readme', '_readme'],
  ['stabilityFlags', 'stability-flags'],
]);

export const ALIAS_KEYS: Keys = new Map([['aliasNormalized', 'alias_normalized']]);

/** The entries under Composer's keys. Throws when two of them name one field. */
export function underKeys<Value>(
  entries: readonly (readonly [string, Value])[],
  keys: Keys,
  path: JsonPath,
): [string, Value][] {
  const renamed = new Map<string, Value>();
  for (const [name, value] of entries) {
    const key = keys.get(name) ?? name;
    if (value === undefined && renamed.has(key)) continue;
    if (renamed.get(key) !== undefined) throw givenTwice(key, keys, path);
    renamed.set(key, value);
  }
  return [...renamed];
}

function givenTwice(key: string, keys: Keys, path: JsonPath): UserError {
  const [name = key] = [...keys].find(([, other]) => other === key) ?? [];
  return new UserError(
    `The field ${quote(pathName([...path, key]))} is also given as ${quote(name)}. Pass only one of them.`,
  );
}
