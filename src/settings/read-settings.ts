import path from 'node:path';
import { decodeExactly, lineOfStray } from '../encoding.js';
import { quote, throwTogether, UserError } from '../errors.js';
import { readFileIfPresent } from '../files.js';
import {
  isJsonObject,
  JsonSyntaxError,
  locate,
  readJson,
  type JsonObject,
  type JsonValue,
} from '../manifest/json.js';
import { camelCase, type PackageEntry } from './setting-types.js';
import { DECLARATIONS, secretVariable, type SettingName, type Settings } from './settings.js';
import { unknownKey } from './value-types.js';

export const CONFIG_FILE = 'composer-release.json';

/** What a door was given: text, or from the library any value that the config file could hold. */
export interface Given {
  values: Partial<Record<SettingName, JsonValue>>;
  /** Defaults in place of the declared ones, which the config file still overrides. */
  defaults?: Partial<Record<SettingName, string>>;
  /** How the door calls a setting in messages, such as `--dry-run`. */
  describe(name: SettingName): string;
}

export interface Configuration {
  settings: Settings;
  /** Every entry of `packages`: the config file's options hold even when an input replaces its list. */
  packageOptions: readonly PackageEntry[];
}

interface ConfigFile {
  values: JsonObject;
  placeOf(key: string): string;
}

/** Reads JSON that belongs to this tool or to one it imports from, in UTF-8 or UTF-16. */
export function readOwnJson(bytes: Uint8Array, file: string): { text: string; value: JsonValue } {
  const { text } = decodeExactly(bytes);
  const line = lineOfStray(text);
  if (line !== undefined) {
    throw new UserError(`${file}, line ${line}: This line is not UTF-8. Save the file as UTF-8.`);
  }
  try {
    return { text, value: readJson(text) };
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error;
    throw new UserError(`${file}, line ${error.line}, column ${error.column}: ${error.message}`);
  }
}

function readConfigFile(
  folder: string,
  named: string | undefined,
  readFile: typeof readFileIfPresent,
): ConfigFile {
  const file = named ?? CONFIG_FILE;
  const bytes = readFile(path.resolve(folder, file));
  if (bytes === undefined) {
    if (file === CONFIG_FILE) return { values: {}, placeOf: () => file };
    throw new UserError(
      `The config file ${quote(file)} does not exist in ${folder}. Correct the config setting, or leave it out.`,
    );
  }
  const { text, value } = readOwnJson(bytes, file);
  if (!isJsonObject(value)) {
    throw new UserError(`${file} must hold a JSON object, such as { "split-mode": "auto" }.`);
  }
  return { values: value, placeOf: (key) => `${file}, line ${locate(text, [key]).line}` };
}

function checkConfigKey(key: string, place: string): void {
  if (key === '$schema') return;
  const found = DECLARATIONS.find(([name]) => name === key);
  if (!found) {
    const known = DECLARATIONS.flatMap(([name, { scope }]) => (scope === undefined ? name : []));
    throw unknownKey(key, place, known);
  }
  const [name, { scope }] = found;
  if (scope === undefined) return;
  throw new UserError(
    scope === 'secret'
      ? `"${key}" in ${place} is a secret and must not be in a file. Remove it, and pass it as an input or as ${secretVariable(name)}.`
      : `"${key}" in ${place} cannot be a config key. Pass it as an input or a flag.`,
  );
}

/** A setting's value, where an empty input counts as not given. */
function givenValue({ values }: Given, name: SettingName): JsonValue | undefined {
  const value = values[name];
  return typeof value === 'string' ? value.trim() || undefined : (value ?? undefined);
}

/** A setting that is needed before the others are read. */
export function givenText(given: Given, name: SettingName): string | undefined {
  const value = givenValue(given, name);
  return typeof value === 'string' ? value : undefined;
}

/** Input or flag, then the config file in `folder`, then the default. */
export function readSettings(
  given: Given,
  folder: string | undefined,
  readFile = readFileIfPresent,
): Configuration {
  const config: ConfigFile =
    folder === undefined
      ? { values: {}, placeOf: () => CONFIG_FILE }
      : readConfigFile(folder, givenText(given, 'config'), readFile);
  const failures: unknown[] = [];
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      failures.push(error);
      return undefined;
    }
  };
  const fromFile = new Map<string, unknown>();
  for (const key of Object.keys(config.values))
    attempt(() => checkConfigKey(key, config.placeOf(key)));

  const entries = DECLARATIONS.map(([name, { type, scope, default: fallback }]) => {
    const parse = (value: JsonValue | undefined, place: () => string): unknown =>
      value === undefined || value === null ? undefined : attempt(() => type.parse(value, place()));
    const stored =
      scope === undefined && config.values[name] !== '' ? config.values[name] : undefined;
    fromFile.set(
      name,
      parse(stored, () => `"${name}" in ${config.placeOf(name)}`),
    );
    const value =
      parse(givenValue(given, name), () => given.describe(name)) ??
      fromFile.get(name) ??
      parse(given.defaults?.[name] ?? fallback, () => name);
    return [camelCase(name), value];
  });
  throwTogether(failures);
  const settings = Object.fromEntries(entries) as Settings;
  const stored = (fromFile.get('packages') as PackageEntry[] | undefined) ?? [];
  return { settings, packageOptions: [...new Set([...stored, ...settings.packages])] };
}
