import type { Stability } from '../../version/composer-version.js';
import type { JsonValue } from '../json.js';
export interface Author {
    name: string;
    email?: string;
    homepage?: string;
    role?: string;
}
export interface Support {
    email?: string;
    issues?: string;
    source?: string;
    docs?: string;
    wiki?: string;
    forum?: string;
    chat?: string;
    irc?: string;
    rss?: string;
    security?: string;
}
export interface Funding {
    type?: string;
    url?: string;
}
export interface Source {
    type: string;
    url: string;
    reference: string;
    mirrors?: JsonValue[];
}
export interface Dist {
    type: string;
    url: string;
    reference?: string;
    shasum?: string;
    mirrors?: JsonValue[];
}
export interface AutoloadFields {
    'psr-4'?: Record<string, string | string[]>;
    'psr-0'?: Record<string, string | string[]>;
    classmap?: string[];
    files?: string[];
    'exclude-from-classmap'?: string[];
}
export interface Archive {
    name?: string;
    exclude?: string[];
}
export type OsFamily = 'linux' | 'darwin' | 'windows' | 'bsd' | 'solaris' | 'unknown';
export type DownloadMethod = 'composer-default' | 'pre-packaged-source' | 'pre-packaged-binary';
export interface PhpExtension {
    'extension-name'?: string;
    priority?: number;
    'support-zts'?: boolean;
    'support-nts'?: boolean;
    'build-path'?: string | null;
    'download-url-method'?: DownloadMethod | DownloadMethod[];
    'os-families'?: OsFamily[];
    'os-families-exclude'?: OsFamily[];
    'configure-options'?: {
        name: string;
        description?: string;
        'needs-value'?: boolean;
    }[];
}
export interface Repository {
    type: string;
    name?: string;
    url?: string;
    canonical?: boolean;
    only?: string[];
    exclude?: string[];
    options?: Record<string, JsonValue>;
    package?: PackageFields | PackageFields[];
    [option: string]: unknown;
}
/** Composer's settings. Those that are not spelt out here are available by their key too. */
export interface Config {
    platform?: Record<string, string | false>;
    'platform-check'?: boolean | 'php-only';
    'allow-plugins'?: boolean | Record<string, boolean>;
    'preferred-install'?: string | Record<string, string>;
    'process-timeout'?: number;
    'vendor-dir'?: string;
    'bin-dir'?: string;
    'cache-dir'?: string;
    'bin-compat'?: 'auto' | 'full' | 'proxy' | 'symlink';
    'autoloader-suffix'?: string;
    'optimize-autoloader'?: boolean;
    'classmap-authoritative'?: boolean;
    'apcu-autoloader'?: boolean;
    'prepend-autoloader'?: boolean;
    'sort-packages'?: boolean;
    'secure-http'?: boolean;
    'github-protocols'?: string[];
    'github-domains'?: string[];
    'gitlab-domains'?: string[];
    'discard-changes'?: boolean | 'stash';
    'bump-after-update'?: boolean | 'dev' | 'no-dev';
    'archive-format'?: string;
    'archive-dir'?: string;
    lock?: boolean;
    [setting: string]: JsonValue | undefined;
}
/** A package as it is written in composer.json, a lock file or a repository. */
export interface PackageFields {
    name?: string;
    description?: string;
    version?: string;
    type?: string;
    keywords?: string[];
    homepage?: string;
    readme?: string;
    time?: string;
    license?: string | string[];
    authors?: Author[];
    support?: Support;
    funding?: Funding[];
    abandoned?: boolean | string;
    require?: Record<string, string>;
    'require-dev'?: Record<string, string>;
    conflict?: Record<string, string>;
    replace?: Record<string, string>;
    provide?: Record<string, string>;
    suggest?: Record<string, string>;
    autoload?: AutoloadFields;
    'autoload-dev'?: AutoloadFields;
    'include-path'?: string[];
    'target-dir'?: string;
    bin?: string | string[];
    scripts?: Record<string, string | string[]>;
    extra?: Record<string, JsonValue>;
    archive?: Archive;
    'php-ext'?: PhpExtension;
    source?: Source;
    dist?: Dist;
    'default-branch'?: boolean;
    [key: string]: unknown;
}
/** The fields of composer.json, as they are written. */
export interface ManifestFields extends PackageFields {
    'minimum-stability'?: Stability;
    'prefer-stable'?: boolean;
    repositories?: (Repository | Record<string, false>)[] | Record<string, Repository | false>;
    config?: Config;
    'scripts-descriptions'?: Record<string, string>;
    'scripts-aliases'?: Record<string, string[]>;
    'non-feature-branches'?: string[];
    _comment?: string | string[];
}
/** An inline alias of the root package, such as `dev-main as 1.2.0`. */
export interface LockAlias {
    package: string;
    version: string;
    alias: string;
    aliasNormalized: string;
}
