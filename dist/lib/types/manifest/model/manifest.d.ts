import type { Stability } from '../../version/composer-version.js';
import { type JsonObject, type JsonPath } from '../json.js';
import { type Loose } from '../json-values.js';
import { type LinkType } from '../links.js';
import type { Config, Repository } from './fields.js';
import type { InputValue, ManifestInput } from './input.js';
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
    /** Formats the fields as Composer would. A package or a manifest is copied as it is written. */
    static from(fields?: ManifestInput | ComposerPackage, context?: ManifestContext): ComposerManifest;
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
    /** Replaces whole top-level fields, named by Composer's key or their getter; `undefined` removes one. */
    with(fields: ManifestInput | ComposerPackage): ComposerManifest;
    /** Sets one value at any depth, and creates the objects above it; `undefined` removes it. */
    withValue(path: JsonPath, value: InputValue | undefined): ComposerManifest;
    /** Removes what is written at the path, or else what the getters' names lead to. */
    withoutValue(path: JsonPath): ComposerManifest;
    withLink(type: LinkType | 'requireDev', name: string, constraint: string): ComposerManifest;
    withoutLink(type: LinkType | 'requireDev', name: string): ComposerManifest;
    toString(): string;
}
export declare function stabilityOf(value: Loose): Stability;
