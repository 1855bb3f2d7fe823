import type { Stability } from '../../version/composer-version.js';
import { type Loose } from '../json-values.js';
import { type JsonObject, type JsonPath, type JsonValue } from '../json.js';
import type { LinkType } from '../links.js';
import type { Config, ManifestFields, Repository } from './fields.js';
import { ComposerPackage } from './package.js';
export interface ManifestContext {
    /** Where the text came from. */
    file?: string;
    /** The content of config.json in Composer's home. It shows in the getters, never in the text. */
    global?: JsonObject;
}
/** A composer.json. Each change returns a new manifest whose text differs only where it must. */
export declare class ComposerManifest extends ComposerPackage {
    readonly text: string;
    private readonly context;
    readonly kind = "manifest";
    private constructor();
    /** Throws `InvalidManifestError` unless the text is a JSON object. */
    static parse(text: string, context?: ManifestContext): ComposerManifest;
    /** Formats the fields as Composer would. */
    static from(fields?: ManifestFields, context?: ManifestContext): ComposerManifest;
    get file(): string | undefined;
    get contentHash(): string;
    get minimumStability(): Stability;
    get preferStable(): boolean;
    get config(): Config;
    /** In the order in which Composer asks them. An entry of a map gets its key as `name`. */
    get repositories(): Repository[];
    /** Names that are set to `false`, such as `packagist.org`. */
    get disabledRepositories(): string[];
    get scriptDescriptions(): ReadonlyMap<string, string>;
    get scriptAliases(): ReadonlyMap<string, string[]>;
    get nonFeatureBranches(): string[];
    get comments(): string[];
    /** Replaces whole top-level fields; `undefined` removes one. */
    with(fields: ManifestFields): ComposerManifest;
    /** Sets one value at any depth, and creates the objects above it. */
    withValue(path: JsonPath, value: JsonValue): ComposerManifest;
    withoutValue(path: JsonPath): ComposerManifest;
    withLink(type: LinkType, name: string, constraint: string): ComposerManifest;
    withoutLink(type: LinkType, name: string): ComposerManifest;
    toString(): string;
}
export declare function stabilityOf(value: Loose): Stability;
