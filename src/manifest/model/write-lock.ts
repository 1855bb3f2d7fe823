import type { Stability } from '../../version/composer-version.js';
import type { Loose } from '../json-values.js';
import { isJsonObject, type JsonObject } from '../json.js';
import { ALIAS_KEYS, LOCK_KEYS, underKeys } from './keys.js';
import { objectOf, toJson } from './to-json.js';
import { packageToWrite } from './write-manifest.js';

/** The lock stores a stability as a number. */
export const STABILITY_CODES: Readonly<Record<number, Stability>> = {
  0: 'stable',
  5: 'RC',
  10: 'beta',
  15: 'alpha',
  20: 'dev',
};

/** The content of a lock file for the given fields. */
export function lockToWrite(given: readonly (readonly [string, unknown])[]): JsonObject {
  const fields = underKeys(given, LOCK_KEYS, []);
  return objectOf(fields.map(([key, value]) => [key, sectionToWrite(key, value)]));
}

function sectionToWrite(key: string, value: unknown): Loose {
  if (/^packages(-dev)?$/.test(key) && Array.isArray(value)) {
    return value.map((entry, index) => packageToWrite(entry, [key, index]) ?? null);
  }
  const json = toJson(value, [key]);
  if (key === 'aliases' && Array.isArray(json)) {
    return json.map((alias, index) =>
      isJsonObject(alias)
        ? objectOf(underKeys(Object.entries(alias), ALIAS_KEYS, [key, index]))
        : alias,
    );
  }
  if (key === 'stability-flags' && isJsonObject(json)) {
    return objectOf(Object.entries(json).map(([name, flag]) => [name, codeOf(flag)]));
  }
  return json;
}

function codeOf(flag: Loose): Loose {
  const [code] = Object.entries(STABILITY_CODES).find(([, stability]) => stability === flag) ?? [];
  return code === undefined ? flag : Number(code);
}
