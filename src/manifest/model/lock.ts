import { checkOptions, checkValue, expecting, TEXT } from '../../check-input.js';
import type { Stability } from '../../version/composer-version.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../json.js';
import {
  asObject,
  asObjects,
  asString,
  asStrings,
  stringEntries,
  valueAt,
  type Loose,
} from '../json-values.js';
import { isLockFresh, refreshLock, unsatisfiedRequirements, type Requirement } from '../lock.js';
import { readObject } from './errors.js';
import type { LockAlias } from './fields.js';
import type { LockInput } from './input.js';
import { ALIAS_KEYS, LOCK_KEYS, underKeys } from './keys.js';
import { ComposerManifest, stabilityOf } from './manifest.js';
import { ComposerPackage } from './package.js';
import { fieldsOf, formatJson, objectOf, toJson } from './to-json.js';
import { packageToWrite } from './write-manifest.js';

/** The lock stores a stability as a number. */
const STABILITY_CODES: Readonly<Record<number, Stability>> = {
  0: 'stable',
  5: 'RC',
  10: 'beta',
  15: 'alpha',
  20: 'dev',
};

/** The content of a lock file for the given fields. */
function lockToWrite(given: readonly (readonly [string, unknown])[]): JsonObject {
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

const MANIFEST = expecting(
  'a manifest from loadManifest() or ComposerManifest.parse()',
  (value) => value instanceof ComposerManifest,
);

/** A composer.lock. A field that is missing, or has the wrong type, reads as empty. */
export class ComposerLock {
  readonly kind = 'lock';
  private readonly fields: JsonObject;

  private constructor(
    readonly text: string,
    readonly file: string | undefined,
  ) {
    this.fields = readObject(text, file);
  }

  /** Throws `InvalidManifestError` unless the text is a JSON object. */
  static parse(text: string, context?: { file?: string }): ComposerLock {
    checkValue('The text of ComposerLock.parse()', text, TEXT);
    return new ComposerLock(
      text,
      checkOptions('ComposerLock.parse()', context, { file: TEXT }).file,
    );
  }

  /** Takes each field under Composer's key or its getter's name. */
  static from(fields: LockInput | JsonObject | ComposerLock): ComposerLock {
    if (fields instanceof ComposerLock) return ComposerLock.parse(formatJson(fields));
    return ComposerLock.parse(formatJson(lockToWrite(fieldsOf(fields, 'ComposerLock.from()'))));
  }

  /** Any value as it is written: `get('packages', 0, 'name')`. */
  get(...path: (string | number)[]): JsonValue | undefined {
    return structuredClone(valueAt(this.fields, path));
  }

  get readme(): string[] {
    return asStrings(this.fields._readme);
  }

  get contentHash(): string {
    return asString(this.fields['content-hash']);
  }

  get packages(): ComposerPackage[] {
    return this.packagesIn('packages');
  }

  get devPackages(): ComposerPackage[] {
    return this.packagesIn('packages-dev');
  }

  /** Looks among the packages and the dev packages, in any letter case. */
  findPackage(name: string): ComposerPackage | undefined {
    return [...this.packages, ...this.devPackages].find(
      (locked) => locked.name.toLowerCase() === name.toLowerCase(),
    );
  }

  get aliases(): LockAlias[] {
    return asObjects(this.fields.aliases).map((entry) => ({
      package: asString(entry.package),
      version: asString(entry.version),
      alias: asString(entry.alias),
      aliasNormalized: asString(entry.alias_normalized),
    }));
  }

  get minimumStability(): Stability {
    return stabilityOf(this.fields['minimum-stability']);
  }

  /** The packages that may be less stable than the minimum, and by how much. */
  get stabilityFlags(): ReadonlyMap<string, Stability> {
    const codes = Object.entries(asObject(this.fields['stability-flags']));
    return new Map(codes.map(([name, code]) => [name, STABILITY_CODES[Number(code)] ?? 'stable']));
  }

  get preferStable(): boolean {
    return this.fields['prefer-stable'] === true;
  }

  get preferLowest(): boolean {
    return this.fields['prefer-lowest'] === true;
  }

  get platform(): ReadonlyMap<string, string> {
    return new Map(stringEntries(this.fields.platform));
  }

  get platformDev(): ReadonlyMap<string, string> {
    return new Map(stringEntries(this.fields['platform-dev']));
  }

  /** The manifest's `config.platform`; `false` hides a platform package. */
  get platformOverrides(): ReadonlyMap<string, string | false> {
    const overrides = Object.entries(asObject(this.fields['platform-overrides']));
    return new Map(overrides.map(([name, version]) => [name, asString(version) || false]));
  }

  get pluginApiVersion(): string {
    return asString(this.fields['plugin-api-version']);
  }

  isFreshFor(manifest: ComposerManifest): boolean {
    checkValue('The argument of isFreshFor()', manifest, MANIFEST);
    return isLockFresh(manifest.text, this.text);
  }

  unsatisfiedRequirements(manifest: ComposerManifest): Requirement[] {
    checkValue('The argument of unsatisfiedRequirements()', manifest, MANIFEST);
    return unsatisfiedRequirements(manifest.text, this.text);
  }

  /** Only the hash changes, so this suits edits that cannot affect what gets installed. */
  refreshedFor(manifest: ComposerManifest): ComposerLock {
    checkValue('The argument of refreshedFor()', manifest, MANIFEST);
    return new ComposerLock(refreshLock(manifest.text, this.text), this.file);
  }

  toJSON(): JsonObject {
    return structuredClone(this.fields);
  }

  toString(): string {
    return this.text;
  }

  private packagesIn(section: string): ComposerPackage[] {
    return asObjects(this.fields[section]).map((entry) => new ComposerPackage(entry));
  }
}
