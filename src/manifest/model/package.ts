import { readPhpDate } from '../date/read.js';
import {
  asObject,
  asObjects,
  asString,
  asStrings,
  stringEntries,
  valueAt,
  type Loose,
} from '../json-values.js';
import { isJsonObject, type JsonObject, type JsonValue } from '../json.js';
import type { LinkType } from '../links.js';
import type { Author, Dist, Funding, PhpExtension, Source, Support } from './fields.js';

export interface Autoload {
  /** Folders by namespace prefix. */
  psr4: ReadonlyMap<string, string[]>;
  psr0: ReadonlyMap<string, string[]>;
  classmap: string[];
  files: string[];
  excludeFromClassmap: string[];
}

/**
 * What a manifest and a locked package have in common. A field that is missing, or has the wrong
 * type, reads as empty. Values are copies, so changing one does not change the package.
 */
export class ComposerPackage {
  constructor(private readonly fields: JsonObject) {}

  /** Any value as it is written, known to Composer or not: `get('extra', 'branch-alias')`. */
  get(...path: (string | number)[]): JsonValue | undefined {
    return structuredClone(valueAt(this.fields, path));
  }

  toJSON(): JsonObject {
    return structuredClone(this.fields);
  }

  get name(): string {
    return asString(this.get('name'));
  }

  get description(): string {
    return asString(this.get('description'));
  }

  get version(): string {
    return asString(this.get('version'));
  }

  /** Empty when not declared, which Composer treats as `library`. */
  get type(): string {
    return asString(this.get('type'));
  }

  get keywords(): string[] {
    return asStrings(this.get('keywords'));
  }

  get homepage(): string {
    return asString(this.get('homepage'));
  }

  get readme(): string {
    return asString(this.get('readme'));
  }

  /** The release date, as PHP's `DateTime` reads it; UTC unless it names a zone. */
  get time(): Date | undefined {
    const written = asString(this.get('time')).trim();
    const date = new Date(readPhpDate(written, new Date()) ?? NaN);
    return written === '' || Number.isNaN(date.getTime()) ? undefined : date;
  }

  get licenses(): string[] {
    return asStrings(this.get('license')).filter(Boolean);
  }

  /** The licence, if there is exactly one. */
  get license(): string | undefined {
    const [only, ...others] = this.licenses;
    return others.length === 0 ? only : undefined;
  }

  get authors(): Author[] {
    return asObjects(this.get('authors')).map((author) => ({ name: '', ...stringsOf(author) }));
  }

  get firstAuthor(): Author | undefined {
    return this.authors[0];
  }

  get support(): Support {
    return stringsOf(this.get('support'));
  }

  get funding(): Funding[] {
    return asObjects(this.get('funding')).map(stringsOf);
  }

  /** True, or the name of the package to use instead. */
  get abandoned(): boolean | string {
    return asString(this.get('abandoned')) || this.get('abandoned') === true;
  }

  /** Constraints by package name, in the file's order. */
  links(type: LinkType): ReadonlyMap<string, string> {
    return new Map(stringEntries(this.get(type)));
  }

  get require(): ReadonlyMap<string, string> {
    return this.links('require');
  }

  get requireDev(): ReadonlyMap<string, string> {
    return this.links('require-dev');
  }

  get conflict(): ReadonlyMap<string, string> {
    return this.links('conflict');
  }

  get replace(): ReadonlyMap<string, string> {
    return this.links('replace');
  }

  get provide(): ReadonlyMap<string, string> {
    return this.links('provide');
  }

  get suggest(): ReadonlyMap<string, string> {
    return new Map(stringEntries(this.get('suggest')));
  }

  get autoload(): Autoload {
    return autoloadOf(this.get('autoload'));
  }

  get autoloadDev(): Autoload {
    return autoloadOf(this.get('autoload-dev'));
  }

  get includePath(): string[] {
    return asStrings(this.get('include-path'));
  }

  get targetDir(): string {
    return asString(this.get('target-dir'));
  }

  get bin(): string[] {
    return asStrings(this.get('bin'));
  }

  /** Commands by script or event name. */
  get scripts(): ReadonlyMap<string, string[]> {
    return listsByKey(this.get('scripts'));
  }

  get extra(): JsonObject {
    return asObject(this.get('extra'));
  }

  get archive(): { name: string; exclude: string[] } {
    const { name, exclude } = asObject(this.get('archive'));
    return { name: asString(name), exclude: asStrings(exclude) };
  }

  get phpExt(): PhpExtension {
    return asObject(this.get('php-ext'));
  }

  get source(): Source | undefined {
    const source = this.get('source');
    return isJsonObject(source) ? { reference: '', ...originOf(source) } : undefined;
  }

  get dist(): Dist | undefined {
    const dist = this.get('dist');
    return isJsonObject(dist) ? originOf(dist) : undefined;
  }

  get isDefaultBranch(): boolean {
    return this.get('default-branch') === true;
  }
}

export function listsByKey(value: Loose): ReadonlyMap<string, string[]> {
  return new Map(Object.entries(asObject(value)).map(([key, items]) => [key, asStrings(items)]));
}

function stringsOf(value: Loose): Record<string, string> {
  return Object.fromEntries(stringEntries(value));
}

function originOf(origin: JsonObject): Dist {
  const { mirrors } = origin;
  return { type: '', url: '', ...stringsOf(origin), ...(Array.isArray(mirrors) && { mirrors }) };
}

function autoloadOf(value: Loose): Autoload {
  const section = asObject(value);
  return {
    psr4: listsByKey(section['psr-4']),
    psr0: listsByKey(section['psr-0']),
    classmap: asStrings(section.classmap),
    files: asStrings(section.files),
    excludeFromClassmap: asStrings(section['exclude-from-classmap']),
  };
}
