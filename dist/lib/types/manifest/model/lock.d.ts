import type { Stability } from '../../version/composer-version.js';
import { type JsonObject, type JsonValue } from '../json.js';
import { type Requirement } from '../lock.js';
import type { LockAlias } from './fields.js';
import type { LockInput } from './input.js';
import { ComposerManifest } from './manifest.js';
import { ComposerPackage } from './package.js';
/** A composer.lock. A field that is missing, or has the wrong type, reads as empty. */
export declare class ComposerLock {
    readonly text: string;
    readonly file: string | undefined;
    readonly kind = "lock";
    private readonly fields;
    private constructor();
    /** Throws `InvalidManifestError` unless the text is a JSON object. */
    static parse(text: string, context?: {
        file?: string;
    }): ComposerLock;
    /** Takes each field under Composer's key or its getter's name. */
    static from(fields: LockInput | JsonObject | ComposerLock): ComposerLock;
    /** Any value as it is written: `get('packages', 0, 'name')`. */
    get(...path: (string | number)[]): JsonValue | undefined;
    get readme(): string[];
    get contentHash(): string;
    get packages(): ComposerPackage[];
    get devPackages(): ComposerPackage[];
    /** Looks among the packages and the dev packages, in any letter case. */
    findPackage(name: string): ComposerPackage | undefined;
    get aliases(): LockAlias[];
    get minimumStability(): Stability;
    /** The packages that may be less stable than the minimum, and by how much. */
    get stabilityFlags(): ReadonlyMap<string, Stability>;
    get preferStable(): boolean;
    get preferLowest(): boolean;
    get platform(): ReadonlyMap<string, string>;
    get platformDev(): ReadonlyMap<string, string>;
    /** The manifest's `config.platform`; `false` hides a platform package. */
    get platformOverrides(): ReadonlyMap<string, string | false>;
    get pluginApiVersion(): string;
    isFreshFor(manifest: ComposerManifest): boolean;
    unsatisfiedRequirements(manifest: ComposerManifest): Requirement[];
    /** Only the hash changes, so this suits edits that cannot affect what gets installed. */
    refreshedFor(manifest: ComposerManifest): ComposerLock;
    toJSON(): JsonObject;
    toString(): string;
    private packagesIn;
}
