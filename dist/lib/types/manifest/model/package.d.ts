import { type Loose } from '../json-values.js';
import { type JsonObject, type JsonValue } from '../json.js';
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
export declare class ComposerPackage {
    private readonly fields;
    constructor(fields: JsonObject);
    /** Any value as it is written, known to Composer or not: `get('extra', 'branch-alias')`. */
    get(...path: (string | number)[]): JsonValue | undefined;
    toJSON(): JsonObject;
    get name(): string;
    get description(): string;
    get version(): string;
    /** Empty when not declared, which Composer treats as `library`. */
    get type(): string;
    get keywords(): string[];
    get homepage(): string;
    get readme(): string;
    /** The release date, as PHP's `DateTime` reads it; UTC unless it names a zone. */
    get time(): Date | undefined;
    get licenses(): string[];
    /** The licence, if there is exactly one. */
    get license(): string | undefined;
    get authors(): Author[];
    get firstAuthor(): Author | undefined;
    get support(): Support;
    get funding(): Funding[];
    /** True, or the name of the package to use instead. */
    get abandoned(): boolean | string;
    /** Constraints by package name, in the file's order. */
    links(type: LinkType): ReadonlyMap<string, string>;
    get require(): ReadonlyMap<string, string>;
    get requireDev(): ReadonlyMap<string, string>;
    get conflict(): ReadonlyMap<string, string>;
    get replace(): ReadonlyMap<string, string>;
    get provide(): ReadonlyMap<string, string>;
    get suggest(): ReadonlyMap<string, string>;
    get autoload(): Autoload;
    get autoloadDev(): Autoload;
    get includePath(): string[];
    get targetDir(): string;
    get bin(): string[];
    /** Commands by script or event name. */
    get scripts(): ReadonlyMap<string, string[]>;
    get extra(): JsonObject;
    get archive(): {
        name: string;
        exclude: string[];
    };
    get phpExt(): PhpExtension;
    get source(): Source | undefined;
    get dist(): Dist | undefined;
    get isDefaultBranch(): boolean;
}
export declare function listsByKey(value: Loose): ReadonlyMap<string, string[]>;
