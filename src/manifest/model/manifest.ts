import { checkOptions, checkValue, expecting, OBJECT, oneOf, TEXT } from '../../check-input.js';
import type { Stability } from '../../version/composer-version.js';
import { contentHash } from '../content-hash.js';
import { isJsonObject, type JsonObject, type JsonPath, type JsonValue } from '../json.js';
import { removeJsonValue, setJsonValue } from '../json-edit.js';
import {
  asArray,
  asObject,
  asString,
  asStrings,
  entriesOf,
  stringEntries,
  type Loose,
} from '../json-values.js';
import { LINK_TYPES, type LinkType } from '../links.js';
import { readObject } from './errors.js';
import type { Config, Repository } from './fields.js';
import { fieldsOf, formatJson, objectOf, remember, rememberSettings } from './to-json.js';
import type { InputValue, ManifestInput } from './input.js';
import { ComposerPackage, listsByKey } from './package.js';
import { fieldsToWrite, pathToWrite, switchedOff, valueToWrite } from './write-manifest.js';

const PER_HOST =
  /^(bearer|http-basic|client-certificate|(bitbucket|github|gitlab)-oauth|(gitlab|forgejo)-token)$/;

/** A project's setting wins, except for the maps and lists that Composer combines. */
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

export interface ManifestContext {
  /** Where the text came from. */
  file?: string;
  /** The content of config.json in Composer's home. It shows in the getters, never in the text. */
  global?: JsonObject;
}

const CONTEXT = { file: TEXT, global: OBJECT };
const LINK = oneOf([...LINK_TYPES, 'requireDev', 'suggest']);
const PATH = expecting(
  "an array of keys and indexes, such as ['config', 'sort-packages']",
  (path) => Array.isArray(path) && path.every((step) => TEXT.fits(step) || Number.isInteger(step)),
);

/** A composer.json. Each change returns a new manifest whose text differs only where it must. */
export class ComposerManifest extends ComposerPackage {
  readonly kind = 'manifest';

  private constructor(
    readonly text: string,
    private readonly context: ManifestContext,
  ) {
    super(readObject(text, context.file));
  }

  /** Throws `InvalidManifestError` unless the text is a JSON object. */
  static parse(text: string, context: ManifestContext = {}): ComposerManifest {
    checkValue('The text of ComposerManifest.parse()', text, TEXT);
    return new ComposerManifest(text, checkOptions('ComposerManifest.parse()', context, CONTEXT));
  }

  /** Formats the fields as Composer would. A package or a manifest is copied as it is written. */
  static from(
    fields: ManifestInput | ComposerPackage = {},
    context?: ManifestContext,
  ): ComposerManifest {
    const place = 'ComposerManifest.from()';
    const written = objectOf([...changesOf(fields, {}, place)]);
    return new ComposerManifest(formatJson(written), checkOptions(place, context, CONTEXT));
  }

  get file(): string | undefined {
    return this.context.file;
  }

  get contentHash(): string {
    return contentHash(this.text);
  }

  get minimumStability(): Stability {
    return stabilityOf(this.get('minimum-stability'));
  }

  get preferStable(): boolean {
    return this.get('prefer-stable') === true;
  }

  get config(): Config {
    const global = structuredClone(asObject(this.context.global?.config));
    const own = this.get('config');
    return rememberSettings(mergeMembers(global, asObject(own), mergeSetting), own);
  }

  /** In the order in which Composer asks them. An entry of a map gets its key as `name`. */
  get repositories(): Repository[] {
    const own = declaredRepositories(this.get('repositories'));
    const overridden = new Set([
      ...own.map(({ name }) => name),
      ...switchedOff(this.get('repositories')),
    ]);
    const inherited = declaredRepositories(structuredClone(this.context.global?.repositories));
    const added = inherited
      .filter(({ name }) => name === undefined || !overridden.has(name))
      .map((repository) => remember(repository, undefined));
    return remember([...own, ...added], this.get('repositories'));
  }

  /** Names that are set to `false`, such as `packagist.org`. */
  get disabledRepositories(): string[] {
    const own = switchedOff(this.get('repositories'));
    return remember([...new Set([...own, ...switchedOff(this.context.global?.repositories)])], own);
  }

  get scriptDescriptions(): ReadonlyMap<string, string> {
    return new Map(stringEntries(this.get('scripts-descriptions')));
  }

  get scriptAliases(): ReadonlyMap<string, string[]> {
    return listsByKey(this.get('scripts-aliases'));
  }

  get nonFeatureBranches(): string[] {
    return asStrings(this.get('non-feature-branches'));
  }

  get comments(): string[] {
    return asStrings(this.get('_comment'));
  }

  /** Replaces whole top-level fields, named by Composer's key or their getter; `undefined` removes one. */
  with(fields: ManifestInput | ComposerPackage): ComposerManifest {
    let { text } = this;
    for (const [key, value] of changesOf(fields, this.toJSON(), 'with()')) {
      text = edited(text, [key], value);
    }
    return new ComposerManifest(text, this.context);
  }

  /** Sets one value at any depth, and creates the objects above it; `undefined` removes it. */
  withValue(path: JsonPath, value: InputValue | undefined): ComposerManifest {
    checkValue('The path of withValue()', path, PATH);
    if (path.length === 1) return this.with({ [String(path[0])]: value });
    const target = pathToWrite(path, this.toJSON());
    const written = valueToWrite(target, value, this.get(...target));
    return new ComposerManifest(edited(this.text, target, written), this.context);
  }

  /** Removes what is written at the path, or else what the getters' names lead to. */
  withoutValue(path: JsonPath): ComposerManifest {
    checkValue('The path of withoutValue()', path, PATH);
    const target = this.get(...path) === undefined ? pathToWrite(path, this.toJSON()) : path;
    return new ComposerManifest(removeJsonValue(this.text, target), this.context);
  }

  withLink(type: LinkType | 'requireDev', name: string, constraint: string): ComposerManifest {
    checkValue('The type of withLink()', type, LINK);
    checkValue('The constraint of withLink()', constraint, TEXT);
    return this.withValue([type, name], constraint);
  }

  withoutLink(type: LinkType | 'requireDev', name: string): ComposerManifest {
    checkValue('The type of withoutLink()', type, LINK);
    return this.withoutValue([type, name]);
  }

  override toString(): string {
    return this.text;
  }
}

export function stabilityOf(value: Loose): Stability {
  const written = asString(value).toLowerCase();
  const unstable = ['dev', 'alpha', 'beta', 'RC'] as const;
  return unstable.find((stability) => stability.toLowerCase() === written) ?? 'stable';
}

function declaredRepositories(section: Loose): Repository[] {
  return entriesOf(section).flatMap(([key, entry]) => {
    if (!isJsonObject(entry) || typeof entry.type !== 'string') return [];
    return [{ ...(typeof key === 'string' && { name: key }), ...entry, type: entry.type }];
  });
}

function changesOf(fields: object, current: JsonObject, place: string): Iterable<[string, Loose]> {
  if (fields instanceof ComposerPackage) return Object.entries(fields.toJSON());
  return fieldsToWrite(fieldsOf(fields, place), current);
}

function edited(text: string, path: JsonPath, value: Loose): string {
  return value === undefined ? removeJsonValue(text, path) : setJsonValue(text, path, value);
}
