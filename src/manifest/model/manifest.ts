import type { Stability } from '../../version/composer-version.js';
import { contentHash } from '../content-hash.js';
import { removeJsonValue, setJsonValue } from '../json-edit.js';
import {
  asObject,
  asString,
  asStrings,
  entriesOf,
  stringEntries,
  type Loose,
} from '../json-values.js';
import { isJsonObject, type JsonObject, type JsonPath, type JsonValue } from '../json.js';
import type { LinkType } from '../links.js';
import { readObject } from './errors.js';
import type { Config, ManifestFields, Repository } from './fields.js';
import { mergeConfig } from './merge-config.js';
import { ComposerPackage, listsByKey } from './package.js';

export interface ManifestContext {
  /** Where the text came from. */
  file?: string;
  /** The content of config.json in Composer's home. It shows in the getters, never in the text. */
  global?: JsonObject;
}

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
    return new ComposerManifest(text, context);
  }

  /** Formats the fields as Composer would. */
  static from(fields: ManifestFields = {}, context?: ManifestContext): ComposerManifest {
    return ComposerManifest.parse(`${JSON.stringify(fields, null, 4)}\n`, context);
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
    return mergeConfig(global, asObject(this.get('config')));
  }

  /** In the order in which Composer asks them. An entry of a map gets its key as `name`. */
  get repositories(): Repository[] {
    const own = declaredRepositories(this.get('repositories'));
    const overridden = new Set([
      ...own.map(({ name }) => name),
      ...switchedOff(this.get('repositories')),
    ]);
    const inherited = declaredRepositories(structuredClone(this.context.global?.repositories));
    return [...own, ...inherited.filter(({ name }) => name === undefined || !overridden.has(name))];
  }

  /** Names that are set to `false`, such as `packagist.org`. */
  get disabledRepositories(): string[] {
    return [
      ...new Set(
        [this.get('repositories'), this.context.global?.repositories].flatMap(switchedOff),
      ),
    ];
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

  /** Replaces whole top-level fields; `undefined` removes one. */
  with(fields: ManifestFields): ComposerManifest {
    let { text } = this;
    for (const [key, value] of Object.entries(fields)) {
      text =
        value === undefined
          ? removeJsonValue(text, [key])
          : setJsonValue(text, [key], JSON.parse(JSON.stringify(value)) as JsonValue);
    }
    return new ComposerManifest(text, this.context);
  }

  /** Sets one value at any depth, and creates the objects above it. */
  withValue(path: JsonPath, value: JsonValue): ComposerManifest {
    return new ComposerManifest(setJsonValue(this.text, path, value), this.context);
  }

  withoutValue(path: JsonPath): ComposerManifest {
    return new ComposerManifest(removeJsonValue(this.text, path), this.context);
  }

  withLink(type: LinkType, name: string, constraint: string): ComposerManifest {
    return this.withValue([type, name], constraint);
  }

  withoutLink(type: LinkType, name: string): ComposerManifest {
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

function switchedOff(section: Loose): string[] {
  const maps = Array.isArray(section)
    ? section.map(asObject).filter(({ type }) => !type)
    : [asObject(section)];
  return maps.flatMap((map) => Object.keys(map).filter((name) => map[name] === false));
}
