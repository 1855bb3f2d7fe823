import type { Stability } from '../../version/composer-version.js';
import type { JsonValue } from '../json.js';
import type { Archive, Author, Config, Dist, Funding, LockAlias, PhpExtension, Repository, Source, Support } from './fields.js';
import type { ComposerPackage } from './package.js';
/** An object as Composer writes it, or a `Map` as a getter gives it. */
export type Keyed<Value> = Readonly<Record<string, Value>> | ReadonlyMap<string, Value>;
type Strings = readonly string[];
/** A JSON value, which may hold whatever a getter gives: `Map`, `Date`, a package. */
export type InputValue = string | number | boolean | null | object;
export interface AutoloadInput {
    'psr-4'?: Keyed<string | Strings>;
    psr4?: Keyed<string | Strings>;
    'psr-0'?: Keyed<string | Strings>;
    psr0?: Keyed<string | Strings>;
    classmap?: Strings;
    files?: Strings;
    'exclude-from-classmap'?: Strings;
    excludeFromClassmap?: Strings;
}
/** A package's fields, each under Composer's key or its getter's name, in either's form. */
export interface PackageInput {
    name?: string;
    description?: string;
    version?: string;
    type?: string;
    keywords?: Strings;
    homepage?: string;
    readme?: string;
    time?: string | Date;
    license?: string | Strings;
    licenses?: string | Strings;
    authors?: readonly Author[];
    firstAuthor?: Author;
    support?: Support;
    funding?: readonly Funding[];
    abandoned?: boolean | string;
    require?: Keyed<string>;
    'require-dev'?: Keyed<string>;
    requireDev?: Keyed<string>;
    conflict?: Keyed<string>;
    replace?: Keyed<string>;
    provide?: Keyed<string>;
    suggest?: Keyed<string>;
    autoload?: AutoloadInput;
    'autoload-dev'?: AutoloadInput;
    autoloadDev?: AutoloadInput;
    'include-path'?: Strings;
    includePath?: Strings;
    'target-dir'?: string;
    targetDir?: string;
    bin?: string | Strings;
    scripts?: Keyed<string | Strings>;
    extra?: Keyed<InputValue>;
    archive?: Archive;
    'php-ext'?: PhpExtension;
    phpExt?: PhpExtension;
    source?: Source;
    dist?: Dist;
    'default-branch'?: boolean;
    isDefaultBranch?: boolean;
    [key: string]: unknown;
}
export interface RepositoryInput extends Pick<Repository, 'type' | 'name' | 'url' | 'canonical' | 'only' | 'exclude' | 'options'> {
    package?: PackageInput | ComposerPackage | readonly (PackageInput | ComposerPackage)[];
    [option: string]: unknown;
}
/** What `ComposerManifest.from` and `with` take. */
export interface ManifestInput extends PackageInput {
    'minimum-stability'?: Stability;
    minimumStability?: Stability;
    'prefer-stable'?: boolean;
    preferStable?: boolean;
    repositories?: readonly (RepositoryInput | Record<string, false>)[] | Keyed<RepositoryInput | false>;
    disabledRepositories?: Strings;
    config?: Config | ReadonlyMap<string, JsonValue>;
    'scripts-descriptions'?: Keyed<string>;
    scriptDescriptions?: Keyed<string>;
    'scripts-aliases'?: Keyed<Strings>;
    scriptAliases?: Keyed<Strings>;
    'non-feature-branches'?: Strings;
    nonFeatureBranches?: Strings;
    _comment?: string | Strings;
    comments?: string | Strings;
}
type Packages = readonly (PackageInput | ComposerPackage)[];
/** A lock writes an empty map as []. */
type LockMap<Value> = Keyed<Value> | readonly never[];
/** What `ComposerLock.from` takes. */
export interface LockInput {
    _readme?: Strings;
    readme?: Strings;
    'content-hash'?: string;
    contentHash?: string;
    packages?: Packages;
    'packages-dev'?: Packages | null;
    devPackages?: Packages;
    aliases?: readonly (LockAlias | Record<string, string>)[];
    'minimum-stability'?: Stability;
    minimumStability?: Stability;
    'stability-flags'?: LockMap<Stability | number>;
    stabilityFlags?: LockMap<Stability | number>;
    'prefer-stable'?: boolean;
    preferStable?: boolean;
    'prefer-lowest'?: boolean;
    preferLowest?: boolean;
    platform?: LockMap<string>;
    'platform-dev'?: LockMap<string>;
    platformDev?: LockMap<string>;
    'platform-overrides'?: LockMap<string | false>;
    platformOverrides?: LockMap<string | false>;
    'plugin-api-version'?: string;
    pluginApiVersion?: string;
    [key: string]: unknown;
}
export {};
